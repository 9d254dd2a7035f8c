import fc from "fast-check";
import { select } from "hast-util-select";
import { toHtml } from "hast-util-to-html";
import { visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";
import { formatOf } from "../../src/read/format.js";
import { parseSource } from "../../src/read/parse.js";
import { sourceFromText } from "../../src/read/source.js";
import { extractText } from "../helpers.js";

const TRAC = "page.trac";
const SVNWIKI = "page.svnwiki";

const treeOf = (text, path) => parseSource(sourceFromText(text, path));

async function htmlOf(text, path) {
  const tree = await treeOf(text, path);
  const { children } = select("body > .no-def", tree) ?? select("body", tree);
  return toHtml(children, { characterReferences: { useNamedReferences: true } });
}

const definitionsOf = async (text, path) =>
  (await extractText(text, path)).definitions.map(({ name, kind }) => `${name} ${kind}`);

describe("Trac", () => {
  test.each([
    ["== Two words ==", '<h2 id="Twowords">Two words</h2>'],
    ["=== `a=` === #own", '<h3 id="own"><code>a=</code></h3>'],
    ["= A\n= A =", '<h1 id="A">A</h1><h1 id="A1">A</h1>'],
    ["a\nb\n\nc\n----", "<p>a\nb</p><p>c</p><hr>"],
    [
      "''a'' '''b''' //c// **d**",
      "<p><em>a</em> <strong>b</strong> <em>c</em> <strong>d</strong></p>",
    ],
    ["'''''a'''''", "<p><strong><em>a</em></strong></p>"],
    ["''x'''s and '''y'''", "<p><em>x</em>'s and <strong>y</strong></p>"],
    ["__a__ ~~b~~ 2^n^ x,,i,,", "<p><u>a</u> <del>b</del> 2<sup>n</sup> x<sub>i</sub></p>"],
    ["2^n and a ** b", "<p>2^n and a ** b</p>"],
    ["`''<a>''` {{{#{b}}}}", "<p><code>''&lt;a>''</code> <code>#{b}</code></p>"],
    ["!''a!'' !WikiName set!`b`", "<p>''a'' WikiName set!<code>b</code></p>"],
    ["a[[BR]]b\\\\\nc[[PageOutline]]", "<p>a<br>b<br>\nc</p>"],
    ["[http://a.example/ ''b'']", '<p><a href="http://a.example/"><em>b</em></a></p>'],
    ["[[http://a.example/|b]]", '<p><a href="http://a.example/">b</a></p>'],
    ["At http://a.example/b.", '<p>At <a href="http://a.example/b">http://a.example/b</a>.</p>'],
    ["[wiki:JarsKim jars] [wiki:Lids] [[Pots|pots]]", "<p>jars Lids pots</p>"],
    ["[=#here a] [#here b]", '<p><span id="here"></span>a <a href="#here">b</a></p>'],
    ["[[Image(jar.png, 50%)]]", '<p><img src="jar.png" alt=""></p>'],
    ["[ ''a'' [b] ] [#t]", "<p>[ <em>a</em> [b] ] [#t]</p>"],
    [
      " * a\n   b\n   1. c\n * d\ne",
      "<ul><li>a\n   b<ol><li>c</li></ol></li><li>d</li></ul><p>e</p>",
    ],
    ["- a\n 3. b", '<ul><li>a<ol start="3"><li>b</li></ol></li></ul>'],
    ["By Kim\nA. Example", "<p>By Kim\nA. Example</p>"],
    [
      " `a::b`:: c\n d::\n   e",
      "<dl><dt><code>a::b</code></dt><dd>c</dd><dt>d</dt><dd>e</dd></dl>",
    ],
    ["a\n  b\nc", "<p>a</p><blockquote><p>b</p></blockquote><p>c</p>"],
    ["> a\n> b\n>> c", "<blockquote><p>a\nb</p><blockquote><p>c</p></blockquote></blockquote>"],
    [
      "||= a =||= b =||\n||||`||`||\n||c|| \\\n||d",
      "<table><tbody><tr><th>a</th><th>b</th></tr>" +
        '<tr><td colspan="2"><code>||</code></td></tr><tr><td>c</td><td>d</td></tr></tbody></table>',
    ],
    [
      "{{{#!td\n * a\n}}}\n|---\n{{{#!th\nb\n}}}",
      "<table><tbody><tr><td><ul><li>a</li></ul></td></tr><tr><th><p>b</p></th></tr></tbody></table>",
    ],
    ["{{{\n\n <a>\n{{{\n''b''\n}}}\n}}}", "<pre> &lt;a>\n{{{\n''b''\n}}}</pre>"],
    ["{{{\n#!scheme\n(a)\n}}}", '<pre class="language-scheme">(a)</pre>'],
    ["{{{\n#!r6rs\n(a)", "<pre>#!r6rs\n(a)</pre>"],
    ["{{{#!html\n<b>a &lt;</b>\n}}}", "<div><b>a &lt;</b></div>"],
    ['{{{#!div class="note" onclick="x"\na\n}}}', '<div class="note"><p>a</p></div>'],
    ["a\n{{{#!comment\nb --> c\n}}}", "<p>a</p><!-- b - -> c -->"],
  ])("%j", async (text, html) => expect(await htmlOf(text, TRAC)).toBe(html));

  test("optional arguments that an export made links of are optional again", async () => {
    const text =
      "== Procedures ==\n`(jar-copy `''jar'' [[|''start'' [ ''end'' ]] ]`)`\n\nReturns a copy.";
    const [{ arity, position }] = (await extractText(text, TRAC)).definitions;
    expect(arity).toEqual({ min: 1, max: 3 });
    expect(position).toEqual({ line: 2, column: 3 });
  });
});

describe("svnwiki", () => {
  test.each([
    ["== Two {{words}}", '<h2 id="two-words">Two <code>words</code></h2>'],
    ["[[tags: egg]]\n[[toc:]]\na\nb\n----", "<p>a\nb</p><hr>"],
    [
      "''a'' '''b''' {{''<c>''}} <d>",
      "<p><em>a</em> <strong>b</strong> <code>''&lt;c>''</code> &lt;d></p>",
    ],
    ["<nowiki>&#42;<b>''a''</b></nowiki> b", "<p>*<b>''a''</b> b</p>"],
    ["<nowiki>\n<h3>a</h3>\n</nowiki>", "<h3>a</h3>\n"],
    [
      "[[https://a.example/|b]] [[other-egg]]",
      '<p><a href="https://a.example/">b</a> other-egg</p>',
    ],
    ["[[/users/kim|Kim]]", '<p><a href="https://wiki.call-cc.org/users/kim">Kim</a></p>'],
    ["[[#Two words|a]] [[a] b]]", '<p><a href="#two-words">a</a> [[a] b]]</p>'],
    ["[[image:jar.png|a jar]]", '<p><img src="jar.png" alt="a jar"></p>'],
    ["* a\n  b\n*# c\n\n* d", "<ul><li>a\n  b<ol><li>c</li></ol></li><li>d</li></ul>"],
    [
      "; a:b : c\n;{{d:e}}: f",
      "<dl><dt>a:b</dt><dd>c</dd><dt><code>d:e</code></dt><dd>f</dd></dl>",
    ],
    ["a\n (b\n \n  ''c'')\n\nd", "<p>a</p><pre> (b\n \n  ''c'')</pre><p>d</p>"],
    ["> a\nb", "<blockquote><p>a\nb</p></blockquote>"],
    ["<blockquote>\n* a\n</blockquote>b", "<blockquote><ul><li>a</li></ul></blockquote><p>b</p>"],
    [
      "<enscript>(a <b>)\n\n== c</enscript> d",
      '<pre class="language-scheme">(a &lt;b>)\n\n== c</pre><p>d</p>',
    ],
    ["<enscript highlight=c>\nint a;\n</enscript>", '<pre class="language-c">int a;</pre>'],
    [
      "<table><tr><td>{{<a>}} <i>&lt;</i> <datum></td></tr></table>",
      "<table><tbody><tr><td><code>&lt;a></code> <i>&lt;</i> &lt;datum></td></tr></tbody></table>",
    ],
    [
      "<examples><example>\n<expr>(< 1 2)</expr>\n<result>#t</result>\n</example></examples>",
      '<pre class="language-scheme">(&lt; 1 2)\n=> #t</pre>',
    ],
  ])("%j", async (text, html) => expect(await htmlOf(text, SVNWIKI)).toBe(html));

  test.each([
    [
      "<procedure>(a x)</procedure><br>\n<procedure>(b\n  y) -> z</procedure>",
      ["a procedure", "b procedure"],
    ],
    ["<macro>(a x)</macro> <syntax>b</syntax>", ["a syntax", "b syntax"]],
    [
      "<constant>a</constant>\n<record>b</record>\n<class>c</class>",
      ["a value", "b value", "c value"],
    ],
    [
      "<procedure>(a x)<procedure>\n<macro>(b x)</syntax>\n<procedure>(set! (a x) y)</procedure>",
      ["a procedure", "b syntax"],
    ],
    ["<parameter>(a [x])</parameter>", ["a procedure"]],
    [
      "=== <procedure>(a x)</procedure>\n* <procedure>(b)</procedure> Does it.",
      ["a procedure", "b procedure"],
    ],
    ["<procedure>(a<nowiki>&lt;</nowiki>? [[x] y])</procedure>", ["a<? procedure"]],
    [
      "<procedure>(a x)</procedure>\n<setter>(set! (a x) y)</setter>\n<read>#jar(x)</read>",
      ["a procedure"],
    ],
    ["<procedure>(a <x>)</procedure>\n\n=== Syntax\n\n<parameter><x></parameter>", ["a syntax"]],
    [
      "<procedure>(a)</procedure>\n<procedure>(b)</procedure>\n\nprocedure: {{(c x)}}",
      ["a procedure", "b procedure"],
    ],
    [
      "=== {{(a x)}}\n\nReturns x.\n\n=== {{(b x)}}\n\nReturns x.\n\n<macro>(c)</macro>",
      ["a procedure", "b procedure", "c syntax"],
    ],
  ])("%j defines %j", async (text, found) =>
    expect(await definitionsOf(`== Jars\n\n== API\n\n${text}\n\nIt does so.\n`, SVNWIKI)).toEqual(
      found,
    ),
  );
});

test.each([
  ["a.wiki", "== Jars ==\n", "trac"],
  ["a.wiki", "== Jars\n", "svnwiki"],
  ["a.wiki", "Only words.", "trac"],
  ["a.svnwiki", "== Jars ==\n", "svnwiki"],
  ["-", "== Jars ==\n`(jar `''x''`)`\n----\n", "trac"],
  ["-", "{{{\n#!html\n<p>a<p>b<p>c\n}}}", "trac"],
  ["-", "(Withdrawn.)\n\n= Jars =\n", "trac"],
  ["-", "[[tags: egg]]\n== Jars\n# one\n{{jar}}", "svnwiki"],
  ["-", "<procedure>(jar)</procedure>", "svnwiki"],
  ["-", "#|\n== Jars\n|#\n(define jar 1)", "scheme"],
  ["-", "# Jars\n\nIf a == b, {{c}}.\n\n## Lids", "markdown"],
  ["-", "<head><style></style></head>\n\n# Jars\n", "markdown"],
  ["a.md", "<head><style></style></head>\n\n# Jars\n", "markdown"],
  ["a.md", "<head></head><h1>Jars</h1><p>a", "html"],
  ["a.wiki", "<!DOCTYPE html>\n== Jars\n", "html"],
])("%s with %j is %s", (path, text, format) => expect(formatOf(path, text)).toBe(format));

const MARKS = [
  ...["word", " ", "\n", "\r\n", "\n\n", "''", "'''", "`", "{{", "}}", "{{{", "}}}", "[[", "]]"],
  ...["|", "||", "== ", " * ", "* ", "; ", "::", ":", "> ", "<", "&", "!", "^", "----", "#!td"],
  ...["<procedure>", "</procedure>", "<enscript>", "</enscript>", "<blockquote>", "</blockquote>"],
];

test.each([TRAC, SVNWIKI])("in any %s, text is placed where it stands", (path) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...MARKS), { maxLength: 30, size: "max" }),
      async (marks) => {
        const text = marks.join("");
        let shown = 0;
        visit(await treeOf(text, path), "text", ({ value, position }) => {
          const count = (words) => words.split("word").length - 1;
          const written = text.slice(position.start.offset, position.end.offset);
          expect(count(written)).toBeGreaterThanOrEqual(count(value));
          shown += count(value);
        });
        // Only a link's target, or the name of a block's processor, is not shown.
        if (!/\[\[|#!/.test(text))
          expect(shown).toBe(marks.filter((mark) => mark === "word").length);
      },
    ),
    { seed: 1, numRuns: 600 },
  ),
);

test.each([
  [TRAC, ">".repeat(300), "line 1: past the limit of 256 levels of nesting"],
  [TRAC, "{{{#!div\n".repeat(300), "past the limit of 256 levels of nesting"],
  [SVNWIKI, `a\n${"*".repeat(300)} b`, "line 2: past the limit of 256 levels of nesting"],
  [SVNWIKI, "a".repeat(1_000_001), "past the limit of 1,000,000 characters of wiki text"],
])("%s past a limit is refused (%#)", (path, text, message) =>
  expect(treeOf(text, path)).rejects.toThrow(message),
);

test.each([
  ["(f <body> <exact integer>)", "<p>(f &lt;body> &lt;exact integer>)</p>"],
  ["<name>\n*is* `<a>`", "<p>&lt;name>\n<em>is</em> <code>&lt;a></code></p>"],
  ["<var>a</var><br>\\<b> [c](<d e>)", '<p><var>a</var><br>&lt;b> <a href="d%20e">c</a></p>'],
])("in Markdown, a tag that nothing ends is text: %j", async (text, html) =>
  expect(
    toHtml(await treeOf(text, "a.md"), { characterReferences: { useNamedReferences: true } }),
  ).toBe(html),
);
