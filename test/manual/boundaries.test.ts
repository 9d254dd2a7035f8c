import { describe, expect, test } from "vitest";
import { extractText } from "../helpers.js";
import { describerOf } from "../../src/extract/descriptions/describer.js";
import { bodyOf, fenced, macro, specificationOf } from "./helpers.js";

const procedure = (form) => `<p><code class="def proc">${form}</code></p>`;
const OPEN = `${procedure("(jar-open jar)")}<p>Opens it.</p>`;
const OPEN_BLOCKS = ["### `jar-open`", "*Procedure*", fenced("(jar-open jar)"), "Opens it."];

describe("the text that brings in the next entry", () => {
  test.each([
    "☞ The following procedures shut jars.",
    "These predicates test a lid.",
    "The procedures below shut jars.",
    "The syntax",
    "A <code>jar-shut</code> form has the following syntax.",
    "The <code>jar-shut</code> form is rare.</p><p>A <code>jar-shut</code> form has the following syntax.",
  ])("is no part of the description above: %s", async (words) => {
    const html = `<h2>Specification</h2>${OPEN}<p>${words}</p>${macro("(jar-shut jar)")}<p>Shuts it.</p>`;
    const extraction = await extractText(html);
    expect(describerOf(extraction).description(extraction.definitions[0])).toBe("Opens it.");
  });

  test("is ruled off where only headings end a definition", async () => {
    const next = `${procedure("(jar-shut jar)")}<p>Shuts it.</p>`;
    const blocks = await specificationOf(`${OPEN}<p>The following procedures shut.</p>${next}`);
    expect(blocks.slice(3, 7)).toEqual([
      "Opens it.",
      "---",
      "The following procedures shut.",
      "### `jar-shut`",
    ]);
  });

  test("describes an entry that has no other text", async () => {
    const html = `${OPEN}<p>The following procedure shuts it.</p>${procedure("(jar-shut jar)")}`;
    expect(await specificationOf(html)).toEqual([
      ...OPEN_BLOCKS,
      "### `jar-shut`",
      "*Procedure*",
      fenced("(jar-shut jar)"),
      "The following procedure shuts it.",
    ]);
  });

  test("goes under its heading, with a list that the sentence runs through", async () => {
    const list = "<ol><li>it has a lid, and</li><li>this is available:</li></ol>";
    const html = `<p>For each jar,</p>${list}${procedure("(jar-lid jar)")}<p>where all is well.</p>`;
    expect(await specificationOf(html)).toEqual([
      "### `jar-lid`",
      "*Procedure*",
      "For each jar,",
      "1. it has a lid, and\n2. this is available:",
      fenced("(jar-lid jar)"),
      "where all is well.",
    ]);
  });
});

describe("a name heads only once", () => {
  test("the forms of a macro", async () => {
    const html = `${macro("(jar)")}<p>An empty one.</p>${macro("(jar item)")}<p>A full one.</p>`;
    expect(await specificationOf(html)).toEqual([
      "### `jar`",
      "*Syntax*",
      fenced("(jar)"),
      "An empty one.",
      fenced("(jar item)"),
      "A full one.",
    ]);
  });

  test("a section that is named after it", async () => {
    expect(await specificationOf(`<h3>jar-open</h3><p>Jars have lids.</p>${OPEN}`)).toEqual(
      OPEN_BLOCKS.toSpliced(2, 0, "Jars have lids."),
    );
  });
});

test("a label is taken off the lines of a block of signatures", async () => {
  const html = "<pre>procedure: (jar-lid jar)\nprocedure: (jar-rim jar)</pre><p>Return a part.</p>";
  expect((await specificationOf(html)).join("\n")).not.toContain("procedure:");
});

test("a library is no link to the procedure of its name", async () => {
  const blocks = await specificationOf(`<p>It is in the <code>jar-open</code> library.</p>${OPEN}`);
  expect(blocks[0]).toBe("It is in the `jar-open` library.");
});

test.each([
  ["<p>(jar 1) =&gt; (1)<br>(jar) =&gt; #f</p>", fenced("(jar 1) => (1)\n(jar) => #f")],
  ["<p>(a rule) =&gt; so it is said.</p>", "(a rule) => so it is said."],
  ["<pre>(jar 1 2)</pre><pre>⇒ (1\n   2)</pre>", fenced("(jar 1 2)\n⇒ (1\n   2)")],
  ["<dl><dt>⟨jar⟩<dd>::= ⟨lid⟩<dd>| ⟨rim⟩</dl>", fenced("⟨jar⟩ ::= ⟨lid⟩\n    | ⟨rim⟩", "")],
  ["<dl><dt>Examples:<dd><pre>(jar)</pre></dl>", `Examples:\n\n${fenced("(jar)")}`],
  ["<ul><li>a<li><ul><li>b</ul></ul>", "-   a\n    - b"],
  ['<pre>(<a href="https://example.org/car">car</a> jar)</pre>', fenced("(car jar)")],
])("%s reads well on GitHub", async (html, markdown) => {
  expect(await bodyOf(html, "gfm")).toBe(markdown);
});
