import { toHtml } from "hast-util-to-html";
import { expect, test } from "vitest";
import { spanOf, textIn } from "../../src/page/lines.js";
import { sliceTree } from "../../src/page/slice.js";
import { sourceRangeOf } from "../../src/page/source-offsets.js";
import { extractText } from "../helpers.js";

const pageOf = async (text, path?) => (await extractText(text, path)).page;

function spanOfText(page, text) {
  const line = page.lines.find((each) => each.text.includes(text));
  return spanOf(line, line.text.indexOf(text), line.text.indexOf(text) + text.length);
}

test("lines break where a reader sees them break", async () => {
  const page = await pageOf("<p> a\n <b>b</b>&nbsp; c<br>d<br><br>e<pre>f\n\t g</pre><p hidden>h");
  expect(page.lines.map(({ text, opensWith, indent }) => [text, opensWith, indent])).toEqual([
    ["a b c", "block", 0],
    ["d", "break", 0],
    ["e", "blank", 0],
    ["f", "block", 0],
    ["g", "break", 9],
  ]);
});

test.each([
  ["<p>x &lt;   &amp;\r\n a-&gt;b y", "a->b", "a-&gt;b", undefined],
  ["<p>x </i> &#x1D54F; ab <b>c</b>d", "ab cd", "ab <b>c</b>d", undefined],
  ["<pre>\n&lt;a&gt; b c</pre>", "<a> b", "&lt;a&gt; b", undefined],
  ["<pre>\r\nx\r\n  ab</pre>", "ab", "ab", undefined],
  ["```scheme\nscheme (a b)\n```\n", "(a b)", "(a b)", "draft.md"],
])("visible text in %j leads back to its source", async (source, visible, written, path) => {
  const page = await pageOf(source, path);
  const span = spanOfText(page, visible);
  const { start, end } = sourceRangeOf(page, span);
  expect([textIn(page, span), source.slice(start, end)]).toEqual([visible, written]);
});

test("a slice keeps the elements around it", async () => {
  const page = await pageOf("<ul><li>one <i>two three</i> four<li>five</ul>");
  expect(toHtml(sliceTree(page, spanOfText(page, "three fo")))).toContain(
    "<ul><li><i>three</i> fo</li></ul>",
  );
});

test("in Markdown, a signature on a source line of its own is a line", async () => {
  const source = "It is so.\n`(f` *x*`)`\nReturns what\n`(g x)`\nreturns.";
  const page = await pageOf(source, "draft.md");
  expect(page.lines.map(({ text }) => text)).toEqual([
    "It is so.",
    "(f x)",
    "Returns what (g x) returns.",
  ]);
  const { start, end } = sourceRangeOf(page, spanOfText(page, "Returns what"));
  expect(source.slice(start, end)).toBe("Returns what");
});
