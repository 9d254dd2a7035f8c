// How often `search` has an answer among its first three names, for fixtures/search/queries.tsv.
// It exits with 1 if a set of queries is under its floor.
//
//   node scripts/score-search.js INDEX.json [SET]
import { readFileSync } from "node:fs";
import { entriesOf } from "../dist/lib/lookup/entry.js";
import { ranker } from "../dist/lib/lookup/ranking/engine.js";
import { GLOSSARY } from "../dist/lib/lookup/ranking/glossary.js";
import { buildIndex } from "../dist/lib/lookup/ranking/prose-index.js";
import { searchableOf } from "../dist/lib/lookup/ranking/searchable.js";
import { toReadable } from "../dist/lib/lookup/readable.js";

const FIRST = 3;
/** The least share of each set. */
const FLOORS = { tuned: 0.91, aside: 0.9 };

const [indexPath, only] = process.argv.slice(2);
if (!indexPath) {
  console.error("usage: node scripts/score-search.js INDEX.json [SET]");
  process.exit(2);
}
const documents = JSON.parse(readFileSync(indexPath, "utf8")).documents.map(toReadable);
// One whole index, as on the site, ranks as those that the command makes for each query.
const texts = entriesOf(documents).map(searchableOf);
const rank = ranker(buildIndex(texts), texts, GLOSSARY);
const queries = readFileSync(new URL("../fixtures/search/queries.tsv", import.meta.url), "utf8")
  .split("\n")
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => line.split("\t"));

function isAnswered([, query, answers]) {
  const names = [...new Set(rank(query).map(({ id }) => texts[id].name))];
  const place = names.findIndex((name) => answers.split(" ").includes(name)) + 1;
  if (place >= 1 && place <= FIRST) return true;
  console.log(`  ${query}: ${names.slice(0, FIRST).join(" ")} (answer at ${place || "no place"})`);
  return false;
}

for (const set of only ? [only] : new Set(queries.map(([each]) => each))) {
  const asked = queries.filter(([each]) => each === set);
  const answered = asked.filter(isAnswered).length;
  console.log(`${set}: ${answered} of ${asked.length} have an answer in the first ${FIRST}`);
  if (!(answered / asked.length >= FLOORS[set])) process.exitCode = 1;
}
