import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { extractText, root } from "../helpers.js";

const SPECIFICATION = "<h1>998: Rings</h1><h2>Specification</h2>";
const entry = (signature) => `<p>Procedure: <code>${signature}</code></p>`;
const index = async (html) => toDocument(await extractText(SPECIFICATION + html));
const byName = ({ definitions }) =>
  Object.fromEntries(definitions.map((each) => [each.name, each]));
const fixture = async (name) =>
  byName(toDocument(await extractText(readFileSync(join(root, "fixtures/markup", name), "utf8"))));

describe("a description", () => {
  const cases = {
    "ends at the next entry": [
      `${entry("(a-b x)")}<p>One.</p><p>Two.</p>${entry("(c-d)")}`,
      "One.\n\nTwo.",
    ],
    "ends at a heading": [`${entry("(a-b x)")}<p>One.</p><h3>More</h3><p>Two.</p>`, "One."],
    "ends with its list": [`<dl><dt>${entry("(a-b x)")}<dd>One.</dl><p>Two.</p>`, "One."],
    "takes in an example just after its list": [
      `<dl><dt>${entry("(a-b x)")}<dd>One.</dl><pre>(a-b 1)</pre><p>Two.</p>`,
      "One.\n\n```scheme\n(a-b 1)\n```",
    ],
    "is not cut by a table that repeats its signature": [
      `${entry("(a-b x)")}<p>Returns x.</p><table><tr><td><code>a-b <var>x</var> -> y</code><td>Odd.<tr><td>z<td>z</table>`,
      expect.stringContaining("Odd."),
    ],
    "is not an empty cell": [
      `<table><tr><td>${entry("(a-b x)")}<td><tr><td>z</table><p>One.</p>`,
      expect.stringContaining("One."),
    ],
    "ends with its indentation": [
      `${entry("(a-b x)")}<blockquote>Does all this.</blockquote><p>Two.</p>`,
      "Does all this.",
    ],
    "leaves out the lead into the next entry": [
      `${entry("(a-b x)")}<p>One.</p><p>These are slow:</p>${entry("(c-d)")}`,
      "One.",
    ],
    "starts on the signature's line": [
      "<ul><li>Procedure: <code>(a-b x)</code>: Does it.</ul><p>Two.</p>",
      "Does it.",
    ],
    "is shared across an elision": [
      `${entry("(a-b x)")}<p>...</p>${entry("(c-d)")}<p>One.</p>`,
      "One.",
    ],
    "comes from above when nothing follows": [
      `<p>It can be asked for with:</p>${entry("(a-b)")}`,
      "It can be asked for with:",
    ],
  };
  test.each(Object.entries(cases))("%s", async (_, [html, description]) => {
    expect(byName(await index(html))["a-b"].description).toEqual(description);
  });

  test("takes in the subheadings of its own heading", async () => {
    const html =
      "<h3><code>(a-b <var>x</var>)</code></h3><p>Returns x.</p><h4>Errors</h4><p>None.</p><h3>Next</h3>";
    expect(byName(await index(html))["a-b"].description).toMatch(
      /^Returns x\.[^]*Errors[^]*None\.$/,
    );
  });

  test("is its own row of a table", async () => {
    expect((await fixture("table.html"))["ring-or"].description).toBe("The beads of any.");
  });
});

describe("a definition", () => {
  test("gathers the signatures of its name", async () => {
    const { definitions } = await index(
      `${entry("(a-b x)")}<p>One.</p>${entry("(a-b x y z)")}<p>Two.</p>`,
    );
    expect(definitions).toMatchObject([
      { arity: { min: 1, max: 3 }, signatures: [{ text: "(a-b x)" }, { text: "(a-b x y z)" }] },
    ]);
  });

  test("knows its section, anchor, URL and position", async () => {
    const html = `<h3 id="old">Old</h3><h3 id="new">New</h3>\n${entry("(a-b)")}<p id="aside">One.</p><a name="c-d"></a>${entry("(c-d)")}<p>Two.</p>${entry("(e-f)")}`;
    const found = byName(await index(html));
    expect(found["a-b"]).toMatchObject({
      section: ["Specification", "New"],
      url: "https://srfi.schemers.org/srfi-998/srfi-998.html#new",
      position: { line: 2, column: 22 },
    });
    expect([found["c-d"].anchor, found["e-f"].anchor]).toEqual(["c-d", "new"]);
  });

  test("is kept, with a diagnostic, when its brackets are broken", async () => {
    const { definitions, diagnostics } = await index(`${entry("(a-b x [y)")}<p>One.</p>`);
    expect(definitions[0].signatures[0].text).toBe("(a-b x [y])");
    expect(diagnostics).toMatchObject([{ code: "unclosed-bracket", position: { line: 1 } }]);
  });

  test("leaves out parameters that are struck out", async () => {
    const { definitions } = await index(`${entry("(a-b <s>n</s> x)")}<p>One.</p>`);
    expect(definitions[0].signatures[0].text).toBe("(a-b x)");
  });

  test("may have the name of a property of every object", async () => {
    const names = ["constructor", "__proto__", "toString"];
    const { definitions } = await index(
      names.map((name) => `<p class="proc def">(${name} x)</p><p>One.</p>`).join(""),
    );
    expect(definitions.map(({ name }) => name)).toEqual(names);
  });

  test.each([
    ["<h3>Syntax</h3>", "Does it.", "syntax"],
    ["<p>The following macros are new.</p>", "Does it.", "syntax"],
    ["", "This macro does it.", "syntax"],
    ["", "Does it. Use the <code>a-b</code> macro.", "syntax"],
    ["", "Does it.", "procedure"],
  ])("after %j and before %j is a %s", async (lead, description, kind) => {
    const { definitions } = await index(
      `${lead}<p><code>(a-b <var>x</var>)</code></p><p>${description}</p>`,
    );
    expect(definitions[0].kind).toBe(kind);
  });

  test("has the grammar of its syntactic variables", async () => {
    expect((await fixture("grammar.html"))["let-ring"].subsignatures).toEqual([
      {
        name: "bead spec",
        signature: { type: "pattern", patterns: ["(<name> <place>)", "(top <name>)"] },
      },
      { name: "place", signature: { type: "pattern", patterns: ["first", "last"] } },
    ]);
  });
});

describe("a family's member", () => {
  test("records its family, and has its own signature", async () => {
    expect((await fixture("family-placeholder.html"))["redring-ref"]).toMatchObject({
      family: { template: "HUEring-ref", placeholder: "HUE", value: "red" },
      signatures: [{ text: "(redring-ref redring k)" }],
    });
  });

  test("is in the library that its renaming gives", async () => {
    const found = await fixture("family-renamed.html");
    expect([found["ring-size"].library, found["chain-size"].library]).toEqual([
      "(srfi 998)",
      "(srfi 998 chain)",
    ]);
  });
});

describe("a library", () => {
  test("covers the section that says so", async () => {
    const lead = "<p>The following are provided by <code>(srfi 998 extra)</code>.</p>";
    const { definitions } = await index(
      `<h3>Extra</h3>${lead}${entry("(a-b)")}<p>One.</p><h3>Rest</h3>${entry("(c-d)")}`,
    );
    expect(definitions.map(({ library }) => library)).toEqual(["(srfi 998 extra)", "(srfi 998)"]);
  });

  test("covers the names listed under it", async () => {
    const list =
      "<dl><dt>Library <code>(srfi :998 rings io)</code><dd><code>c-d</code>, <code>e-f</code></dl><h3>All</h3>";
    const found = byName(await index(`${list}${entry("(a-b)")}${entry("(c-d)")}`));
    expect([found["a-b"].library, found["c-d"].library]).toEqual([
      "(srfi 998)",
      "(srfi :998 rings io)",
    ]);
  });
});
