// Fails unless two indexes give each SRFI the same names and kinds.
//   same-names.js ORIGINALS.json READ-BACK.json
import { readFileSync } from "node:fs";

const [originals, readBack] = process.argv.slice(2).map((path) => {
  const { documents } = JSON.parse(readFileSync(path, "utf8"));
  return new Set(
    documents.flatMap(({ srfi, definitions }) =>
      definitions.map(({ name, kind }) => `SRFI ${srfi}: ${name} (${kind})`),
    ),
  );
});

const differences = [
  ...[...originals].filter((each) => !readBack.has(each)).map((each) => `${each} is lost`),
  ...[...readBack].filter((each) => !originals.has(each)).map((each) => `${each} is added`),
];
for (const difference of differences) console.error(difference);
console.log(`${originals.size} definitions are read back with ${differences.length} differences`);
process.exitCode = originals.size > 0 && differences.length === 0 ? 0 : 1;
