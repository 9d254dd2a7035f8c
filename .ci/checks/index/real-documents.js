// What the scorer does not measure: the schema, Markdown sources and the 2019 classes.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import rehypeParse from "rehype-parse";
import { unified } from "unified";

const shared = process.argv[2];
const index = (...args) =>
  JSON.parse(
    execFileSync("node", ["dist/bin/srfidoc.js", "index", ...args], { maxBuffer: 1 << 30 }),
  );
const definitionsOf = (...args) => index(...args).documents[0].definitions;

const schema = JSON.parse(readFileSync("dist/schema/index.schema.json", "utf8"));
const validate = new Ajv2020({ validateFormats: false }).compile(schema);
assert(validate(index(`${shared}/corpus`)), JSON.stringify(validate.errors));
console.log("the index of the corpus matches its schema");

const outline = ({ name, kind, signatures }) => [name, kind, signatures.map(({ text }) => text)];
for (const file of readdirSync(`${shared}/markdown-sources`)) {
  assert.deepEqual(
    definitionsOf(`${shared}/markdown-sources/${file}`).map(outline),
    definitionsOf(`${shared}/corpus/${file.replace(/\.md$/, "")}`).map(outline),
  );
  console.log(`${file} gives the definitions of its HTML`);
}

let count = 0;
for (const file of readdirSync(`${shared}/annotated`)) {
  const path = `${shared}/annotated/${file}`;
  const tree = unified().use(rehypeParse).parse(readFileSync(path, "utf8"));
  const marked = selectAll(".def", tree).map((node) =>
    /[^\s()]+/.exec(toString(node))[0].toLowerCase(),
  );
  const found = new Set(definitionsOf(path, "--marked-only").map(({ name }) => name));
  assert.deepEqual(
    marked.filter((name) => !found.has(name) && name !== ":"),
    [],
    file,
  );
  count += new Set(marked.filter((name) => found.has(name))).size;
}
console.log(`--marked-only finds all ${count} names marked def`);
