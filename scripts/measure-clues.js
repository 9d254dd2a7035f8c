// Switches off each clue and recogniser in turn, and prints what it earns. With --fit, also tests
// by cross-validation over documents whether other weights would do better.
import { parseArgs } from "node:util";
import { CLUES, ROUNDS } from "../dist/lib/extract/judge/clues/table.js";
import { RECOGNIZERS } from "../dist/lib/extract/recognizers/table.js";
import { loadDocuments } from "./clues/documents.js";

const USAGE = "usage: node scripts/measure-clues.js [--fit] [--generated COUNT] FOLDER...";
const FOLDS = 5;
const STEPS = [-2, -1, 1, 2];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { fit: { type: "boolean" }, generated: { type: "string", default: "0" } },
});
if (positionals.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

const documents = await loadDocuments(positionals, Number(options.generated));
const clues = [...CLUES, ...ROUNDS.flat()];
const sum = (numbers) => numbers.reduce((total, number) => total + (number ?? 0), 0);

/** Runs `work` while each clue of `weights` has the weight given there. */
function withWeights(weights, work) {
  const saved = [...weights.keys()].map((clue) => [clue, clue.weight]);
  for (const [clue, weight] of weights) clue.weight = weight;
  const result = work();
  for (const [clue, weight] of saved) clue.weight = weight;
  return result;
}

/** The errors that a weight adds to each document. Undefined where it changes no verdict. */
function costsOf(clue, weight) {
  return withWeights(new Map([[clue, weight]]), () =>
    documents.map(({ reasons, reweigh, errors }) => {
      const changed = reasons.has(clue.reason) ? reweigh() : undefined;
      return changed === undefined ? undefined : changed - errors;
    }),
  );
}

function costsWithout(recognizer) {
  const index = RECOGNIZERS.indexOf(recognizer);
  RECOGNIZERS.splice(index, 1);
  const costs = documents.map(({ reasons, measure, errors }) =>
    reasons.has(recognizer.reason) ? measure() - errors : undefined,
  );
  RECOGNIZERS.splice(index, 0, recognizer);
  return costs;
}

function print(...cells) {
  console.log(
    cells
      .slice(0, -1)
      .map((cell) => String(cell).padStart(6))
      .join(" "),
    "",
    cells.at(-1),
  );
}

function report(weight, reason, costs) {
  const holds = documents.filter(({ reasons }) => reasons.has(reason)).length;
  const count = (sign) => costs.filter((cost) => Math.sign(cost) === sign).length;
  print(
    weight,
    holds,
    costs.filter((cost) => cost !== undefined).length,
    count(1),
    count(-1),
    sum(costs),
    reason,
  );
}

/** For each clue, the step that most lowers the errors in the documents that pass `isTraining`. */
function fit(trials, isTraining) {
  const weights = new Map();
  const best = new Map();
  for (const { clue, weight, costs } of trials) {
    const cost = sum(costs.filter((_, index) => isTraining(index)));
    if (cost >= (best.get(clue) ?? 0)) continue;
    best.set(clue, cost);
    weights.set(clue, weight);
  }
  return weights;
}

function crossValidate() {
  const trials = clues.flatMap((clue) =>
    STEPS.map((step) => clue.weight + step).map((weight) => ({
      clue,
      weight,
      costs: costsOf(clue, weight),
    })),
  );
  let fitted = 0;
  for (let fold = 0; fold < FOLDS; fold++) {
    const weights = fit(trials, (index) => index % FOLDS !== fold);
    const held = documents.filter((_, index) => index % FOLDS === fold);
    fitted += withWeights(weights, () =>
      sum(held.map(({ reweigh, errors }) => reweigh() ?? errors)),
    );
  }
  console.log(
    `\nerrors with weights fitted on the other ${FOLDS - 1} of ${FOLDS} folds: ${fitted}`,
  );
  for (const [clue, weight] of fit(trials, () => true))
    console.log(`a fit on all would change ${clue.weight} to ${weight}: ${clue.reason}`);
}

console.log(
  `${sum(documents.map(({ errors }) => errors))} errors in ${documents.length} documents`,
);
console.log(
  "The documents in which each holds, sways a verdict, helps and harms; the names it earns:\n",
);
print("weight", "holds", "sways", "helps", "harms", "earns", "reason");
for (const clue of clues) report(clue.weight, clue.reason, costsOf(clue, 0));
for (const recognizer of RECOGNIZERS) report("", recognizer.reason, costsWithout(recognizer));
if (options.fit) crossValidate();
