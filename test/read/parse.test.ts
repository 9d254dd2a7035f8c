import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { select } from "hast-util-select";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { parseHtml } from "../../src/read/html/parse.js";
import { parseSource } from "../../src/read/parse.js";
import { sourceFromText } from "../../src/read/source.js";
import { demo, extractText } from "../helpers.js";

const demoText = readFileSync(join(demo, "srfi-999.html"), "utf8");
const parse = (text, path = "a.html") => parseSource(sourceFromText(text, path));
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");

describe("the tree is rehype-parse's", () => {
  const reference = unified().use(rehypeParse);
  const expectSame = (html) => {
    expect(parseHtml(html).children).toEqual(reference.parse(html).children);
  };

  test("for the demo", () => {
    expect(parseHtml(demoText)).toEqual(reference.parse(demoText));
  });

  test("for SVG and MathML", () => {
    expectSame(`<svg viewbox="0 1"><clippath/><use xlink:href="#a"/><![CDATA[ c ]]></svg>
      <math display="block"><mi>x</mi><mtext>a <b>b</b></mtext></math>`);
  });

  test("for any soup of HTML tags", () => {
    const names = "p b a div pre table tr td li h1 title body html dl dt script form br a.b";
    const pieces = [
      ...names.split(" ").flatMap((name) => [`<${name}>`, `</${name}>`]),
      ...[
        "word",
        "two words ",
        " ",
        "\n",
        "\r\n",
        "\r",
        "\0",
        "😀",
        "&amp;",
        "&#10;",
        "&no",
        "<",
        "a\nb",
      ],
      ...['<a class="x  y" href="a&amp;b\r\nc" hidden>', "<td colspan=2 constructor=x>", "<i/>"],
      ...["<!DOCTYPE html>", "<!-- c -->", "<![CDATA[ c ]]>"],
    ];
    const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" });
    fc.assert(
      fc.property(soup, (parts) => expectSame(parts.join(""))),
      { seed: 8, numRuns: 2000 },
    );
  });
});

describe("a document gives the same index", () => {
  const indexOf = async (text, path?) => {
    const document = toDocument(await extractText(text, path));
    expect(document.definitions.length).toBeGreaterThan(0);
    return JSON.stringify(document, (key, value) => (key === "position" ? undefined : value));
  };
  const url = "https://srfi.schemers.org/srfi-999/srfi-999.html";

  test.each([
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["with CR", (text) => text.replaceAll("\n", "\r")],
    ["with upper-case tags", (text) => text.replace(/<\/?\w+/g, (tag) => tag.toUpperCase())],
    ["with no html or body", (text) => text.replace(/<\/?(?:html|head|body|!DOCTYPE)[^>]*>/g, "")],
    [
      "as XHTML",
      (text) =>
        `<?xml version="1.0"?>${text}`
          .replace("</head>", '<script src="a.js"/></head>')
          .replace("<p>by", "<pre/><p>by")
          .replace("make, update", "<![CDATA[make, update]]>"),
    ],
    [
      "saved from a browser",
      (text) =>
        text
          .replace("<html", `<!-- saved from url=(0048)${url} -->\n<html`)
          .replace(/href="([^"]*)"/g, (_, href) => `href="${new URL(href, url)}"`),
    ],
  ])("%s", async (_, change) => {
    expect(await indexOf(change(demoText))).toBe(await indexOf(demoText));
  });

  test.each(["\r\n", "\r"])("in Markdown with %j", async (lineEnd) => {
    const text =
      "# Bags\n\n### bag\n\n```\n(bag a\n  b)\n```\n\nMakes\na `new\nbag`.\n\n    (bag 1\n      2)\n";
    expect(await indexOf(text.replaceAll("\n", lineEnd), "a.md")).toBe(await indexOf(text, "a.md"));
  });
});

test("a saved page gets its own links back", async () => {
  const tree = await parse(`<!-- saved from url=(0021)https://example.org/a -->
    <a href="https://example.org/a#b">b</a><img src="./Bags_files/bag.png">`);
  expect(select("a", tree).properties.href).toBe("#b");
  expect(select("img", tree).properties.src).toBe("bag.png");
});

test("no-break spaces after Markdown's signs are spaces", async () => {
  const tree = await parse("##\u00a0Bags\n\n1.\u00a0a", "a.md");
  expect(select("h2 + ol > li", tree)).toBeDefined();
});

test("positions hold after front matter", async () => {
  const text = "---\ntitle: Bags\n---\n\n*here*";
  expect(select("em", await parse(text, "a.md")).position.start).toEqual({
    line: 5,
    column: 1,
    offset: text.indexOf("*"),
  });
});

test.each([
  ["a.html", "levels of nesting", `\n${"<div>".repeat(100_000)}`],
  ["a.html", "levels of nesting", numbered(1000, (index) => `<p><b id=${index}></p>`)],
  ["a.html", "levels of nesting", "<form><div></form>".repeat(200)],
  ["a.html", "150,000 elements", "<br>".repeat(150_001)],
  ["a.html", "attributes", `<p ${numbered(300, (index) => `a${index} `)}>`],
  ["a.html", "attributes", numbered(300, (index) => `<body a${index}>`)],
  ["a.md", "characters of Markdown", "a".repeat(1_000_001)],
  ["a.md", "levels of nesting", "> ".repeat(100_000)],
  ["a.md", "levels of nesting", "<div>\n".repeat(300)],
  ["a.md", "in one paragraph", "*a_ ".repeat(10_000)],
  ["a.md", "lines and marks of Markdown", "a\n\n".repeat(60_000)],
  ["a.md", "lists, quotations", "- a\n\nb\n\n".repeat(3000)],
  ["a.md", "lists, quotations", "> a\n\n".repeat(3000)],
  ["a.md", "lists, quotations", "a\n---\n\n".repeat(3000)],
  ["a.md", "150,000 elements", `${"a|".repeat(300)}\n${"-|".repeat(300)}\n${"|a\n".repeat(600)}`],
])("%s past the limit on %s is refused (%#)", async (path, limit, text) => {
  await expect(parse(text, path)).rejects.toThrow(new RegExp(`past the limit of .*${limit}`));
});

test("long lists, tables and code in Markdown are within the limits", async () => {
  const table = `|a|b|\n|-|-|\n${"|*a*|b|\n".repeat(400)}`;
  const text = `${"- *a*\n  b\n".repeat(2100)}\n${table}\n~~~\n${"(* a_b [c])\n".repeat(2000)}~~~`;
  expect(select("table ~ pre", await parse(text, "a.md"))).toBeDefined();
});
