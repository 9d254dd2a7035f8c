import { expect, test } from "vitest";
import { ranker } from "../../src/lookup/ranking/engine.js";
import { GLOSSARY } from "../../src/lookup/ranking/glossary.js";
import { readNames } from "../../src/lookup/ranking/names.js";
import { buildIndex } from "../../src/lookup/ranking/prose-index.js";

const BLANK = { title: "", status: "final", topic: "", summary: "", context: "", description: "" };

/** Definitions are names, or objects with a name and what else matters. */
function rankerOf(definitions) {
  const texts = definitions.map((each) => ({ ...BLANK, ...(each.name ? each : { name: each }) }));
  const rank = ranker(buildIndex(texts), texts, GLOSSARY);
  return (query) => rank(query).map(({ id }) => texts[id].name);
}

test.each([
  ["pile->row!", "", "pile -> row !"],
  ["pile<=?", "", "pile <= ?"],
  ["flsqrt", "", "fl sqrt"],
  ["fl-", "", "fl -"],
  ["pilerow", "", "pile row"],
  ["pile2", "", "pile 2"],
  ["floor", "", "floor"],
  ["wrow", "Weak things", "weak row"],
  ["wrow", "Things", "wrow"],
])("%s, under the title '%s', is %s", (name, title, parts) => {
  const [read] = readNames(new Map([name, "pile-row"].map((each) => [each, title])), GLOSSARY);
  expect(read.parts.join(" ")).toBe(parts);
});

test.each([
  ["convert a pile to a row", "row->pile", "pile->row"],
  ["make a row from a pile", "row->pile", "pile->row"],
  ["a pile of cards to a row", "row->pile", "pile->row"],
  ["reverse a pile", "pile-reverse!", "pile-reverse"],
  ["reverse a pile in place", "pile-reverse", "pile-reverse!"],
  ["is the pile sorted", "pile-sort", "pile-sorted?"],
  ["sort a pile", "pile-stable-sort", "pile-sort"],
  ["how many in a pile", "pile-copy", "pile-size"],
  ["iterate over a pile", "pile-map", "pile-for-each"],
  ["floating point square root", "sqrt", "flsqrt"],
  ["remove from a pile", "pile-delete", "pile-remove"],
  ["pile r", "pile-copy", "pile-reverse"],
  ["a row over a pile", "row->pile", "pile->row"],
  ["pile rev", "pile-copy", "pile-reverse"],
])("for '%s', %s comes after %s", (query, worse, better) => {
  expect(rankerOf([worse, better])(query)[0]).toBe(better);
});

test("a title tells what a plain name works on", () => {
  const find = rankerOf(["row-shuffle", "pile-copy", { name: "shuffle", topic: "Piles" }]);
  expect(find("shuffle a pile")[0]).toBe("shuffle");
  expect(find("shuffle a row")[0]).toBe("row-shuffle");
});

test("a name that several documents define comes first, and a withdrawn one last", () => {
  const find = rankerOf([
    { name: "pile-a1", status: "withdrawn" },
    "pile-b1",
    "pile-c1",
    "pile-c1",
  ]);
  expect(find("a pile")).toEqual(["pile-c1", "pile-c1", "pile-b1", "pile-a1"]);
});

test("a query ranks the same after others as alone", () => {
  const definitions = ["pile-copy", { name: "top", summary: "Piles up a copious heap." }];
  const find = rankerOf(definitions);
  for (const query of ["pile cop", "cop pile", "pile copy", "pile cop"]) {
    expect(find(query)).toEqual(rankerOf(definitions)(query));
  }
});

test("each row of the glossary has words of names, and phrases in plain words", () => {
  expect(GLOSSARY.filter((row) => !/^\S+:[a-z\d]+(?: [a-z\d]+)*$/.test(row.join(":")))).toEqual([]);
});
