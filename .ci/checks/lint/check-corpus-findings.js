// Holds what the linter finds in the corpus: faults that are known to be there, and not much more.
import { readFileSync } from "node:fs";

const KNOWN = [
  [114, "index-undefined", "`make=`"],
  [146, "index-omission", "`mapping-min-entry`"],
  [204, "leftover-markdown", "`match-let\\*`"],
  [209, "example-arity", "`list->enum-set` takes 2 arguments, but is given 1"],
  [224, "index-duplicate", "`fxmapping-map->list`"],
];

/** A little above the counts whose precision was reviewed. A rise calls for a new review. */
const MOST = { error: 155, warning: 460 };

const { findings } = JSON.parse(readFileSync(process.argv[2], "utf8"));
for (const [srfi, rule, words] of KNOWN) {
  const isFound = findings.some(
    (each) =>
      each.path.endsWith(`srfi-${srfi}.html`) && each.rule === rule && each.message.includes(words),
  );
  console.log(`SRFI ${srfi}, ${rule}, ${words}: ${isFound ? "found" : "NOT FOUND"}`);
  if (!isFound) process.exitCode = 1;
}
for (const [severity, most] of Object.entries(MOST)) {
  const { length } = findings.filter((each) => each.severity === severity);
  console.log(`${severity}s in the corpus: ${length} (at most ${most})`);
  if (length > most) process.exitCode = 1;
}
