import { expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { entriesOf } from "../../src/lookup/entry.js";
import { ranker } from "../../src/lookup/ranking/engine.js";
import { GLOSSARY } from "../../src/lookup/ranking/glossary.js";
import { buildIndex, loadIndex } from "../../src/lookup/ranking/prose-index.js";
import { searchableOf } from "../../src/lookup/ranking/searchable.js";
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

test("ranks names that start with a word, then other names, then descriptions", () => {
  const names = found("pile");
  expect(names.slice(0, 4)).toEqual([
    "pile-fold 901",
    "pile? 901",
    "pile-fold 902",
    "pile-fold 900",
  ]);
  expect(names.slice(4, 7).sort()).toEqual(["->pile 901", "make-pile 901", "with-pile 901"]);
  expect(names.slice(7, 9)).toEqual(["compile-all 901", "topmost 901"]);
});

test.each([
  ["DOWN top", "pile-fold 901"],
  ["folding a pile", "pile-fold 901"],
  ["how do I create a pile?", "make-pile 901"],
  ["check for a pile", "pile? 901"],
  ["make pil", "make-pile 901"],
  ["pile?", "pile? 901"],
  ["->", "->pile 901"],
  ["with", "with-pile 901"],
  ["constructor", "constructor 901"],
  ["__proto__", "__proto__ 901"],
])("%s finds %s first", (query, name) => {
  expect(found(query)[0]).toBe(name);
});

test("a word of a question does not match inside another word", () => {
  expect(found("a pare")).toEqual([]);
});

test("an index made for one query ranks as the stored, whole one does", () => {
  const texts = entriesOf(documents).map(searchableOf);
  const whole = loadIndex(JSON.parse(JSON.stringify(buildIndex(texts))));
  for (const query of [
    "folding piles",
    "the empty thing",
    "tells",
    "conv",
    "is",
    "is it a pile",
    "->",
  ]) {
    expect(ranker(buildIndex(texts, query), texts, GLOSSARY)(query)).toEqual(
      ranker(whole, texts, GLOSSARY)(query),
    );
  }
});

test.each([
  ["shuffle", 20, true, "pile library"],
  ["pile-shuffle", 20, true, ""],
  ["pile-shuffle", 1, true, "library"],
  ["shuffle", 1, false, ""],
])("%s, among %i, and importable: %s, is of the topic '%s'", (name, count, importable, topic) => {
  const definition = { name, importable, summary: "", section: [], signatures: [] };
  const document = { title: "A Pile Library", definitions: Array(count).fill(definition) };
  expect(searchableOf({ document, definition, description: [] }).topic).toBe(topic);
});

test("takes text as it stands unless it looks like a regular expression", () => {
  expect(found("^(make|with)-")).toEqual(["make-pile 901", "with-pile 901"]);
  expect(found("row.*f")).toEqual(["row-ref 902"]);
  expect(found("pile?", { regex: true })).toContain("make-pile 901");
  expect(found("([")).toEqual([]);
  expect(() => found("((", { regex: true })).toThrow("Invalid regular expression");
});

test("filters by kind and status", () => {
  expect(found("pile", { kind: "syntax" })).toEqual(["with-pile 901"]);
  expect(found("pile", { status: "withdrawn" })).toEqual(["pile-fold 900"]);
});

test("the command prints a line for each name, or JSON, and exits with 1 for no match", () => {
  const { run } = collection();
  expect(run(["search", "fold"]).stdout).toMatch(
    /^Definitions \(1\) +SRFI\n {2}pile-fold +901 902 \(draft\) 900 \(withdrawn\) +Folds over piles\.\n$/,
  );
  const report = JSON.parse(run(["search", "piles", "--json"]).stdout);
  expect(schemaFaults("search", report)).toEqual([]);
  expect(report.matches[0]).toMatchObject({ library: "(srfi 901)", matchedIn: "name" });
  expect(report.documents).toMatchObject([{ srfi: 901 }]);
  expect(run(["search", "zebra"])).toMatchObject({ status: 1, stdout: "" });
  expect(run(["search", "-e", "("]).status).toBe(2);
});
