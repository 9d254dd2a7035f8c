import { expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { toReadable } from "../../src/lookup/readable.js";
import { search } from "../../src/lookup/search.js";
import { extractText } from "../helpers.js";
import { collection, SRFIS } from "./collection.js";
import { schemaFaults } from "./schemas.js";

const documents = await Promise.all(
  Object.entries(SRFIS).map(async ([path, html]) =>
    toReadable(toDocument(await extractText(html, path))),
  ),
);
const found = (text, options) =>
  search(documents, text, options).matches.map(
    ({ document, definition }) => `${definition.name} ${document.srfi}`,
  );

test("ranks first words, then other words, then parts of words, then descriptions", () => {
  expect(found("pile")).toEqual([
    "pile-fold 901",
    "pile? 901",
    "pile-fold 902",
    "pile-fold 900",
    "->pile 901",
    "make-pile 901",
    "with-pile 901",
    "compile-all 901",
    "topmost 901",
  ]);
});

test("wants every word, in any order and case", () => {
  expect(found("DOWN top")).toEqual(["pile-fold 901"]);
});

test("takes text as it stands before it takes it for a regular expression", () => {
  expect(found("pile?")).toEqual(["pile? 901"]);
  expect(found("^(make|with)-")).toEqual(["make-pile 901", "with-pile 901"]);
  expect(found("pile?", { regex: true })).toContain("make-pile 901");
  expect(found("((")).toEqual([]);
  expect(() => found("((", { regex: true })).toThrow("Invalid regular expression");
});

test("filters by kind and status", () => {
  expect(found("pile", { kind: "syntax" })).toEqual(["with-pile 901"]);
  expect(found("pile", { status: "withdrawn" })).toEqual(["pile-fold 900"]);
});

test("the command prints a line for each name, or JSON, and exits with 1 for no match", () => {
  const { run } = collection();
  expect(run(["search", "fold"]).stdout).toMatch(
    /^In names \(1\) +SRFI\n {2}pile-fold +901 902 \(draft\) 900 \(withdrawn\) +Folds over piles\.\n$/,
  );
  const report = JSON.parse(run(["search", "piles", "--json"]).stdout);
  expect(schemaFaults("search", report)).toEqual([]);
  expect(report).toMatchObject({
    matches: [{ name: "pile-fold", library: "(srfi 901)", matchedIn: "description" }],
    documents: [{ srfi: 901 }],
  });
  expect(run(["search", "zebra"])).toMatchObject({ status: 1, stdout: "" });
  expect(run(["search", "-e", "("]).status).toBe(2);
});
