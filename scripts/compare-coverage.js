// How far what `coverage` reads from files agrees with the running Scheme.
//
//   node scripts/compare-coverage.js COVERAGE.json [LEAST-PERCENT]
//
// The first half of the implementations are trees, and the second half their Schemes, in order.
import { readFileSync } from "node:fs";

const [file, least = "0"] = process.argv.slice(2);
const { implementations } = JSON.parse(readFileSync(file, "utf8"));
const half = implementations.length / 2;

for (const [index, tree] of implementations.slice(0, half).entries()) {
  const running = new Map(implementations[half + index].srfis.map((each) => [each.srfi, each]));
  let total = 0;
  let differing = 0;
  for (const read of tree.srfis) {
    const asked = running.get(read.srfi);
    running.delete(read.srfi);
    total += read.specified;
    if (!asked) {
      differing += read.specified;
      console.log(`  SRFI ${read.srfi}: the Scheme cannot import it (${read.specified} names)`);
      continue;
    }
    // A name that is unknown, or left to the core, agrees with nothing.
    const names = new Set([...read.missing, ...read.unknown, ...asked.missing]);
    const others = [...names].filter(
      (n) => !read.missing.includes(n) || !asked.missing.includes(n),
    );
    differing += others.length;
    if (others.length > 0) console.log(`  SRFI ${read.srfi}: ${others.join(" ")}`);
  }
  const percent = (100 * (total - differing)) / total;
  const builtIn = running.size > 0 ? `; with no file: SRFI ${[...running.keys()].join(", ")}` : "";
  console.log(
    `${tree.name}: ${total - differing} of ${total} names, ${percent.toFixed(1)}%${builtIn}`,
  );
  if (!(percent >= Number(least))) process.exitCode = 1;
}
