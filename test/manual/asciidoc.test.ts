// Asciidoctor itself reads what the writer writes.
import { convert, LoggerManager, MemoryLogger } from "@asciidoctor/core";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { expect, test } from "vitest";
import { parseHtml } from "../../src/read/html/parse.js";
import { bodyOf, documents, filesOf, withoutSpace } from "./helpers.js";
import { holds, JARS, MATHEMATICS, STYLES } from "./samples.js";

async function converted(asciidoc) {
  const logger = (LoggerManager.logger = new MemoryLogger());
  const html = await convert(asciidoc, { attributes: { showtitle: "" } });
  expect(logger.getMessages().map((message) => message.getText())).toEqual([]);
  return parseHtml(html);
}

const textsOf = (selector, tree) => selectAll(selector, tree).map((each) => toString(each).trim());

test("asciidoc shows the same text, and the same links", () =>
  holds(documents([...STYLES, "a", "del"]), async ({ html, text }) => {
    // Asciidoctor sets prose in type.
    const plain = (value) =>
      withoutSpace(value)
        .replace(/…\u200b/g, "...")
        .replaceAll("’", "'")
        .replaceAll("—", "--");
    const tree = await converted(await bodyOf(html, "asciidoc"));
    expect(plain(toString(tree))).toBe(plain(text));
    const linked = (root) => plain(textsOf("a[href^=https]", root).join(""));
    expect(linked(tree)).toBe(linked(parseHtml(html)));
  }));

test.each([
  [
    "<p>A <var>x</var>, <code>car</code> and <code>a->b*</code>s.</p>",
    "A _x_, `car` and ``+a->b*+``s.",
  ],
  ["<p>1. a:: b</p>", "{empty}1. a:{empty}: b"],
  [
    "<pre>(a) ; &lt;1>\n----</pre>",
    "[source,scheme,subs=specialchars]\n-----\n(a) ; <1>\n----\n-----",
  ],
  ["<pre>include::/a[]</pre>", "----\n\\include::/a[]\n----"],
  [
    MATHEMATICS,
    "So latexmath:[x_1 \\le \\alpha] holds.\n\n[latexmath]\n++++\na[i] \\times 2\n++++",
  ],
])("%s", async (html, asciidoc) => expect(await bodyOf(html, "asciidoc")).toBe(asciidoc));

test("a block after a nested list stays in its own item", async () => {
  const html = "<ol start=3><li>a<ul><li>b</ul><p>c</p><li>d</ol><ol><li>e</ol>";
  const tree = await converted(await bodyOf(html, "asciidoc"));
  expect(textsOf("ol[start='3'] > li > .paragraph", tree)).toEqual(["c"]);
  expect(textsOf("ol:not([start]) > li", tree)).toEqual(["e"]);
});

test("cells keep their rows and spans", async () => {
  const html = "<table><tr><td rowspan=2>a<td>b<td>c<tr><td>d|<tr><td colspan=3>e</table>";
  const tree = await converted(await bodyOf(html, "asciidoc"));
  expect(textsOf("tr", tree).map(withoutSpace)).toEqual(["abc", "d|", "e"]);
});

test("each name is an index term, and the main page leads to each split one", async () => {
  const files = await filesOf(JARS, { to: "asciidoc", split: true });
  expect(files[1].text).toContain("indexterm:[u8jar-count] indexterm:[s8jar-count]");
  const trees = await Promise.all(files.map(({ text }) => converted(text)));
  const addresses = selectAll("li a", trees[0]).map(({ properties }) => properties.href);
  expect(addresses).toEqual(files.slice(1).map(({ path }) => path.replace(".adoc", ".html")));
});
