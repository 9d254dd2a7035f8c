import { expect, test } from "vitest";
import { compareDocuments } from "../../src/diff/compare.js";
import { wordChanges } from "../../src/diff/word-changes.js";
import { documentOf } from "../lookup/collection.js";

const compare = async (old, current) =>
  compareDocuments(await documentOf(old), await documentOf(current));
/** An exclamation mark stands for a breaking change. */
const brief = ({ changes }) =>
  changes.map(({ type, breaking, message }) => `${type}${breaking ? "!" : ":"} ${message}`);

test.each([
  ["(f a b)", "(f a b)", []],
  ["(f a b)", "(f a b c)", ["parameters! no longer takes 2 arguments"]],
  ["(f a [b])", "(f a b)", ["parameters! no longer takes 1 argument"]],
  ["(f a b ...)", "(f a [b])", ["parameters! no longer takes 3 or more arguments"]],
  ["(f a)", "(f a [b [c]])", ["parameters: now also takes 2 or 3 arguments"]],
  ["(f lst n)", "(f list k)", ["parameters: parameters reworded"]],
  ["(f x1 x2)", "(f x0 x1)", ["parameters: parameters reworded"]],
  ["(f [n] a b)", "(f [n] b a)", ["parameters! a and b have changed places"]],
  ["(f a [b])", "(f a [c [b]])", ["parameters! b has moved from argument 2 to argument 3"]],
  ["(f a b c)", "(f b c a)", ["parameters! a has moved from argument 1 to argument 3"]],
  ["(f a [size: n])", "(f a [length: n])", ["parameters! no longer takes size:"]],
  ["(f a)", "(f a) -> list", ["results: result now stated"]],
  ["(f a) -> unspecified", "(f a) -> list", ["results: result reworded or specified"]],
  ["(f a) -> list", "(f a) -> unspecified", ["results! result now unspecified"]],
  ["(f a) -> list", "(f a) -> [list list]", ["results! returns 2 values, not 1"]],
  ["(f a) -> list", "(f a) -> vector", ["results! may return another type"]],
])("%s to %s", async (old, current, expected) => {
  expect(brief(await compare([[old]], [[current]]))).toEqual(expected);
});

test("a change of kind breaks callers", async () => {
  const diff = await compare([["(f a)"]], [["(f a)", undefined, "syntax"]]);
  expect(brief(diff)).toEqual(["kind! changed from procedure to syntax"]);
});

test("tells a rename from a removal and an addition", async () => {
  const counts = "Returns how many things there are in the pile.";
  const diff = await compare(
    [
      ["(pile-length pile)", counts],
      ["(pile-top pile)", "Returns the uppermost thing."],
    ],
    [
      ["(pile-size pile)", counts],
      ["(pile-clear! pile)", "Empties it for good."],
    ],
  );
  expect(diff.changes.map(({ type, name, breaking }) => [type, name, breaking])).toEqual([
    ["removed", "pile-top", true],
    ["renamed", "pile-size", true],
    ["added", "pile-clear!", false],
  ]);
});

test("lists changed descriptions apart, and minds words but not markup", async () => {
  const diff = await compare(
    [
      ["(f a)", "Takes a."],
      ["(g a)", "Takes a."],
    ],
    [
      ["(f a)", "Takes\n <var>a</var>."],
      ["(g a)", "Drops a."],
    ],
  );
  expect(diff.changes).toEqual([]);
  expect(diff.descriptions).toEqual([{ names: ["g"], old: "Takes a.", new: "Drops a." }]);
});

test("finds the changed words, unless nearly all have changed", () => {
  expect(wordChanges("a b c d e f g h i j k", "a b c d X f Y h i j k")).toEqual([
    { before: "b c d", removed: "e f g", added: "X f Y", after: "h i j" },
  ]);
  expect(wordChanges("a b c d", "e f g h")).toBeUndefined();
});

test.each([
  [{ libraries: ["(srfi 900)", "(srfi 900 base)"] }, "library: is now also in (srfi 900 base)"],
  [{ libraries: ["(srfi 900 base)"] }, "library! moved from (srfi 900) to (srfi 900 base)"],
  [{ importable: false }, "library! is no longer exported"],
])("a name's libraries are compared as a whole: %j", async (fields, expected) => {
  const old = await documentOf([["(f a)"]]);
  const current = { ...old, definitions: [{ ...old.definitions[0], ...fields }] };
  // As an index from before `libraries` has it.
  delete old.definitions[0].libraries;
  expect(brief(compareDocuments(old, current))).toEqual([expected]);
});

test("a new default moves no argument", async () => {
  const diff = await compare([["(f [a (one)] [b])"]], [["(f [a] [b (two)])"]]);
  expect(diff.changes.filter(({ breaking }) => breaking)).toEqual([]);
});
