import { expect, test } from "vitest";
import { paint } from "../../src/emit/terminal/styled.js";
import { blockLines, columnsOf, truncate } from "../../src/emit/terminal/wrap.js";
import { flattenMarkdown } from "../../src/prose/flatten-markdown.js";

const shown = (markdown, width = 20, color = false) =>
  paint(blockLines(flattenMarkdown(markdown), width, 0), color);

test.each([
  ["one two three four five six", "one two three four\nfive six\n"],
  ["a \\* `b*` [c](https://example.org) &lt;d>", "a * b* c <d>\n"],
  ["- one two three four five\n  1. six", "- one two three four\n  five\n\n  1. six\n"],
  ["- - deep", "- - deep\n"],
  ["term\\\nmeaning", "term\nmeaning\n"],
  ["```\n(a very long line of code)\n\nb\tc\n```", "  (a very long line of code)\n\n  b       c\n"],
  ["| a | b |\n| - | - |\n| long | c |", "  a     b\n  long  c\n"],
  ["x<sub>ab</sub> 2<sup>k</sup>", "x_ab 2^k\n"],
  ["*e<sub>n</sub>* 2<sup>*w*-1</sup>", "eₙ 2^(w-1)\n"],
  ["x<sup>z<sub>2</sub></sup>", "x^z₂\n"],
  ["<pre>(f x<sub>n+1</sub> 2<sup><i>w</i>-1</sup>)</pre>", "  (f xₙ₊₁ 2^(w-1))\n"],
])("lays out %j", (markdown, expected) => {
  expect(shown(markdown)).toBe(expected);
});

test("colour takes no room, and a word may change style", () => {
  expect(shown("`abc`s de", 7, true)).toBe("\x1b[36mabc\x1b[39ms de\n");
});

test("counts columns, not code units", () => {
  expect(["abc", "e\u0301", "漢字", "𝑥"].map(columnsOf)).toEqual([3, 1, 4, 1]);
  expect(truncate("漢字漢字", 6)).toBe("漢字…");
});
