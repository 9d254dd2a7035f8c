import { expect, test } from "vitest";
import { extractText } from "../helpers.js";
import { generate } from "../../scripts/layouts/documents.js";

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 0);
const DOCUMENTS = Number(process.env.DOCUMENTS ?? 300);

test("generated documents reach 99% precision and recall", { timeout: 300_000 }, async () => {
  const wrong = [];
  const missed = [];
  let right = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + DOCUMENTS; seed++) {
    const { text, path, names } = generate(seed);
    const found = (await extractText(text, path)).definitions.map(({ name }) => name);
    right += found.filter((name) => names.includes(name)).length;
    wrong.push(...found.filter((name) => !names.includes(name)).map((name) => `${seed} ${name}`));
    missed.push(...names.filter((name) => !found.includes(name)).map((name) => `${seed} ${name}`));
  }
  if (process.env.DOCUMENTS)
    console.log(`${right} right, ${wrong.length} wrong, ${missed.length} missed`);
  expect(right / (right + wrong.length), wrong.join(", ")).toBeGreaterThanOrEqual(0.99);
  expect(right / (right + missed.length), missed.join(", ")).toBeGreaterThanOrEqual(0.99);
});

test("a seed always gives the same document", () => {
  expect(generate(7)).toEqual(generate(7));
  expect(generate(7).text).not.toBe(generate(8).text);
});
