// Compares the findings in documents with those in their annotated copies, whose lines are the same.
import { readFileSync } from "node:fs";
import { basename } from "node:path";

const [before, after] = process.argv
  .slice(2)
  .map((path) => JSON.parse(readFileSync(path, "utf8")).findings);
const keyOf = ({ path, line, rule, severity }) => [basename(path), line, rule, severity].join();
const known = new Set(before.map(keyOf));
const added = after.filter((finding) => !known.has(keyOf(finding)));
const rules = [...new Set(added.map(({ rule }) => rule))];
console.log(`annotate adds ${added.length} findings ${rules.join(", ")}`.trim());
if (added.length > 0) process.exitCode = 1;
