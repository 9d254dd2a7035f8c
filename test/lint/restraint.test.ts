// What the linter must not report, or must report only once.
import { describe, expect, test } from "vitest";
import { entry } from "../../src/lint/examples.js";
import { text as asText } from "../../src/report/text.js";
import { lintText } from "./lint-text.js";

const serious = async (text, options = {}) =>
  (await lintText(text, options))
    .filter(({ severity }) => severity !== "info")
    .map(({ rule }) => rule);

const notation = (signature) => entry(signature).replace("proc def", "syntax def notation");

describe("a draft with no number", () => {
  const draft = "<h1>Bags</h1>\n<h2>Abstract</h2>\n<p>TODO: compare with SRFI-1.</p>";

  test("gets one note of what submission needs", async () => {
    const [note, ...others] = await lintText(draft);
    expect([note.rule, note.severity, others]).toEqual(["submission", "info", []]);
    expect(note.message).toMatch(/a Status section, a Rationale.*placeholders.*SPDX.*house style/);
  });

  test("gets the full check on request, or of a rule that is given a severity", async () => {
    expect(new Set(await serious(draft, { submission: true }))).toEqual(
      new Set(["required-section", "template-placeholder", "spdx-header", "house-style"]),
    );
    expect(await serious(draft, { rules: { "spdx-header": "error" } })).toEqual(["spdx-header"]);
  });
});

test.each([
  ["a start tag for an end tag", "<p>Use <tt>car<tt> here.</p>", "unclosed-tag"],
  ["an end tag for a start tag", "<p>Use </tt>car</tt> here.</p>", "stray-tag"],
  ["a mistyped tag", "<p>Use <codee>car</code> here.</p>", "unescaped-less-than"],
  ["a run of end tags", "<p>Text</p></dd></dl>", "stray-tag"],
  ["a list opened twice", "<dl><dl><dt>a</dt><dd>b</dd></dl>", "unclosed-tag"],
  ["a link without its scheme", '<p><a href="www.example.org">Use</a></p>', "malformed-url"],
  [
    "a call in a sentence",
    "<p>It is the same as <code>(car (cdr x)</code> is.</p>",
    "example-parens",
  ],
])("%s is one finding", async (_, text, rule) => {
  expect(await serious(text, { files: { "test.scm": "" } })).toEqual([rule]);
});

test("an end tag that was meant as a start tag has no safe fix", async () => {
  const [{ fix }] = await lintText("<p><em>x</em></tt>)</tt></p>", { rule: "stray-tag" });
  expect(fix).toMatchObject({ safe: false, edits: [{ text: "<tt>" }] });
});

test.each([
  ["notation defined twice", notation("any-of query ...") + notation("any-of query ...")],
  [
    "one name in two libraries",
    `<h3>Library (bags small)</h3>${entry("make-bag")}<h3>Library (bags big)</h3>${entry("make-bag")}`,
  ],
  [
    "a predicate that two parts share",
    `<h3>Big</h3>${entry("is-bag? obj")}<h3>Small</h3>${entry("is-bag? obj")}`,
  ],
  ["a sibling of real words", entry("set-bag-tag! bag", "Like <code>set-bug-tag!</code>.")],
  [
    "a callback's parameters",
    entry("bag-move mover top", "Calls (<var>mover</var> <var>to</var>)."),
  ],
  ["a term in italics", entry("make-bag sealed?", "If <var>sealed?</var>, it is <em>sealed</em>.")],
  [
    "keyword parameters",
    `${entry("bag-show bag #:key port width")}<pre>(display (bag-show b))</pre>`,
  ],
])("passes %s", async (_, text) => {
  expect(await serious(text)).toEqual([]);
});

test("a library need not export notation, and what it adds is one note", async () => {
  const text = `<h1>999: Bags</h1>${entry("bag-find query")}${notation("bag-both query ...")}`;
  const files = { "999.sld": "(define-library (srfi 999) (export bag-find helper-one other-two))" };
  const findings = await lintText(text, { rule: "export-mismatch", files });
  expect(findings).toMatchObject([
    { severity: "info", message: expect.stringContaining("1 more") },
  ]);
});

test("wiki text has no HTML to be wrong", async () => {
  const text = "== Bags\n\nTakes a <datum> & returns `it`. \n";
  expect(await lintText(text, { path: "bags.wiki" })).toEqual([]);
});

test("the text output folds repeats, but not like slips in different code", async () => {
  const text = "<p><b>Bag</p>\n".repeat(4) + "<pre>(a))\n(b))\n(c))</pre>";
  const findings = (await lintText(text)).filter(({ severity }) => severity === "error");
  const output = asText(findings, { color: false, textOf: () => text });
  expect(output.match(/\[[a-z-]+\]/g)).toEqual([
    "[unclosed-tag]",
    ...Array(3).fill("[example-parens]"),
  ]);
  expect(output).toContain("and 3 more like it, on lines 2, 3, 4\n");
});
