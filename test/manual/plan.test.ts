import { describe, expect, test } from "vitest";
import { renderManual } from "../../src/emit/manual/render.js";
import { resultInWords } from "../../src/emit/manual/spec-results.js";
import { extractText, scratch, srfidoc } from "../helpers.js";
import { filesOf } from "./helpers.js";

const textOf = async (html, options) => (await filesOf(html, { to: "gfm", ...options }))[0].text;
const headingsOf = (text) => text.match(/^#+ .*/gm);

const entry = (signature, words = "Does it.") =>
  `<p><code class="def proc">${signature}</code></p><p>${words}</p>`;

const srfi = (body, { status = "final", history = "" } = {}) => `
  <title>SRFI 901: Jars</title><h1>Title</h1><p>Jars</p><h1>Author</h1><p>Kim Example</p>
  <h1>Status</h1>
  <p>This SRFI is currently in <em>${status}</em> status. Here is <a href="x">an explanation</a> of
  each status that a SRFI can hold. To provide input on this SRFI, please send email to us. You can
  access previous messages via the mailing list <a href="y">archive</a>.</p>
  <ul><li>Received: 2020-01-02${history}</ul>
  <h1>Specification</h1>${body}
  <h1>Copyright</h1><p>Copyright (C) Kim Example 2020.</p>`;

describe("the opening", () => {
  const html = srfi(entry("(jar-open jar)"));

  test("is the author, the status and the import line, and the history comes last", async () => {
    const text = await textOf(html);
    expect(text.split("\n\n").slice(0, 4)).toEqual([
      "# SRFI 901: Jars",
      "by Kim Example",
      "This SRFI is currently in [*final* status](https://srfi.schemers.org/srfi-901/).",
      "```scheme\n(import (srfi 901))\n```",
    ]);
    expect(text).toContain(
      "## Status and revision history\n\n- Received: 2020-01-02\n\n## Copyright",
    );
    expect(text).not.toContain("mailing list");
  });

  test("ends its history with the editor's time stamp", async () => {
    const text = await textOf(`${html}<p>Last modified: Sun Jan 5 2020</p>`);
    expect(text).toContain(
      "- Received: 2020-01-02\n- Last modified: Sun Jan 5 2020\n\n## Copyright",
    );
    expect(text.match(/Last modified/g)).toHaveLength(1);
  });

  test("can be kept as it stands", async () => {
    const text = await textOf(html, { keepStatus: true });
    expect(text).toMatch(/## Status\n[^#]*mailing list[^#]*Received[^#]*## Specification/);
  });

  test("keeps what the editor added to it", async () => {
    const text = await textOf(html.replace("archive</a>.", "archive</a>. See <b>also</b> this."));
    expect(text).toContain("```\n\nSee **also** this.\n\n## Specification");
  });

  test("names what superseded a withdrawn SRFI", async () => {
    const history = '<li>Withdrawn (superseded by <a href="/srfi-902/">SRFI 902</a>): 2021-01-02';
    const text = await textOf(srfi("", { status: "withdrawn", history }));
    expect(text.replaceAll("\n", " ")).toContain("It is superseded by [SRFI 902](");
  });

  test.each([
    ["(import :std/{path})", "(import :std/srfi/901)"],
    ["(use-modules (srfi srfi-{n}))", "(use-modules (srfi srfi-901))"],
    ["(use {library})", "(use (srfi 901))"],
  ])("has the import line %s", async (importLine, line) =>
    expect(await textOf(html, { importLine })).toContain(`\n${line}\n`),
  );
});

describe("a definition", () => {
  test("has as many headings as its names need", async () => {
    const names = [..."abcdefgh"].map((letter) => `jar-with-a-long-name-${letter}`);
    const signatures = names.map((name) => `<code class="def proc">(${name} jar)</code>`);
    const text = await textOf(srfi(`<p>${signatures.join("<br>")}</p><p>They do it.</p>`));
    const headings = text.match(/(?<=^### ).*/gm).map((line) => line.replaceAll("`", ""));
    expect(headings.join(", ")).toBe(names.join(", "));
    expect(Math.max(...headings.map(({ length }) => length))).toBeLessThanOrEqual(120);
  });

  test("sets apart a placeholder of several words", async () => {
    const head =
      '<p><code class="def syntax">(jar-do <var>lid spec</var> <var>body</var>)</code></p>';
    const text = await textOf(srfi(`${head}<p><var>Lid spec</var> is a name.</p>`));
    expect(text).toContain("(jar-do ⟨lid spec⟩ body)");
  });

  test("keeps the subscripts of its signature, and wraps a long one", async () => {
    const long = `(jar-fill ${"a-long-parameter ".repeat(4)}[from to])`;
    const text = await textOf(srfi(entry("(jar=? jar<sub>1</sub> jar<sub>2</sub>)") + entry(long)));
    expect(text).toContain("(jar=? jar₁ jar₂)");
    expect(text).toContain("a-long-parameter\n    a-long-parameter [from to])");
  });
});

describe("what the index knows of a name", () => {
  /** The manual of a document, with some fields of its definitions replaced. */
  async function textWith(body, fields, options) {
    const extraction = await extractText(srfi(body), "draft.html");
    for (const each of extraction.definitions) Object.assign(each, fields[each.name]);
    return renderManual(extraction, { to: "gfm", ...options }).files.map(({ text }) => text);
  }
  const body = entry("(jar-do jar)") + entry("(lid size)");

  test("notation has its label and its form, and no import line", async () => {
    const notation = { label: "clause", of: "jar-do" };
    const lid = { importable: false, notation, library: null, libraries: [] };
    const [, procedure, clause] = await textWith(body, { lid }, { split: true });
    expect(clause).toContain("*Clause*\n\n```scheme\n(lid size)\n```\n\nUsed in `jar-do`.");
    expect(clause).not.toContain("(import");
    expect(procedure).toContain("(import (srfi 901))");
  });

  test("its libraries are shown where they differ from those of others", async () => {
    const lid = { libraries: ["(srfi 901)", "(srfi 901 lids)"] };
    expect((await textWith(body, { lid }))[0]).toContain("Exported by `(srfi 901 lids)`.");
    expect((await textWith(body, {}))[0]).not.toContain("xported by");
  });

  test("a library that its section names is not said again", async () => {
    const lid = { libraries: ["(srfi 901 lids)"] };
    const html = `${entry("(jar-do jar)")}<h3>Lids</h3><p>See (srfi 901 lids).</p>${entry("(lid size)")}`;
    const line = /Exported by .*lids/;
    expect((await textWith(html, { lid }))[0]).not.toMatch(line);
    expect((await textWith(html, { lid }, { to: "man" }))[0]).toMatch(line);
  });

  test("notation that a description lists goes below its entry", async () => {
    const lid = { importable: false, notation: { label: "clause", of: "jar-do" } };
    const html = `${entry("(jar-do jar)")}<ul><li>${entry("(lid size)")}</ul>`;
    expect((await textWith(html, { lid }))[0]).toMatch(/^### `jar-do`[^]*^#### `lid`/m);
    expect((await textWith(body, { lid }))[0]).toMatch(/^### `lid`/m);
  });
});

test("a reference keeps the sections of its entries, and the tables that they need", async () => {
  const table = "<table><tr><th>Lid<th>Size<tr><td>cork<td>3</table>";
  const body = `<h2>Notation</h2>${table}<h2>Remarks</h2><p>Unneeded.</p>
    <h2>Opening</h2><p>All take a jar.</p>${entry("(jar-open jar)", 'See <a href="#lids">lids</a>.')}
    <h1 id="lids">Lids</h1>${table}<h1>Survey</h1>${table}`;
  const text = await textOf(srfi(body), { reference: true });
  expect(headingsOf(text).slice(1)).toEqual([
    "## Specification",
    "### Notation",
    "### Opening",
    "#### `jar-open`",
    "## Lids",
    "## Copyright",
  ]);
  expect(text).toContain("(import (srfi 901))");
  expect(text).toContain("All take a jar.");
  expect(text).toContain("[lids](#lids)");
});

test("a notice without a heading is given once", async () => {
  const text = await textOf(srfi("<p>Text.</p>").replace("<h1>Copyright</h1>", "<hr>"));
  expect(text.split("Copyright (C) Kim")).toHaveLength(2);
});

describe("a spec file", () => {
  test.each([
    ["(or (values * *) (values))", "two values or no values"],
    ["(or integer? #f)", "integer or #f"],
    ["(values list? * ...)", "list, any value ..."],
    ["(values * ...)", "any number of values"],
    ["undefined", "unspecified"],
  ])("returns %s as %s", (written, words) => expect(resultInWords(written)).toBe(words));

  test("of one's own is a page with a title and a list, and no warning", () => {
    const folder = scratch({
      "my.jars.scm": `(((name . "jar-ref") (signature lambda ((integer? k)) (or pair? #f))
                        (desc . "Returns item \`k\`.")))`,
    });
    const { stdout, stderr } = srfidoc(["render", `${folder}/my.jars.scm`]);
    expect(stderr).toBe("");
    expect(stdout.split("\n\n")).toEqual([
      "# The (my jars) library",
      "- [`jar-ref`](#jar-ref) (procedure): Returns item `k`.",
      '<a id="jar-ref"></a>',
      "## `jar-ref`",
      "*Procedure*",
      "```scheme\n(jar-ref k) → pair or #f\n```",
      "Returns item `k`.",
      "`k` satisfies `integer?`.\n",
    ]);
  });
});
