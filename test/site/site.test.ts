import { readdirSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { job } from "../../src/cli/jobs/site.js";
import { toDocument } from "../../src/extract/document.js";
import { entriesOf } from "../../src/lookup/entry.js";
import { searchableOf } from "../../src/lookup/ranking/searchable.js";
import { wordsIn } from "../../src/lookup/ranking/terms.js";
import { toReadable } from "../../src/lookup/readable.js";
import { sourceFromText } from "../../src/read/source.js";
import { demo, extractText, scratch, srfidoc } from "../helpers.js";
import { srfiHtml } from "../lookup/collection.js";
import { fixture, pageOf, siteOf } from "./helpers.js";

const DOCUMENTS = {
  "srfi-997.html": fixture("site/srfi-997.html"),
  "srfi-999.html": fixture("demo/srfi-999/srfi-999.html"),
};
const site = await siteOf(DOCUMENTS);
const scores = site("srfi-997.html");

const pageWith = async (entries) =>
  (await siteOf({ "srfi-900.html": srfiHtml(900, entries) }))("srfi-900.html");

describe("a document's text stays text", () => {
  test("its scripts, styles and handlers are gone", () => {
    expect(scores.has("body :is(script, style, link, [onclick], p[style]), [onload]")).toBe(false);
    expect(scores.text).not.toMatch(/javascript:|'ran'|mathjax/);
    expect(scores.texts("title")).toEqual(['SRFI 997: Scores </title> & "marks"']);
    expect(scores.texts("main p").join()).toContain("<script>, a link that would run");
  });

  test("an image from elsewhere is a link, and is not loaded", () => {
    expect(scores.has("img")).toBe(false);
    expect(scores.links("main")).toContain("Image: a plot https://example.org/plot.png");
  });

  test("TeX becomes MathML, unless it would make a link", () => {
    expect(scores.texts("math mfrac")).toEqual(["a1n"]);
    expect(scores.has(".formula math[display=block] munderover")).toBe(true);
    expect(scores.texts("math")).toHaveLength(2);
  });

  test("the search data is a string that can stand inside a page", () => {
    const { text } = site("assets/search-data.js");
    const self = {};
    runInNewContext(text, { self });
    expect(text).not.toContain("<");
    expect(JSON.parse(self.srfidocSearchData).rows).toContainEqual([
      "score",
      "procedure",
      expect.stringContaining("</script> or 'it\\s'"),
      0,
      "score-2",
    ]);
  });
});

describe("links", () => {
  test("a name is its own id, unless the document uses that for something else", () => {
    expect(scores.links(".signature")).toEqual([
      "score #score-2",
      "score<=? #score%3C=?",
      "tally-count #tally-count",
    ]);
    expect(scores.texts("#score")).toEqual(["Rationale"]);
  });

  test("no id is used twice, even one of the site's own", () => {
    expect(scores.texts("#twice")).toHaveLength(1);
    expect(scores.texts("#srfidoc-main")).toHaveLength(1);
  });

  test("one to an id that another page lacks leads to that page", () => {
    expect(scores.links("main")).toContain("SRFI 999 srfi-999.html");
  });

  test("a definition leads to the same name in other SRFIs", () => {
    expect(scores.links(".also")).toEqual(["999 srfi-999.html#tally-count"]);
  });

  test("a paragraph's first mention of another SRFI of the site is one", () => {
    expect(scores.links(".description p")).toEqual(["SRFI-999 srfi-999.html"]);
  });

  test("names such as constructor are ordinary", async () => {
    const page = await pageWith([["(constructor x)"], ["(__proto__ x)"]]);
    expect(page.links(".sidebar .names")).toEqual([
      "constructor #constructor",
      "__proto__ #__proto__",
    ]);
  });
});

describe("examples", () => {
  test("a variable that an example binds is no link, even where it is called", async () => {
    const html = `<h1>SRFI 7: Jars</h1><h2>Specification</h2><dl><dt>procedure: <code>(pour jar)</code>
      <dd>Pours.</dl><h2>Examples</h2><pre>(lambda (pour) (pour 1))</pre><p>Or:</p><pre>(pour 2)</pre>`;
    const page = (await siteOf({ "srfi-7.html": html }))("srfi-7.html");
    expect(page.links("pre")).toEqual(["pour #pour"]);
  });

  test("a defined name is a link, but not a variable, string or symbol spelled like it", () => {
    expect(scores.links("pre")).toEqual([
      "make-tally srfi-999.html#make-tally",
      "score<=? #score%3C=?",
    ]);
    expect(scores.texts("pre .keyword, pre .string, pre .literal")).toEqual([
      "let",
      '"score"',
      "score",
      "1",
      "#t",
    ]);
  });

  test.each([
    ['(f "a <b>bold</b> word") ; and <i>so</i> on', '(f "a bold word") ; and so on'],
    ['(f "never closed\n  | x &lt; y', '(f "never closed\n  | x < y'],
    ['(<a href="https://example.org/">row</a>-ref x<sub>1</sub>)', "(row-ref x1)"],
  ])("highlighting keeps the text of %s", async (html, text) => {
    const page = await pageWith([["(row-ref row)", `Gets one.</p><pre>${html}</pre><p>`]]);
    expect(page.texts("pre")).toEqual([text]);
  });
});

test("a page opens with its status and its import line, once", () => {
  expect(scores.texts(".about li")[0]).toBe("withdrawn 2025-06-02");
  expect(scores.texts(".import code")).toEqual(["(import (srfi 997))"]);
  expect(scores.text.match(/by Robin Example/g)).toHaveLength(1);
});

test("the home page lists the documents, and the index their names", () => {
  expect(site("index.html").texts(".documents .status")).toEqual(["withdrawn", "draft"]);
  expect(site("name_index.html").texts(".index li")).toContain("tally-count 999, 997");
});

test("what is left out of the pages is left out of the search", async () => {
  const some = await siteOf(DOCUMENTS, { only: ["tally-min"] });
  expect(some("name_index.html").texts(".index .name")).toEqual(["tally-min"]);
  expect(some("assets/search-data.js").text).not.toContain('["make-tally"');
});

test("a site searches the words that the index has", async () => {
  const path = "srfi-999.html";
  const { readable } = await job.run(sourceFromText(DOCUMENTS[path], path), {});
  const indexed = toReadable(toDocument(await extractText(DOCUMENTS[path], path)));
  const wordsOf = (document) =>
    entriesOf([document])
      .map(searchableOf)
      .map((each) => ({ ...each, description: wordsIn(each.description) }));
  expect(wordsOf(readable)[0].description).toContain("compares");
  expect(wordsOf(readable)).toEqual(wordsOf(indexed));
});

describe("the command", () => {
  test("writes a folder, even for one document", () => {
    const folder = scratch();
    expect(srfidoc(["render", demo, "--to", "html", "--out-dir", folder]).status).toBe(0);
    expect(readdirSync(folder).sort()).toEqual([
      "assets",
      "index.html",
      "name_index.html",
      "srfi-999.html",
    ]);
  });

  test("prints a page that needs no other file", () => {
    const page = pageOf(srfidoc(["render", demo, "--to", "html"]).stdout);
    expect(page.has("style")).toBe(true);
    expect(page.has("[src], link[rel=stylesheet], a[href^=index], a[href^=name]")).toBe(false);
  });

  test("refuses the options of other formats", () => {
    expect(srfidoc(["render", demo, "--to", "html", "--split"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--split is for manuals, not for html"),
    });
  });
});
