// Holds the saved runs of examples.sh to the figures, and to mistakes that are known to be there.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder] = process.argv.slice(2);
const read = (name) => readFileSync(join(folder, name), "utf8");

/** The run, the SRFI and the line. */
const MISTAKES = [
  ["chibi-sample", 132, 440],
  ["chibi-sample", 196, 450],
  ["chibi-sample", 209, 350],
  ["chibi-sample", 214, 307],
  ["chibi-sample", 214, 355],
  ["chibi-sample", 225, 223],
  ["chibi-sample", 264, 135],
  ["guile", 1, 1831],
  ["chez", 133, 802],
];

const checkable = JSON.parse(read("examples.json"))
  .documents.map(({ examples }) => examples.filter(({ expects }) => expects !== "other").length)
  .filter((count) => count > 0);
const total = checkable.reduce((sum, count) => sum + count);
console.log(`${total} checkable examples in ${checkable.length} documents`);
assert(total >= 2700 && checkable.length >= 105);

let [passed, run] = [0, 0];
for (const name of readdirSync(folder).filter((name) => /(?<!examples)\.json$/.test(name))) {
  const { examples } = JSON.parse(read(name));
  console.log(`${name.slice(0, -5)}: ${examples.passed} passed, ${examples.failed} failed`);
  assert(examples.passed > 0, `nothing passed in ${name}`);
  passed += examples.passed;
  run += examples.passed + examples.failed;
}
console.log(`${run} run, ${((100 * passed) / run).toFixed(1)}% passed`);
assert(run >= 2000 && passed / run >= 0.9);

for (const [name, srfi, line] of MISTAKES) {
  const isIt = (finding) => finding.path.endsWith(`srfi-${srfi}.html`) && finding.line === line;
  assert(JSON.parse(read(`${name}.json`)).findings.some(isIt), `${name} misses ${srfi}:${line}`);
}

assert.match(read("r7rs.txt"), /FAIL srfi-1 line 1831\n[^]*expected passes +1\d\d/);
assert.match(read("chez.txt"), /FAIL srfi-133 line 802\n[^]*expected passes +\d\d/);
