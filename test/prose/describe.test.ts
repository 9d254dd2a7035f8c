import { expect, test } from "vitest";
import { asMarkdown, excerpt } from "../../src/prose/describe.js";
import { summaryOf } from "../../src/prose/description.js";
import { extractText } from "../helpers.js";
import { spansOf } from "../../src/page/spans.js";

/** Describes what stands between « and ». */
async function between(html, base = "https://example.org/doc.html") {
  const { page } = await extractText(html);
  const offsetOf = (sign) => {
    const [node, span] = [...spansOf(page)].find(
      ([each]) => each.type === "text" && each.value.includes(sign),
    );
    return span.from + node.value.indexOf(sign);
  };
  const blocks = excerpt(page, { from: offsetOf("«") + 1, to: offsetOf("»") }, base);
  return { summary: summaryOf(blocks), description: asMarkdown(blocks) };
}

test.each([
  ["a paragraph", "<p>sig« — Does it.</p><p>More.» Not this.</p>", "Does it.\n\nMore."],
  ["a colon", "<p>sig«: Does it.»</p>", "Does it."],
  ["a list item", "<ul><li>sig«<p>Does it.</p></li><li>»sig</li></ul>", "Does it."],
  ["a term", "<dl><dt>sig«<dd>Does it.<dt>»sig</dl>", "Does it."],
  ["a cell", "<table><tr><td>sig«<td>Does it.<tr><td>»sig</table>", "Does it."],
  ["an indenting quotation", "<p>sig«</p><blockquote>Does it.</blockquote>»", "Does it."],
  ["a code block", "<pre>sig«\n  (a)\n  (b)\n»sig</pre>", "```scheme\n(a)\n(b)\n```"],
  ["a numbered list", "<ol><li>a<li>sig« b<li>c<li>d»</ol>", "b\n\n3. c\n4. d"],
])("a cut through %s leaves nothing stray", async (_, html, description) => {
  expect((await between(html)).description).toBe(description);
});

test("links are absolute, and anchors go", async () => {
  const html = '<p>«<a name="a"></a>See <a href="#b">b</a> and <a href="c.scm">c</a>.»</p>';
  expect((await between(html)).description).toBe(
    "See [b](https://example.org/doc.html#b) and [c](https://example.org/c.scm).",
  );
  expect((await between(html, null)).description).toBe("See b and [c](c.scm).");
});

test.each([
  ["Picks one, e.g. the first. More.", "Picks one, e.g. the first."],
  ["Returns <code>(a . b)</code> or <code>c.</code> here. More.", "Returns (a . b) or c. here."],
  ["Takes x<sub>1</sub> ... in turn. More.", "Takes x₁ ... in turn."],
  ["[R5RS] <i>Syntax:</i> Binds it.", "Binds it."],
  ["<code>a → b</code><br>Maps it.", "Maps it."],
  ["Equivalent to <pre>(a\n b)</pre>", "Equivalent to (a b)."],
  ["<pre>(a)</pre><p>Explains it.</p>", "Explains it."],
  ["It is an error if k is odd. Halves <i>k</i>. More.", "Halves k."],
  ["<ul><li>It is an error unless k is even.</ul><p>Halves it.</p>", "Halves it."],
  ["It is an error if k is odd.", "It is an error if k is odd."],
  ["<p>[Syntax]</p><p>Semantics:</p><p>Binds it.</p>", "Binds it."],
  ["<p>For each clause,</p><ul><li>test it.</ul>", "For each clause, test it."],
  ["", ""],
])("the summary of %j", async (html, summary) => {
  expect((await between(`<div>«${html}»</div>`)).summary).toBe(summary);
});
