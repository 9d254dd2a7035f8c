import { describe, expect, test } from "vitest";
import { bodyOf } from "../manual/helpers.js";

const fence = (code, lang = "scheme") => `\`\`\`${lang}\n${code}\n\`\`\``;

const CASES = {
  inline: [
    ["emphasis next to code", "<p><code>f</code><var>x</var>s</p>", "`f`*x*s"],
    ["emphasis that can't flank", "<p>a<em>(b)</em>c</p>", "a<em>(b)</em>c"],
    ["space at the edge of a style", "<p>a<b> b </b>c</p>", "a **b** c"],
    ["nested styles", "<p><b><i>a</i></b></p>", "**_a_**"],
    ["digits as subscripts", "<p><var>x</var><sub>1</sub> y<sub>k</sub></p>", "*x*₁ y<sub>k</sub>"],
    [
      "a subscript in code",
      "<p>a <code>x<sub>n</sub> y<sub>b</sub></code></p>",
      "a `xₙ y`<sub>`b`</sub>",
    ],
    ["a variable set as code", "<p>a <code><var>x</var></code> <i><tt>y</tt></i></p>", "a *x* *y*"],
    ["backticks in code", "<p>a <code>`(b)</code></p>", "a `` `(b) ``"],
    ["Texinfo's quotes around code", "<p>a <samp>`sqrt'</samp></p>", "a `sqrt`"],
    [
      "a typewriter font",
      '<p>a <font face="monospace">b<font face="serif">c</font></font></p>',
      "a `b`c",
    ],
    ["harmless punctuation", "<p>a_b [R5RS] 1 &lt; 2 &amp; c</p>", "a_b [R5RS] 1 < 2 & c"],
    ["a marker at the start of a line", "<p>1. a<br>- b</p>", "1\\. a<br />\n\\- b"],
    ["an unsafe link", '<p><a href=" java\tscript:x()">a</a></p>', "a"],
    [
      "hidden text",
      '<p>a<span class="antispam">b</span><i hidden>c</i><script>d</script></p>',
      "a",
    ],
    ["an image", '<p><img src="a b.png" alt="[c]" onerror="x()"></p>', "![\\[c\\]](a%20b.png)"],
    [
      "MathML",
      '<p>a <math onclick="x()"><mi href="javascript:x">b</mi></math></p>',
      "a <math><mi>b</mi></math>",
    ],
  ],
  "site generators": [
    ["a brace and a tag", "<p>{a} &lt;b&gt;</p>", "\\{a} &lt;b>"],
    ["a word that MDX reads as JavaScript", "<p>import it</p>", "&#105;mport it"],
    ["a lone tilde or dollar sign", "<p>~5 for $2</p>", "~5 for $2"],
    [
      "a link that shows its address",
      '<a href="https://a.example/">https://a.example/</a>',
      "[https://a.example/](https://a.example/)",
    ],
    [
      "a bare address with signs in it",
      "<p>at http://a.example/*b_/c.</p>",
      "at [http://a.example/\\*b\\_/c](http://a.example/*b_/c).",
    ],
    [
      "code that opens an item",
      "<ol><li><pre>(a)</pre></ol>",
      "1.  \n    ```scheme\n    (a)\n    ```",
    ],
    [
      "an anchor that a heading's id would hide",
      '<h3>a?</h3><p id="a">b <a href="#a">c</a></p>',
      '### a?\n\n<a id="to-a"></a>b [c](#to-a)',
    ],
  ],
  "old habits": [
    ["a form in pieces", "<p>as <tt>(f</tt> <i>x y</i><tt>)</tt> is</p>", "as `(f x y)` is"],
    ["prose between parentheses", "<p>a <tt>(</tt> or a <tt>)</tt></p>", "a `(` or a `)`"],
    ["TeX's quotes", "<p>``a b'' and `c', but `(d 'e)</p>", "“a b” and ‘c’, but \\`(d 'e)"],
    [
      "styles from a style sheet",
      '<style>span.a { font-weight: bold }</style><p><span class="a">b</span> <span style="font-style: italic">c</span></p>',
      "**b** *c*",
    ],
    ["numbers typed into a list", "<ul><li>1. a<li>2. b</ul>", "1. a\n2. b"],
    ["bullets typed into a list", "<ul><li>· a<li>· b</ul>", "- a\n- b"],
    ["a thin space after italics", "<p>⟨<i>a</i>&thinsp;⟩ 1&thinsp;000</p>", "⟨*a*⟩ 1 000"],
    ["a rule above a heading", "<p>a</p><hr><h3>b</h3>", "a\n\n### b"],
    ["an empty section of the template", "<h2>Issues</h2><h2>b</h2>", "## b"],
  ],
  code: [
    [
      "a result below its example",
      "<pre>(a\n b)</pre><p><tt>=> c</tt></p>",
      fence("(a\n b)\n=> c"),
    ],
    [
      "indentation beside a link",
      '<pre><a href="http://a.example/">a</a>\n\n  *b</pre>',
      '<pre><code><a href="http://a.example/">a</a>&#10;\n<span>  </span>&#42;b</code></pre>',
    ],
    [
      "a line with a link in it",
      '<p id="g"><tt>(f<br>(<a href="#g">g</a>))</tt></p>',
      '<a id="g"></a>\n\n<pre><code>(f\n(<a href="#g">g</a>))</code></pre>',
    ],
    [
      "a line in each paragraph",
      "<p><tt>(a)</tt><p><tt>b</tt><p><tt>#(c)</tt>",
      fence("(a)\nb\n#(c)"),
    ],
    ["indentation and tabs", "<pre>\n  (a\n\tb)  \n\n</pre>", fence("(a\n      b)")],
    ["text that is not Scheme", "<pre>a = b</pre>", fence("a = b", "")],
    ["a fence within", "<pre>```</pre>", "````\n```\n````"],
    ["lines of <code>", "<p><tt>(a<br>\n&nbsp;&nbsp;b)</tt></p>", fence("(a\n  b)")],
    [
      "code after prose",
      "<p>So:<br><code>(a)</code><br><code>(b)</code></p>",
      `So:\n\n${fence("(a)\n(b)")}`,
    ],
    ["a quotation that only indents", "<blockquote><pre>(a)</pre></blockquote>", fence("(a)")],
    ["a table that only indents", "<table><tr><td>&nbsp;<td><pre>(a)</pre></table>", fence("(a)")],
    [
      "links",
      '<pre><a href="http://a.example/">a</a> &lt;</pre>',
      '<pre><code><a href="http://a.example/">a</a> &lt;</code></pre>',
    ],
  ],
  blocks: [
    ["two breaks", "a<br><br>b", "a\n\nb"],
    ["a list nested outside its item", "<ul><li>a</li><ul><li>b</li></ul></ul>", "-   a\n    - b"],
    ["two lists in a row", "<ul><li>a</ul><ul><li>b<li>c</ul>", "- a\n\n* b\n* c"],
    ["a list's first number", '<ol start="3"><li>a<li>b</ol>', "3. a\n4. b"],
    ["a definition list", "<dl><dt>a<dt><tt>b</tt><dd>c</dl>", "- **a**, `b`<br />\n  c"],
    ["words of a term in a <pre>", "<dl><dt><pre>Big jars:</pre><dd>c</dl>", "Big jars:\n\nc"],
    ["a heading in an unclosed list", "<ul><li>a<h3>b</h3>c</ul>", "- a\n\n### b\n\nc"],
    ["a permalink sign", '<h3 id="a"><a href="#a">¶</a> b</h3>', '<a id="a"></a>\n\n### [b](#a)'],
    [
      "a caption",
      "<table><caption>a</caption><tr><td>b<td>c</table>",
      "a\n\n<table>\n<tr><td>b</td><td>c</td></tr>\n</table>",
    ],
    ["an anchor", '<a name="a"></a><p>b <a href="#a">c</a></p>', '<a id="a"></a>b [c](#a)'],
    [
      "a link to a heading's slug",
      '<h3>A b</h3><a href="#a-b">c</a>',
      '<a id="a-b"></a>\n\n### A b\n\n[c](#a-b)',
    ],
    ["a link that leads nowhere", '<p><a href="#nowhere">a</a></p>', "a"],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases)("%s", async (_, html, markdown) => expect(await bodyOf(html)).toBe(markdown));
});

describe("gfm", () => {
  test("uses a pipe table where it fits", async () => {
    const html = "<table><tr><th>a<th>b<tr><td><code>|</code><td>c<br>d</table>";
    expect(await bodyOf(html, "gfm")).toBe(
      "| a                   | b        |\n| ------------------- | -------- |\n| <code>&#124;</code> | c<br />d |",
    );
  });

  test("keeps a table whole that has rules and paragraphs in its cells", async () => {
    const html =
      "<table><tr><td><b>A</b><hr><td><b>B</b><hr><tr><td>c<td><p>d<p>e<tr><td>f<td>g</table>";
    expect(await bodyOf(html, "gfm")).toBe(
      "| **A** | **B**    |\n| ----- | -------- |\n| c     | d<br />e |\n| f     | g        |",
    );
  });

  test("writes an index of names as links, with their bold type", async () => {
    const html =
      '<pre id="i"><b><a href="#i">a</a></b>  <a href="#i">b</a>\n<a href="#i">c</a></pre>';
    expect(await bodyOf(html, "gfm")).toBe(
      '<a id="i"></a>**[`a`](#i)** [`b`](#i)<br />\n[`c`](#i)',
    );
  });

  test("keeps HTML for cells that span", async () => {
    const html = '<table><tr><td colspan="2">a<tr><td>b<td>c</table>';
    expect(await bodyOf(html, "gfm")).toContain('<td colspan="2">a</td>');
  });

  test("writes a formula as text", async () => {
    const html =
      "<math><msup><mi>x</mi><mn>2</mn></msup><mo>=</mo><msqrt><mi>y</mi></msqrt></math>";
    expect(await bodyOf(html, "gfm")).toBe("x² = √y");
  });

  test("shows the signs that a style sheet adds", async () => {
    const html = `<style>.is::before { content: "⇒"; padding: 1em } .t:after { content: '\\27E9' }</style>
      <pre>(a)<span class="is">b</span></pre><p>c <span class="t">d</span></p>`;
    expect(await bodyOf(html, "gfm")).toBe(`${fence("(a) ⇒ b")}\n\nc d⟩`);
  });
});

test("wraps paragraphs, but never so that a word opens a block", async () => {
  const words = `${"word ".repeat(15)}last - 1. # end`;
  expect(await bodyOf(`<p>${words}</p>`)).toBe(`${"word ".repeat(14)}word\nlast - 1. # end`);
});

test("a list of more parts than a call has room for arguments is whole", async () => {
  const paragraphs = 130_000;
  expect((await bodyOf(`<dl>${"<dd>a".repeat(paragraphs)}</dl>`)).split("\n\n")).toHaveLength(
    paragraphs,
  );
});

test("a table too wide to be one is unwrapped", async () => {
  expect(await bodyOf(`<table><tr>${'<td colspan="64">a'.repeat(3)}</table>`)).toBe("a\n\na\n\na");
});
