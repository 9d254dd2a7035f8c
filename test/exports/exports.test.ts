import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { EXPORTS } from "../../src/emit/exports/table.js";
import { assoc, itemsOf, restOf } from "../../src/sexp/datum.js";
import { readData } from "../../src/sexp/read.js";
import { demo, root, srfidoc } from "../helpers.js";
import { collection, documentOf } from "../lookup/collection.js";
import { schemaFaults } from "../lookup/schemas.js";

const write = async (format, documents, options) => (await EXPORTS[format]())(documents, options);

test.each(["json", "jsonl", "editor", "scheme-index"])("%s fits its published schema", (format) => {
  const { stdout } = srfidoc(["index", demo, collection().home, "--format", format]);
  expect(stdout).toContain("tally-add!");
  for (const text of format === "jsonl" ? stdout.trimEnd().split("\n") : [stdout]) {
    expect(schemaFaults(format === "json" ? "index" : format, JSON.parse(text))).toEqual([]);
  }
});

test("an index of format version 1 still validates", () => {
  const index = JSON.parse(readFileSync(join(root, "fixtures/exports/index-v1.json"), "utf8"));
  expect(schemaFaults("index", index)).toEqual([]);
  expect(schemaFaults("index", { ...index, formatVersion: 2 })).not.toEqual([]);
});

test("editor: entries by name, final ones first, with ranges and snippets", async () => {
  const documents = [
    await documentOf([["($cut a)"]], 1, { status: "withdrawn" }),
    await documentOf(
      [["($cut text [start [end]] more ...) -> text", "Cuts it. It is sharp."], ["(__proto__)"]],
      2,
    ),
    await documentOf([["(loop (var init) body ...)", "Loops.", "syntax"]], 3),
  ];
  const { names } = JSON.parse(await write("editor", documents));
  expect(Object.keys(names)).toEqual(["$cut", "__proto__", "loop"]);
  expect(names.$cut).toMatchObject([
    { srfi: 2, library: "(srfi 2)", import: "(import (srfi 2))", summary: "Cuts it." },
    { srfi: 1, status: "withdrawn" },
  ]);
  const [{ label, parameters, snippet }] = names.$cut[0].signatures;
  expect(label).toBe("($cut text [start [end]] more ...) → text");
  expect(parameters.map((range) => label.slice(...range))).toEqual([
    "text",
    "start",
    "end",
    "more",
  ]);
  expect(snippet).toBe("(\\$cut ${1:text})");
  expect(names.loop[0].signatures[0].snippet).toBe("(loop ${1:(var init)} ${2:body ...})");
});

test("sexp: association lists, without the fields that are null or false", async () => {
  const document = await documentOf([["(f a ...)", 'Says "λ".</p><pre>(f #\\a)</pre><p>']]);
  const field = (key, datum) => restOf(assoc(key, itemsOf(datum)));
  const [index] = readData(await write("sexp", [document]));
  const [definition] = itemsOf(field("definitions", itemsOf(field("documents", index))[0]));
  expect(field("format-version", index).text).toBe("1");
  expect(field("description", definition).value).toBe(document.definitions[0].description);
  expect(assoc("max", itemsOf(field("arity", definition)))).toBeUndefined();
  expect(field("min", field("arity", definition)).text).toBe("0");
});

test("ctags: sorted by bytes, with paths from the folder of the tags file", async () => {
  const document = await documentOf([["(b x)"], ["(a-b x)"], ["(Zed x)"], ["(a x)"]]);
  const lines = (await write("ctags", [document], { output: "out/tags" })).trimEnd().split("\n");
  const tags = lines.filter((line) => !line.startsWith("!_TAG_"));
  expect(tags.map((line) => line.split("\t")[0])).toEqual(["Zed", "a", "a-b", "b"]);
  expect(tags[3]).toBe('b\t../srfi-900.html\t10;"\tkind:procedure\tsrfi:900');
  await expect(write("ctags", [{ ...document, path: "-" }])).rejects.toThrow("standard input");
});

test("scheme-index: what a document adds to another SRFI's library stays in", async () => {
  const document = await documentOf([["(jar-a x)"], ["(jar-b x)"]], 1);
  Object.assign(document.definitions[1], {
    library: "(srfi 2 jars)",
    libraries: ["(srfi 2 jars)"],
  });
  const entries = JSON.parse(await write("scheme-index", [document]));
  expect(entries.map(({ lib, name }) => `${lib} ${name}`)).toEqual([
    "(srfi 1) jar-a",
    "(srfi 2 jars) jar-b",
  ]);
});
