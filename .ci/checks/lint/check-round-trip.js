// Compares the index of documents with the --marked-only index of their annotated copies.
import { readFileSync } from "node:fs";
import { toString } from "hast-util-to-string";
import rehypeParse from "rehype-parse";
import { unified } from "unified";

const parser = unified().use(rehypeParse).freeze();
const textOf = ({ path }) => toString(parser.parse(readFileSync(path, "utf8")));
const namesOf = ({ definitions }) =>
  definitions.map(
    ({ name, kind, notation }) =>
      `${name} (${notation ? `${notation.label} of ${notation.of}, ` : ""}${kind})`,
  );
const metadataOf = ({ authors, status, revisions }) => JSON.stringify([authors, status, revisions]);

const [before, after] = process.argv
  .slice(2)
  .map((path) => JSON.parse(readFileSync(path, "utf8")).documents);
let same = 0;
for (const [index, old] of before.entries()) {
  const marked = after[index];
  const [was, is] = [namesOf(old), namesOf(marked)];
  const faults = [
    ...was.filter((name) => !is.includes(name)).map((name) => `loses ${name}`),
    ...is.filter((name) => !was.includes(name)).map((name) => `gains ${name}`),
    ...(textOf(old) === textOf(marked) ? [] : ["changes its text"]),
    ...(metadataOf(old) === metadataOf(marked) ? [] : ["changes its metadata"]),
  ];
  if (faults.length === 0) same++;
  else console.log(`SRFI ${old.srfi} ${faults.slice(0, 8).join(", ")} (${faults.length} in all)`);
}
console.log(
  `annotate keeps the text, metadata, names, kinds and notation of ${same} of ${before.length} documents`,
);
if (same < before.length) process.exitCode = 1;
