import { expect, test } from "vitest";
import { entriesOf, joinParts } from "../../src/lookup/entry.js";
import { splitDocument, toReadable } from "../../src/lookup/readable.js";
import { documentOf } from "./collection.js";

test("a document's parts keep each group whole, and join to the same entries", async () => {
  const document = await documentOf(
    Array.from({ length: 70 }, (_, n) => [`(f${n} x)`, `Gives ${n}.`]),
  );
  document.definitions[30].group = document.definitions[0].group;
  const parts = splitDocument(document);
  expect(parts.map(({ definitions }) => definitions.length)).toEqual([31, 24, 15]);
  expect(entriesOf(joinParts(parts.map(toReadable)))).toEqual(entriesOf([toReadable(document)]));
});
