import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { extractText, root } from "../helpers.js";
import { describerOf } from "../../src/extract/descriptions/describer.js";
import { bodyOf, fenced, filesOf, macro, specificationOf } from "./helpers.js";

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

const term = (form, words) => `<dt><code class="def proc">${form}</code></dt><dd>${words}</dd>`;

async function descriptionsOf(html) {
  const extraction = await extractText(`<h2>Specification</h2>${html}`);
  const { description } = describerOf(extraction);
  return Object.fromEntries(extraction.definitions.map((each) => [each.name, description(each)]));
}

describe("text with a head that defines no name", () => {
  const labelled = (head, words) => `<p>${head} &nbsp;<i>pattern</i><br>${words}</p>`;

  test.each([
    [
      `${OPEN}<p><i>Adding a kind of lid</i>. Write a macro.</p>`,
      ["### Adding a kind of lid", "Write a macro."],
    ],
    [
      `<dl>${term("(jar-open jar)", "Opens it.")}<dt>&lt;your opener&gt;<dd>Write one.</dl>`,
      ["### &lt;your opener>", "Write one."],
    ],
  ])("is a section of its own: %s", async (html, blocks) => {
    expect(await specificationOf(html)).toEqual([...OPEN_BLOCKS, ...blocks]);
    expect(await descriptionsOf(html)).toEqual({ "jar-open": "Opens it." });
  });

  test("may be a call of an object", async () => {
    const html = `${procedure("(counter? obj)")}<p>Tests for a counter.</p>
      <p><code>(</code><em>counter step</em><code>)</code></p><p>Adds the step.</p>`;
    expect(await bodyOf(`${html}<h2>Notes</h2>`)).toContain(
      `### Calling *counter*\n\n${fenced("(counter step)")}\n\nAdds the step.`,
    );
    const extraction = await extractText(html, "draft.html", { markedOnly: true });
    expect(describerOf(extraction).description(extraction.definitions[0])).toBe(
      "Tests for a counter.",
    );
  });

  test("may be known by its label", async () => {
    const named = labelled('<code class="def syntax">(lid size)</code>', "Matches a lid.");
    const html = named + labelled("⟨name⟩", "Matches anything.");
    expect((await specificationOf(html)).slice(-2)).toEqual([
      "### ⟨name⟩ *pattern*",
      "Matches anything.",
    ]);
  });

  test("is the entry's where it calls a parameter", async () => {
    const html = `${OPEN}<p><code>(</code><em>jar turns</em><code>)</code></p><p>Twists it.</p>`;
    expect((await descriptionsOf(html))["jar-open"]).toContain("Twists it.");
  });
});

describe("the text after an indented description", () => {
  const LIST = `<dl>${term("(jar-open jar)", "Opens it.")}${term("(jar-shut jar)", "Shuts it.")}</dl>`;

  test("is ruled off", async () => {
    const blocks = await specificationOf(`${LIST}<p>Glass is brittle.</p>`);
    expect(blocks.slice(-3)).toEqual(["Shuts it.", "---", "Glass is brittle."]);
  });

  test("goes on with the description where it names the entry", async () => {
    const found = await descriptionsOf(`${LIST}<p>Do not call jar-shut twice.</p>`);
    expect(found["jar-shut"]).toBe("Shuts it.\n\nDo not call jar-shut twice.");
  });

  test("goes to the entry before where it tells of that", async () => {
    const found = await descriptionsOf(`${LIST}<p>jar-open is slow.</p>`);
    expect(found["jar-open"]).toMatch(/^Opens it\.[^]*is slow\.$/);
    expect(found["jar-shut"]).toBe("Shuts it.");
  });

  test("is all the entry's under its own heading", async () => {
    const html = `<h3><code class="def proc">(jar-open jar)</code></h3>
      <blockquote>Opens it with a twist.</blockquote><p>Glass is brittle.</p>`;
    expect((await descriptionsOf(html))["jar-open"]).toContain("Glass is brittle.");
  });
});

test("a paragraph that introduces two entries describes both, and heads the first", async () => {
  const words = "jar-shut and jar-seal keep the air out.";
  const html = `${OPEN}<p>${words}</p>${procedure("(jar-shut jar)")}<p>Shuts it.</p>
    ${procedure("(jar-seal jar)")}<p>Seals it.</p>`;
  expect(await descriptionsOf(html)).toEqual({
    "jar-open": "Opens it.",
    "jar-shut": `${words}\n\nShuts it.`,
    "jar-seal": `${words}\n\nSeals it.`,
  });
  expect((await specificationOf(html)).slice(3, 8)).toEqual([
    "Opens it.",
    "### `jar-shut`",
    "*Procedure*",
    fenced("(jar-shut jar)"),
    words,
  ]);
});

test("where text comes before its signatures, it is none of those above", async () => {
  const html = `<p>The following make jars.</p>${procedure("(jar)")}${procedure("(jar-copy jar)")}
    <p>A lid has parts.</p>${procedure("(lid-rim lid)")}${procedure("(lid-top lid)")}`;
  expect(await descriptionsOf(html)).toMatchObject({
    jar: "The following make jars.",
    "lid-rim": "A lid has parts.",
  });
});

test("the opening of a section stays above a long list of signatures", async () => {
  const forms = ["jar", "jar-a", "jar-b", "jar-c"].map((name) => procedure(`(${name} x)`));
  const blocks = await specificationOf(`<h3>Jars</h3><p>A jar is a list.</p>${forms.join("")}`);
  expect(blocks.slice(0, 2)).toEqual(["### Jars", "A jar is a list."]);
});

test("a C prototype that shares a description opens it", async () => {
  const html = `<dl><dt><code>int JAR_OPEN(jar j)</code></dt>${term("(jar-open jar)", "Opens it.")}</dl>`;
  expect(await specificationOf(html)).toEqual(OPEN_BLOCKS.toSpliced(3, 0, "`int JAR_OPEN(jar j)`"));
});

test("a name heads the parts of its entry, in place of “Syntax”", async () => {
  const html = `<h3>Opening</h3><h4>Syntax</h4>${OPEN}<h4>Description</h4><p>Twists.</p>`;
  const headings = (await specificationOf(html)).filter((block) => block.startsWith("#"));
  expect(headings).toEqual(["### Opening", "#### `jar-open`", "##### Description"]);
});

test("signatures in an inner numbered list leave the outer one whole", async () => {
  const inner = `<ol><li><code class="def proc">(jar-open jar)</code></li></ol>`;
  const html = `<ol><li>It has a lid.</li><li><p>It has:</p>${inner}<p>No more.</p></li></ol>`;
  expect((await specificationOf(html)).slice(-4)).toEqual([
    ...OPEN_BLOCKS.slice(0, 3),
    "See item 2 of the numbered list above.",
  ]);
});

test("a library that has only some names of an entry says which", async () => {
  const [{ text }] = await filesOf(`<h1>SRFI 901: Jars</h1><h2>Specification</h2>
    <p><code>jar-open</code> is also exported by <code>(srfi 901 tin)</code>.</p><h3>Lids</h3>
    ${procedure("(jar-open jar)")}${procedure("(jar-shut jar)")}<p>Move the lid.</p>`);
  expect(text).toContain("`(srfi 901 tin)` exports `jar-open`.");
  expect(text).not.toContain("Exported by");
});

test("a renamed twin is told apart from its original by its library", async () => {
  const path = join(root, "fixtures/markup/family-renamed.html");
  const [{ text }] = await filesOf(readFileSync(path, "utf8"));
  expect(text.replaceAll("\n", " ")).toContain(
    "`(srfi 998)` exports `ring-size`; `(srfi 998 chain)` exports `chain-size`.",
  );
});

test("the semantics in a part that defines one name are that name's", async () => {
  const found = await descriptionsOf(`<h3>Syntax</h3>${macro("(with-jar jar body)")}<p>A form.</p>
    <h3>History</h3><p>It is old.</p><h3>Formal semantics</h3><p>Runs the body.</p>`);
  expect(found["with-jar"]).toMatch(/^A form\.[^]*Runs the body\.$/);
});

test("a description that is only a note has the sentence above it", async () => {
  const html = `<p>The following makes jars.</p>${procedure("(jar)")}<p>Note that it is slow.</p>`;
  expect((await descriptionsOf(html)).jar).toBe(
    "The following makes jars.\n\nNote that it is slow.",
  );
});

test("text before its signatures may end in code", async () => {
  const html = `<h3>Jars</h3><p>The following make jars.</p>
    ${["a", "b", "c", "d"].map((each) => procedure(`(jar-${each})`)).join("")}
    <p>A lid has parts.</p><pre>1 2</pre>${procedure("(lid-rim lid)")}`;
  expect((await descriptionsOf(html))["lid-rim"]).toContain("A lid has parts.");
  expect((await specificationOf(html)).join("\n")).toMatch(/# `lid-rim`\n.*\nA lid has parts/);
});

test("the semantics of a form are not those of the helpers shown before them", async () => {
  const html = `${macro("(with-jar jar body)")}<p>The body must not be empty.</p>
    ${macro("(with-lid lid)")}<p>Semantics: with-jar runs the body.</p>`;
  expect((await specificationOf(html)).slice(-2)).toEqual([
    "### Semantics",
    "with-jar runs the body.",
  ]);
  expect((await descriptionsOf(html))["with-jar"]).toContain("runs the body.");
});

test("the condition on which a name is there goes under its heading", async () => {
  const html = `${OPEN}<p>If jars have lids:</p>${procedure("(jar-shut jar)")}<p>Shuts it.</p>`;
  expect((await specificationOf(html)).slice(4, 7)).toEqual([
    "### `jar-shut`",
    "*Procedure*",
    "If jars have lids:",
  ]);
});
