// Validates an export against its published schema, and prints how many definitions it holds.
//
//   node scripts/validate-export.js FORMAT FILE
import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";

const DEFINITIONS = {
  json: ({ documents }) => documents.flatMap(({ definitions }) => definitions),
  jsonl: (line) => [line],
  editor: ({ names }) => Object.values(names).flat(),
  // A name stands once for each library of its SRFI that exports it.
  "scheme-index": (entries) => {
    const singles = entries.flatMap((entry) => entry.entries ?? entry);
    return [...new Set(singles.map(({ lib, name }) => `${/\d+/.exec(lib)} ${name}`))];
  },
};

const [format, file] = process.argv.slice(2);
const schema = readFileSync(`dist/schema/${format === "json" ? "index" : format}.schema.json`);
const validate = new Ajv2020({ validateFormats: false }).compile(JSON.parse(schema));
const text = readFileSync(file, "utf8");

let count = 0;
for (const part of format === "jsonl" ? text.trimEnd().split("\n") : [text]) {
  const value = JSON.parse(part);
  if (!validate(value)) throw new Error(JSON.stringify(validate.errors, null, 2));
  count += DEFINITIONS[format](value).length;
}
console.log(String(count));
