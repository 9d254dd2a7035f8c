import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { toString } from "hast-util-to-string";
import { expect, test } from "vitest";
import { readableSignature } from "../../src/emit/manual/svnwiki/signature.js";
import { parseSvnwiki } from "../../src/read/wiki/svnwiki.js";
import { tokenize } from "../../src/sexp/tokenize.js";
import { extractText, root } from "../helpers.js";
import { bodyOf, documents, filesOf, hostileText, withoutSpace } from "./helpers.js";
import { holds, JARS, MATHEMATICS, STYLES } from "./samples.js";

const fixture = (path) => readFileSync(join(root, "fixtures", path), "utf8");

test("svnwiki shows the same text", () =>
  holds(documents(STYLES), async ({ html, text }) => {
    // A definition list adds commas between its terms.
    const compared = (value) => withoutSpace(value).replaceAll(",", "");
    expect(compared(toString(parseSvnwiki(await bodyOf(html, "svnwiki"))))).toBe(compared(text));
  }));

test.each([
  ["<p>&lt;object> is</p>", "<object> is"],
  ["<p>&lt;table> is</p><p>* is</p>", "{{}}<table> is\n\n{{}}* is"],
  ["<p><code>}}</code> ends</p>", "{{}}<nowiki><tt>}}</tt></nowiki> ends"],
  ["<p><em>don't</em> <var>x</var>'s</p>", "''don<nowiki>&#39;</nowiki>t'' ''x'''s"],
  ['<p><a href="http://a.example/">&lt;a|b></a></p>', "[[http://a.example/|<a|b>]]"],
  [
    '<p>a <a href="http://a.example/">[1]</a></p>',
    'a <nowiki><a href="http://a.example/">&#91;1]</a></nowiki>',
  ],
  [
    '<p><a href="#x">above</a></p><h3 id="x">Two <code>words</code></h3>',
    "[[#Two words|above]]\n\n==== Two {{words}}",
  ],
  ["<dl><dt><code>a:b</code><dd>c:d</dl>", "; <nowiki><tt>a&#58;b</tt></nowiki> : c:d"],
  ["<ul><li><ul><li>b</ul><li>a</ul><ol><li>c</ol>", "* {{}}\n** b\n* a\n\n{{}}\n\n# c"],
  [
    "<table><tr><td><code>&lt;a></code><td><code>b</code><tr><td colspan=2>c''d</table>",
    "<table>\n<tr><td><tt>&lt;a&gt;</tt></td><td>{{b}}</td></tr>\n" +
      `<tr><td colspan="2">c<span>'</span>'d</td></tr>\n</table>`,
  ],
  [MATHEMATICS, "So x₁ ≤ α holds.\n\na[i] × 2"],
])("%s", async (html, wiki) => expect(await bodyOf(html, "svnwiki")).toBe(wiki));

test.each([JARS, fixture("manual/awkward.html"), fixture("demo/srfi-999/srfi-999.html")])(
  "a manual, read back, has the same names and kinds (%#)",
  async (html) => {
    const found = async (text, path) =>
      (await extractText(text, path)).definitions.map(({ name, kind }) => `${name} ${kind}`).sort();
    const [{ text, path }] = await filesOf(html, { to: "svnwiki" });
    expect(await found(text, path)).toEqual(await found(html));
  },
);

test("notation has its label in place of a tag, and is read back as notation", async () => {
  const html =
    JARS + '<p class="def notation" data-label="clause"><code>(lid x)</code></p><p>Shuts.</p>';
  const [{ text, path }] = await filesOf(html, { to: "svnwiki" });
  expect(text).toContain("''Clause:'' <nowiki>");
  const { definitions } = await extractText(text, path);
  expect(definitions.find(({ name }) => name === "lid").importable).toBe(false);
});

test.each([
  ["(f a [b c] . rest)", "(f a [b c] . rest)"],
  ["(f a [b)", "(f a [b])"],
  ["(f . a b)", "(f · a b)"],
  ["(f #!optional x' #t)", "(f !optional x #t)"],
  ['(f "name" {a | b})', '(f "name" [a / b])'],
])("%s is read as %s", (signature, readable) =>
  expect(readableSignature(signature)).toBe(readable),
);

test("an svnwiki signature is always one balanced datum", () =>
  holds(fc.array(hostileText), async (parts) => {
    const signature = readableSignature(`(name ${parts.join(" ").replaceAll("\n", " ")})`);
    const tokens = [...tokenize(signature)];
    let depth = 0;
    const depths = tokens.map(({ type }) => (depth += { open: 1, close: -1 }[type] ?? 0));
    expect(depths.indexOf(0)).toBe(tokens.length - 1);
    expect(tokens.filter((token) => token.unterminated || token.type === "comment")).toEqual([]);
    expect(signature).not.toMatch(/<\/\w/);
  }));
