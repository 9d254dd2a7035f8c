import { describe, expect, test } from "vitest";
import { followRenamedAnchors } from "../../src/cli/render/renamed-anchors.js";
import { createDescriber } from "../../src/spec/description.js";
import { bodyOf, fenced, filesOf, macro, specificationOf } from "./helpers.js";

describe("a signature in the middle of", () => {
  test("a sentence has its heading above the sentence", async () => {
    const html = `<p>The form</p>${macro("(with-jar jar body)")}<p>opens the jar.</p>`;
    expect(await specificationOf(html)).toEqual([
      "### `with-jar`",
      "*Syntax*",
      "The form",
      fenced("(with-jar jar body)"),
      "opens the jar.",
    ]);
  });

  test("a grammar stays in its rule", async () => {
    const html = `<pre>&lt;jar form&gt; -&gt;</pre>${macro("(with-jar jar body)")}<p>Opens it.</p>`;
    expect((await specificationOf(html)).slice(0, 3)).toEqual([
      "### `with-jar`",
      "*Syntax*",
      fenced("<jar form> ->\n  (with-jar jar body)", ""),
    ]);
  });

  test("its own description gets no second heading", async () => {
    const html = `${macro("(with-jar jar body)")}<p>Opens the jar for the body.</p>
      <p>With a lid:</p>${macro("(with-jar jar lid body)")}`;
    expect((await specificationOf(html)).slice(-3)).toEqual([
      "Opens the jar for the body.",
      "With a lid:",
      fenced("(with-jar jar lid body)"),
    ]);
  });
});

test.each(["There are the following forms:", "The macros are as follows:", "Jars are sealed."])(
  "%s stays above the first entry",
  async (words) => {
    const html = `<p>${words}</p>${macro("(with-jar jar body)")}<p>Opens it.</p>`;
    expect((await specificationOf(html)).slice(0, 2)).toEqual([words, "### `with-jar`"]);
  },
);

test("a tag that only repeats the kind is dropped", async () => {
  const html = `${macro("(with-jar jar body)")}<p>[Syntax]</p><p>Opens it.</p>`;
  expect((await specificationOf(html)).slice(2)).toEqual([
    fenced("(with-jar jar body)"),
    "Opens it.",
  ]);
});

describe("a code block is made of", () => {
  test("a grammar in a table", async () => {
    const html = `<table><tr><td>&lt;lid&gt;<td>--&gt;<td><code>cork</code>
      <tr><td><td>|<td><code>(screw n)</code></table>`;
    expect(await bodyOf(html, "gfm")).toBe(fenced("<lid> --> cork\n      |   (screw n)", ""));
  });

  test("a grammar with line breaks", async () => {
    const html = "<p>⟨<i>lid</i>⟩ ⟶<br>&nbsp;&nbsp;⟨<i>cork</i>⟩<br>| <code>(screw)</code></p>";
    expect(await bodyOf(html, "gfm")).toBe(fenced("⟨lid⟩ ⟶\n  ⟨cork⟩\n| (screw)", ""));
  });

  test("a column of code", async () => {
    const html = "<table><tr><td><code>(a 1)</code><tr><td><code>(b 2)</code></table>";
    expect(await bodyOf(html, "gfm")).toBe(fenced("(a 1)\n(b 2)"));
  });
});

test("an address that is spelled out is no link", async () => {
  const html = `<p><a href="mailto:kim at example dot org">Kim</a>,
    <a href="mailto:lee@example.org">Lee</a></p>`;
  expect(await bodyOf(html)).toBe("Kim, [Lee](mailto:lee@example.org)");
});

test("a link from another page follows a renamed anchor", () => {
  const files = [
    { path: "srfi-901.md", text: '## `jar?`\n\n<a id="to-jar"></a><a id="lid"></a>' },
    { path: "srfi-902.md", text: "[a](srfi-901.md#jar) [b](srfi-901.md#lid)" },
    { path: "srfi-902/cork.md", text: "[a](../srfi-901.md#jar)" },
  ];
  followRenamedAnchors(files);
  expect(files.slice(1).map(({ text }) => text)).toEqual([
    "[a](srfi-901.md#to-jar) [b](srfi-901.md#lid)",
    "[a](../srfi-901.md#to-jar)",
  ]);
});

test("the summary of a spec's entry comes after its list of cases", () => {
  const text =
    "For each lid,\n* If `lid` is cork, it is pulled.\n\nThe `pry` form returns the jar.";
  expect(createDescriber([text])(text, "pry").summary).toBe("The pry form returns the jar.");
});

test("lists of one item each are one list", async () => {
  expect(await bodyOf("<ul><li>a</ul><ul><li>b</ul><ul><li>c</ul>")).toBe("- a\n- b\n- c");
});

test("a lone item keeps the number that was typed into it", async () => {
  expect(await bodyOf("<ul><li>1. a</ul>")).toBe("- 1\\. a");
});

test("a row of names in one piece of code is a link each", async () => {
  const entries = ["pry", "seal"].map((name) => `${macro(`(${name} jar)`)}<p>Does it.</p>`);
  const [index] = await specificationOf(`<p>Index: <code>pry seal</code>.</p>${entries.join("")}`);
  expect(index).toBe("Index: [`pry`](#pry) [`seal`](#seal).");
});

test("a notice in several parts stays whole", async () => {
  const [{ text }] = await filesOf(`<h1>Jars</h1><h2>Text</h2><p>Words.</p><h2>Copyright</h2>
    <h3>Text copyright</h3><p>Kim's.</p><h3>Code copyright</h3><p>Lee's.</p>`);
  expect(text).toContain(
    "## Copyright\n\n**Text copyright**\n\nKim's.\n\n**Code copyright**\n\nLee's.\n\nSource:",
  );
});

test("a signature that is shown as an example leaves the heading to its entry", async () => {
  const form = macro("(with-jar jar body)");
  const html = `<p>For example:</p>${form}<p>Lids differ.</p><h3>Forms</h3>${form}<p>Opens it.</p>`;
  expect((await specificationOf(html)).slice(0, 5)).toEqual([
    "For example:",
    fenced("(with-jar jar body)"),
    "Lids differ.",
    "### Forms",
    "#### `with-jar`",
  ]);
});

test("red text, which marks a change, is bold", async () => {
  expect(await bodyOf("<p>Jars are <font color=red>never</font> full.</p>")).toBe(
    "Jars are **never** full.",
  );
});

test("a part of other names is no link", async () => {
  const entry = `${macro("(jar x)")}<p>Makes one.</p>`;
  const [text] = await specificationOf(`<p>All names end with <code>jar</code>.</p>${entry}`);
  expect(text).toBe("All names end with `jar`.");
});

test("a form that prose alone specifies is headed where it is brought in", async () => {
  const blocks = await specificationOf(`${macro("(jar-is a b)")}<p>Compares.</p>
    <h3>Blanks</h3><p>A blank may stand in <code>jar-not</code> too.</p>
    <h3>Denial</h3><p>This SRFI also provides the <code>jar-not</code> form, which denies.</p>`);
  expect(blocks.indexOf("#### `jar-not`")).toBeGreaterThan(blocks.indexOf("### Denial"));
});
