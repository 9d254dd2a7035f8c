import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createCatalog } from "../../src/extract/metadata/catalog.js";
import { textIn } from "../../src/page/lines.js";
import { demo, extractText, scratch, srfidoc } from "../helpers.js";

const demoText = readFileSync(join(demo, "srfi-999.html"), "utf8");
const grant = demoText.slice(demoText.indexOf("<p>Permission"), demoText.indexOf("</body>"));
const metadataOf = async (text, path?) => (await extractText(text, path)).metadata;

test("the demo's metadata, and where it stands", async () => {
  const { metadata, places, page } = await extractText(demoText, "srfi-5.html");
  expect(metadata).toMatchObject({
    srfi: 999,
    title: "Tallies",
    authors: ["Robin Example"],
    status: "draft",
    url: "https://srfi.schemers.org/srfi-999/srfi-999.html",
    revisions: [
      { label: "Received", date: "2026-03-02" },
      { label: "Draft #1 published", date: "2026-03-04" },
    ],
    copyright: "© 2026 Robin Example.",
    license: { id: "MIT" },
  });
  expect(metadata.license.text.split("\n\n")).toHaveLength(3);
  const shown = (span) => textIn(page, span);
  expect(places.authors.map(shown)).toEqual(["Robin Example"]);
  expect(shown(places.status)).toBe("draft");
  expect(places.revisions.map(shown)[0]).toBe("Received: 2026-03-02");
  expect(shown(places.abstract)).toMatch(/^A tally counts .* query tallies\.$/);
  expect(shown(places.copyright)).toMatch(/^© 2026[^]*IN THE SOFTWARE\.$/);
});

test.each([
  ["<h1>7: Bags: a start</h1>", "a.html", 7, "Bags: a start"],
  ["<h1>SRFI\u00a07 – Bags</h1>", "a.html", 7, "Bags"],
  [
    "<title>SRFI-0: Sacks</title><h1>Title</h1>Paper bags.<h1>Status</h1>",
    "a.html",
    0,
    "Paper bags",
  ],
  ["<h1>SRFI 7</h1><h2>Title</h2><p>Bags", "a.html", 7, "Bags"],
  ["<h1>SRFI Bags</h1>", "a.html", null, "SRFI Bags"],
  ["<h1>Bags</h1><h2>Status</h2><p>Write to srfi-7@example.org", "srfi-8.html", 7, "Bags"],
  ["<h1>Bags</h1><p>Unlike SRFI 1.", "x/srfi-8-1.3.html", 8, "Bags"],
  ["<h1>###: Bags</h1>", "a.html", null, "Bags"],
  ["<h1>###: ???title???</h1>", "a.html", null, null],
  ["# SRFI XXX: Bags", "a.md", null, "Bags"],
  ["<!-- note -->\n\n% Bags\n\nAuthor\n------\n", "a.md", null, "Bags"],
  ["---\ntitle: 'SRFI 7: Bags'\n---\n# Introduction", "a.md", 7, "Bags"],
])("number and title of %j", async (text, path, srfi, title) => {
  expect(await metadataOf(text, path)).toMatchObject({ srfi, title });
});

test.each([
  ["<p>by Ann Lee, Bo van Dam, and C. D. Ek, Jr.", ["Ann Lee", "Bo van Dam", "C. D. Ek, Jr."]],
  ["<p>by Ann Lee (text; tests, too) &amp; Bo Ek &lt;bo@example.org>.", ["Ann Lee", "Bo Ek"]],
  ["<p>by Ann Lee, based on a design by Bo Ek and Cy Fu", ["Ann Lee"]],
  ["<p>by Ann Lee<br>School of Bags, Example College", ["Ann Lee"]],
  ["<p>Ann Lee, Andre\u0301 Ek", ["Ann Lee", "André Ek"]],
  [
    "<h1>Authors</h1><p>Ann Lee, ann at example dot org<p>Bo Ek<p>Much is borrowed.",
    ["Ann Lee", "Bo Ek"],
  ],
  ["<p>by ???author(s)???", []],
  ["<p>Many wrote this.<h2>Copyright</h2>© 2020 Ann Lee, Bo Ek.", ["Ann Lee", "Bo Ek"]],
  ['<p>by Bo Ek for <span class="srfi-author">Ann Lee</span>', ["Ann Lee"]],
])("authors of %j", async (text, authors) => {
  expect((await metadataOf(`<h1>7: Bags</h1>${text}`)).authors).toEqual(authors);
});

test.each([
  "---\ntitle: Bags\nauthor:\n  - Ann Lee\n  - Bo Ek\nstatus: Draft\n---\n\nText",
  '---\r\ntitle: "Bags"\r\nauthors: [Ann Lee, "Bo Ek"]\r\nstatus: draft\r\n...\r\nText',
  "% Bags\n% Ann Lee; Bo Ek\n% 2026\n\nStatus: draft",
])("front matter %j", async (text) => {
  const authors = ["Ann Lee", "Bo Ek"];
  expect(await metadataOf(text, "-")).toMatchObject({ title: "Bags", authors, status: "draft" });
});

test.each([
  ["This SRFI is currently in ``final'' status. It was a draft.", "final"],
  ["<p>Withdrawn</p>", "withdrawn"],
  ['Once a draft, now <b class="srfi-status">final</b>.', "final"],
  ["??? one of draft/final/withdrawn goes here", null],
])("status of %j", async (text, status) => {
  expect((await metadataOf(`<h1>Status</h1>${text}`)).status).toBe(status);
});

test("revisions are labelled ISO dates", async () => {
  const { revisions } = await metadataOf(`<h2>Status</h2><p>It was lost on 2001-01-01.<ul>
    <li>Received: 1999/2/3 <li>Draft: 1999-02-04--1999-04-04 <li>Revised: several times
    <li>Revised: 1999-02-30 <li>Final: 5 May 1999 <li>Typos: 2000-01-01, March 2, 2000
    <li>Errata:<ul><li>2001-01-02 (Undid 2000-01-01.)</ul><li>Note #1 (added on 2002-01-02): Use bags.`);
  expect(revisions.map(({ label, date }) => `${label} ${date}`)).toEqual([
    "Received 1999-02-03",
    "Draft 1999-02-04",
    "Final 1999-05-05",
    "Typos 2000-01-01",
    "Typos 2000-03-02",
    "Errata 2001-01-02",
    "Note #1 2002-01-02",
  ]);
});

test.each([
  "<h1>Abstract</h1><p>One<p>Two<h2>Rationale</h2><p>Three",
  '<p>Zero<p class="srfi-abstract">One<ul class="srfi-abstract"><li>Two</ul><p>Three',
])("abstract of %j", async (text) => {
  const { page, places } = await extractText(text);
  expect(textIn(page, places.abstract)).toBe("One\nTwo");
});

describe("notices", () => {
  const statement = "<p>Copyright (C) Ann Lee (2001).<br>All Rights Reserved.</p>";

  test.each([
    ["a footer", `<h1>9. Copyright</h1>${statement}${grant}<hr><address>Editor: Bo</address>`],
    ["no heading", `<h2>Code</h2><pre>(a)</pre>${statement}${grant}<p>Editor: Bo`],
    ["a remark after it", `<h2>Copyright</h2>${statement}${grant}<p>There is a PDF, too.`],
    [
      "subsections",
      `<h1>Copyright</h1><h2>Text</h2>${statement}${grant}<h2>Code</h2>Public domain.`,
    ],
    ["two sections", `<h2>Copyright</h2>${statement}<h2>License</h2>${grant}`],
    [
      "preformatted text",
      `<h2>Copyright</h2>${statement}<pre>${grant.replace(/<\/?p>/g, "")}</pre>`,
    ],
  ])("are whole with %s", async (_, text) => {
    expect(await metadataOf(text)).toMatchObject({
      copyright: "Copyright (C) Ann Lee (2001). All Rights Reserved.",
      license: (await metadataOf(demoText)).license,
    });
  });

  test("keep a second licence", async () => {
    const { license } = await metadataOf(
      `<h2>Copyright</h2>${grant}<p>Parts have this licence: keep it.`,
    );
    expect(license.text).toMatch(/^Permission[^]*keep it\.$/);
  });

  test("are MIT only with the grant", async () => {
    const text = "Licensed to friends alone.";
    const html = `<!-- SPDX-License-Identifier: MIT --><h2>Copyright</h2>${statement}<p>${text}`;
    expect((await metadataOf(html)).license).toEqual({ id: null, text });
    expect((await metadataOf(`<h2>Copyright</h2>${statement}`)).license).toBeNull();
  });
});

test("references leave out the document itself", async () => {
  const { references } = await metadataOf(`<h1>7: Bags</h1><p>SRFI 7, SRFI-14, (srfi :1 lists),
    SRFIs 2, 3 and 4, SRFI 5 and 6 others, <a href="../srfi-69/srfi-69.html">tables</a>`);
  expect(references).toEqual([1, 2, 3, 4, 5, 14, 69]);
});

describe("the catalog", () => {
  const record = "((number 999) (library-name tallies) (see-also 69 125) (keywords counting i/o))";
  const added = { keywords: ["counting", "i/o"], libraryName: "tallies", seeAlso: [69, 125] };
  const indexWith = (data) => {
    const folder = scratch({
      "srfi-999/srfi-999.html": demoText,
      "srfi-common/admin/srfi-data.scm": data,
    });
    const { status, stdout } = srfidoc(["index"], { cwd: join(folder, "srfi-999") });
    expect(status).toBe(0);
    return JSON.parse(stdout).documents[0];
  };

  test("is merged from beside the repository", () => {
    expect(indexWith(record)).toMatchObject(added);
  });

  test("fails no document when it is broken", () => {
    expect(indexWith("\0\0\0")).toMatchObject({ srfi: 999, keywords: [] });
    const catalog = createCatalog(`((number 1) (title "unended\n${record}`);
    expect([catalog(1), catalog(2), catalog(999)]).toEqual([undefined, undefined, added]);
  });
});
