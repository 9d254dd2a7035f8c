import { describe, expect, test } from "vitest";
import { entry } from "../../src/lint/examples.js";
import { lintText } from "./lint-text.js";

const linesOf = async (text, rule, path = "draft.html") =>
  (await lintText(text, { rule, path })).map(({ line }) => line);

describe("suppression", () => {
  const slip = "<p>an an egg</p>";
  test.each([
    ["disable-next", ["<!-- srfidoc-disable-next doubled-word: a quotation -->", slip, slip], [3]],
    [
      "disable-next, of an element",
      ["<!-- srfidoc-disable-next -->", "<div>", slip, "</div>", slip],
      [5],
    ],
    ["disable-next, of a line", ["<p><!-- srfidoc-disable-next -->", "an an egg,", "a a hen"], [3]],
    [
      "disable and enable",
      [slip, "<!-- srfidoc-disable -->", slip, "<!-- srfidoc-enable doubled-word -->", slip],
      [1, 5],
    ],
    ["disable-file", [slip, "<!-- srfidoc-disable-file stray-tag, doubled-word -->"], []],
    ["another rule", ["<!-- srfidoc-disable stray-tag -->", slip], [2]],
  ])("%s", async (_, lines, expected) => {
    expect(await linesOf(lines.join("\n"), "doubled-word")).toEqual(expected);
  });
});

test("an old final SRFI is not held to later customs", async () => {
  const rulesFor = async (year) => {
    const text = `<h1>999: Bags</h1><h2>Status</h2><p>This SRFI is currently in final status.</p>
      <ul><li>Final: ${year}-03-02</li></ul><h2>Issues</h2><p>The reference implementation.</p>`;
    return (await lintText(text)).map(({ rule }) => rule);
  };
  const later = ["spdx-header", "issues-section", "sample-implementation"];
  expect(await rulesFor(2026)).toEqual(expect.arrayContaining(later));
  expect((await rulesFor(2005)).filter((rule) => later.includes(rule))).toEqual([]);
});

describe("Markdown", () => {
  test("code, escapes and autolinks are no tags", async () => {
    const text =
      "Use `<x>`, \\<y> or <https://example.org>.\n\n```\n(f <z> &w;)\n```\n\nBut <lost> is.";
    expect(await linesOf(text, "unescaped-less-than", "draft.md")).toEqual([7]);
    expect(await linesOf(text, "bad-entity", "draft.md")).toEqual([]);
  });

  test("examples, fragments and hard breaks", async () => {
    const text = "# Two Words\n\n[a](#two-words)  \n[b](#one)\n\n```scheme\n(f)\n(g))\n```\n";
    expect(await linesOf(text, "dead-fragment", "draft.md")).toEqual([4]);
    expect(await linesOf(text, "example-parens", "draft.md")).toEqual([8]);
    expect(await linesOf(text, "trailing-whitespace", "draft.md")).toEqual([]);
  });
});

test("XHTML may close any tag by a slash", async () => {
  expect(await linesOf('<p><a id="x"/>Text</p>', "unclosed-tag", "draft.xhtml")).toEqual([]);
});

test("names of Object's properties are names like any other", async () => {
  const text = `${entry("constructor __proto__")}<pre>(display (constructor))\n(toString)</pre>`;
  expect(await linesOf(text, "example-arity")).toEqual([2]);
});

test("a line of one repeated word gives a bounded number of findings", async () => {
  const findings = await lintText(`<p>${"word ".repeat(1000)}</p>`, { rule: "doubled-word" });
  expect(findings).toHaveLength(20);
});
