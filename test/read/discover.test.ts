import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { discoverDocuments } from "../../src/read/discover.js";
import { enclosingRepository } from "../../src/read/repository.js";
import { scratch } from "../helpers.js";

const draft = "# Bags\n\n## Abstract\n\nRationale\n---------\n";
const htmlDraft = '<H1><a name="a">Abstract</a></H1><h2 id="s">2. Specification</h2>';
const landing = "<h2>Abstract</h2>";

function found(folder, path = ".") {
  return discoverDocuments(join(folder, path)).map((each) => relative(folder, each));
}

test("a folder of repositories gives each document once, in order of number", () => {
  const folder = scratch({
    "srfi-10/srfi-10.html": "a",
    "srfi-10/srfi-10-1.3.html": htmlDraft,
    "srfi-10/srfi-9.html": "a",
    "srfi-2/srfi-2.html": "a",
    "srfi-2/srfi-2.md": draft,
    "srfi-2/index.html": landing,
    "srfi-3/srfi-3.md": "a",
    "srfi-4/index.html": landing,
    "a-fork/srfi-2.html": "a",
    "bags/README.md": draft,
    "lists/srfi-1.html": "a",
    "srfi-common/srfi-template.html": htmlDraft,
    "srfi-template/srfi-template.html": htmlDraft,
    "tool/README.md": "# A tool",
  });
  symlinkSync(".", join(folder, "self"));
  symlinkSync("loop", join(folder, "loop"));
  expect(found(folder)).toEqual([
    "srfi-2/srfi-2.html",
    "srfi-3/srfi-3.md",
    "srfi-10/srfi-10.html",
    "bags/README.md",
    "lists/srfi-1.html",
  ]);
  expect(found(folder, "srfi-10")).toEqual(["srfi-10/srfi-10.html"]);
  expect(found(folder, "srfi-10/srfi-10-1.3.html")).toEqual(["srfi-10/srfi-10-1.3.html"]);
  expect(() => found(folder, "srfi-common")).toThrow("no SRFI document in this folder");
});

test.each([
  [{ "srfi-7.html": "a", "index.html": landing, "contrib/notes.md": draft }, ["srfi-7.html"]],
  [{ "srfi-10.html": "a", "srfi-9.html": "a" }, ["srfi-9.html", "srfi-10.html"]],
  [{ "bags.md": draft, "README.md": draft, "NEWS.md": "# News" }, ["bags.md"]],
  [{ "bags.md": draft, "bags.html": htmlDraft, "bags-1.1.html": htmlDraft }, ["bags.html"]],
  [{ "srfi-template.html": htmlDraft, "index.html": landing }, ["srfi-template.html"]],
  [{ "袋 1.md": Buffer.from(`\ufeff${draft}`, "utf16le") }, ["袋 1.md"]],
])("a folder under any name (%#)", (files, documents) => {
  expect(found(scratch(files))).toEqual(documents);
});

test("the repository is found from a folder inside it", () => {
  const folder = scratch({
    "srfi-7/srfi-7.html": "a",
    "srfi-7/a/b/c.scm": "a",
    "bags/.git/HEAD": "a",
    "bags/bags.md": draft,
    "bags/src/c.scm": "a",
    "downloads/srfi-1.html": "a",
    "downloads/other/c.scm": "a",
  });
  expect(enclosingRepository(join(folder, "srfi-7/a/b"))).toBe(join(folder, "srfi-7"));
  expect(enclosingRepository(join(folder, "bags/src"))).toBe(join(folder, "bags"));
  expect(enclosingRepository(join(folder, "downloads/other"))).toBeUndefined();
});
