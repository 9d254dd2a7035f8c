import { expect, test } from "vitest";
import { editDistance, nearestName, nearMisses } from "../../src/signature/near-miss.js";

test("a swap of neighbours is one slip", () => {
  expect(editDistance("stirng", "string")).toBe(1);
  expect(editDistance("kitten", "sitting")).toBe(3);
  expect(editDistance("kitten", "sitting", 1)).toBe(2);
  expect(editDistance("", "ab")).toBe(2);
});

test("near misses come nearest first, without the name itself", () => {
  const names = ["string-index", "strong-indexes", "stirng-index", "string-inde", "vector-ref"];
  expect(nearMisses("stirng-index", names)).toEqual(["string-index", "string-inde"]);
});

test("case and the order of words are slips, but the direction of a conversion is not", () => {
  expect(nearestName("IF", ["if"])).toBe("if");
  expect(nearestName("ref-vector", ["vector-ref"])).toBe("vector-ref");
  expect(nearestName("list->string", ["string->list"])).toBeUndefined();
  expect(nearestName("if", ["of"])).toBeUndefined();
});
