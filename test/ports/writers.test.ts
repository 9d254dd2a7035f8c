import { expect, test } from "vitest";
import { COVERAGE_WRITERS } from "../../src/emit/coverage/table.js";

const entry = (srfi, specified, rest = {}) => {
  const lists = {
    missing: [],
    standard: [],
    unknown: [],
    core: [],
    absent: [],
    libraries: [],
    ...rest,
  };
  const exported = specified - lists.missing.length - lists.unknown.length;
  return { srfi, specified, exported, ...lists };
};

const coverage = {
  formatVersion: 1,
  documents: [
    { srfi: 900, title: "Jars | <lids>", url: "https://example.org/900" },
    { srfi: 901, title: "Cups", url: null },
  ],
  implementations: [
    {
      name: "one",
      path: "one",
      srfis: [entry(900, 20, { missing: ["jar<?"], absent: ["(srfi 900 lid)"] }), entry(901, 2)],
    },
    { name: "two", path: "two", srfis: [entry(901, 2, { unknown: ["cup"], reason: "`m` may" })] },
  ],
};

const write = (format) => COVERAGE_WRITERS[format](coverage, { allNames: false, color: false });

test("text", () => {
  const [table, , gaps] = write("text").split("\n\n");
  expect(table.split("\n")).toEqual([
    "SRFI                    one     two",
    " 900  Jars | <lids>   19/20       -",
    " 901  Cups              2/2    1/2?",
    "      Complete       1 of 2  0 of 1",
  ]);
  expect(gaps).toBe("Missing from one\n 900  jar<?; no library (srfi 900 lid)\n");
});

test("Markdown", () => {
  const text = write("markdown");
  expect(text).toContain("| [900](https://example.org/900) | Jars \\| \\<lids> | **19/20** | - |");
  expect(text).toContain("- SRFI 900: `jar<?`; no library `(srfi 900 lid)`");
});

test("HTML needs no other file, and escapes what it is given", () => {
  const page = write("html");
  expect(page).not.toMatch(/<script|<link|src=|url\(|<lids>/);
  expect(page).toMatch(/<td class="most"><details[^>]*><summary>19\/20<.*<code>jar&lt;\?<\/code>/);
  expect(page).toContain("Not known (1), since <code>m</code> may:");
});
