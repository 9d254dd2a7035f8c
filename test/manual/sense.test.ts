// What a page says by its looks alone has to survive in a manual.
import { describe, expect, test } from "vitest";
import { bodyOf, fenced, filesOf, macro, specificationOf } from "./helpers.js";

const procedure = (form) => `<p><code class="def proc">${form}</code></p>`;

describe("styles", () => {
  test.each([
    ["markdown", "Jars <ins>and pots</ins>."],
    ["asciidoc", "Jars [.underline]##and pots##."],
    ["texinfo", "Jars [added: and pots]."],
    ["man", "Jars [added: and pots]."],
    ["svnwiki", "Jars [added: and pots]."],
  ])("%s marks added text", async (to, expected) => {
    expect(await bodyOf("<p>Jars <ins>and pots</ins>.</p>", to)).toContain(expected);
  });

  test("small print is kept only where the text gives it a meaning", async () => {
    const aside = "<p><small>Lids vary.</small></p>";
    expect(await bodyOf(aside)).toBe("Lids vary.");
    expect(await bodyOf(`<p>Asides are in small type.</p>${aside}`)).toContain(
      "<small>Lids vary.</small>",
    );
  });

  test("a signature in small print says so", async () => {
    const html = `<p>Old names are in small print.</p>${procedure("(jar-open jar)")}
      <p><small><code class="def proc">(open-jar jar)</code></small></p><p>Opens it.</p>`;
    expect(await specificationOf(html)).toContain(
      fenced("(jar-open jar)\n(open-jar jar)  ; small print"),
    );
  });

  test("a style sheet's red and subscripts are kept", async () => {
    const html = `<style>.new { color: red } .low { vertical-align: sub }</style>
      <p><span class="new">Seals</span> jar<span class="low">k</span>.</p>`;
    expect(await bodyOf(html)).toBe("**Seals** jar<sub>k</sub>.");
  });

  test("a name in a row of links keeps its italics", async () => {
    const link = (name) => `<a href="https://example.org/${name}">${name}</a>`;
    expect(await bodyOf(`<p><code><i>${link("a")}</i> ${link("b")}</code></p>`)).toBe(
      "*[`a`](https://example.org/a)* [`b`](https://example.org/b)",
    );
  });
});

describe("code", () => {
  test("a grammar quotes terminals that look like its own signs, and hides what is hidden", async () => {
    const html = `<p style="white-space: pre">⟨lid&hairsp;⟩ ⟶
<span style="visibility: hidden">| </span>⟨cap⟩ <code>|</code> ⟨cap⟩
| <code>cork</code></p>`;
    expect(await bodyOf(html)).toBe(fenced('⟨lid⟩ ⟶\n  ⟨cap⟩ "|" ⟨cap⟩\n| "cork"', ""));
  });

  test("a grammar that is all in one font has no quotes", async () => {
    const html = "<pre>⟨lid⟩ ⟶ <code>(⟨cap⟩)</code> <code>|</code> <code>cork</code></pre>";
    expect(await bodyOf(html)).toBe(fenced("⟨lid⟩ ⟶ (⟨cap⟩) | cork", ""));
  });

  test.each([
    ["&gt; (jar 1<br>&nbsp;&nbsp;2)<br>3", "> (jar 1\n  2)\n3"],
    ["(jar 1<br>&nbsp;&nbsp;2)", "(jar 1\n  2)"],
  ])("%s needs no markup", async (html, code) => {
    expect(await bodyOf(`<p>${html}</p>`)).toBe(fenced(code));
  });

  test("a variable of several words is bracketed where the prose speaks of it as one", async () => {
    const code = "<pre>(fill <var>old jar</var> <var>new lid</var>)</pre>";
    const prose = "<p>Puts <var>new lid</var> on <var>old jar</var>.</p>";
    expect(await bodyOf(code + prose, "gfm")).toContain("(fill ⟨old jar⟩ ⟨new lid⟩)");
    expect(await bodyOf(code, "gfm")).toContain("(fill old jar new lid)");
  });

  test("a labelled form is Scheme", async () => {
    expect(await bodyOf("<pre>syntax: (jar\n  lid)</pre>")).toBe(fenced("syntax: (jar\n  lid)"));
  });

  test("a link on a comment does not make an index of a block", async () => {
    const html = `<pre>jar ; <a href="#x">see the rule for lids</a>\n  lid</pre><p id="x">Lids.</p>`;
    expect(await bodyOf(html, "gfm")).toContain(fenced("jar ; see the rule for lids\n  lid", ""));
  });
});

describe("an entry", () => {
  test("loses the label in the margin of its signatures", async () => {
    const html = `<dl><dt><pre>syntax: (<b>with-jar</b> jar body)
        (<b>with-pot</b> pot body)</pre><dd>Opens it for the body.</dl>`;
    expect(await specificationOf(html)).toContain(
      fenced("(with-jar jar body)\n(with-pot pot body)"),
    );
  });

  test("leaves a heading of its name to the section that holds others too", async () => {
    const html = `<h3>Seal</h3>${macro("(seal jar)")}<p>Seals it.</p>${macro("(unseal jar)")}<p>Opens it.</p>`;
    expect((await specificationOf(html)).filter((block) => block.startsWith("#"))).toEqual([
      "### Seal",
      "#### `seal`",
      "#### `unseal`",
    ]);
  });
});

test("the subsections of a copyright notice stay in it", async () => {
  const [{ text }] = await filesOf(`<h1>Jars</h1><h2>Thanks</h2><p>To all.</p>
    <h2>Copyright</h2><h3>Text</h3><p>Copyright (C) Kim Example 2020.</p><h3>Code</h3><p>Free.</p>`);
  expect(text).toMatch(/To all\.\n\n## Copyright\n\n\*\*Text\*\*[^#]*\*\*Code\*\*\n\nFree\./);
});

describe("red text", () => {
  const red = (words) => `<font color="red">${words}</font>`;

  test("is one stretch of bold, however it was cut up", async () => {
    const html = `<p>${red("For any")} ${red("jar")} <var>${red("j")}</var>${red(", seal it.")}</p>`;
    expect(await bodyOf(html)).toBe("**For any jar _j_, seal it.**");
  });

  test("is explained where the text speaks of it", async () => {
    expect(await bodyOf(`<p>Changes are ${red("shown in red")}.</p>`)).toBe(
      "Changes are **shown in red (here in bold, except in code)**.",
    );
  });
});

test.each([
  ["<code>(seal </code><em>jar</em> 0), once", "`(seal jar 0)`, once"],
  ["<code>(</code><em>proc jar)</em>", "`(proc jar)`"],
  ["a bracket (<code>(</code>) <em>opens</em> it", "a bracket (`(`) *opens* it"],
])("the form in %s ends at its parenthesis", async (html, expected) => {
  expect(await bodyOf(`<p>Use ${html}.</p>`)).toBe(`Use ${expected}.`);
});

test("a first row that alone has header cells is the header", async () => {
  const html = "<table><tr><th>jar<td>lid<tr><td>a<td>b<tr><td>c<td>d</table>";
  expect(await bodyOf(html, "gfm")).toMatch(/^\| jar \| lid \|\n\| ---/);
});

test("blocks of code in a list without markers get none", async () => {
  const html = '<ul style="list-style: none"><li><pre>(jar\n 1)</pre></ul>';
  expect(await bodyOf(html)).toBe(fenced("(jar\n 1)"));
});

test("descriptions of one name each share a line", async () => {
  const html = "<dl><dt><code>jar</code><dd><code>lid</code><dd><code>seal</code></dl>";
  expect(await bodyOf(html)).toBe("- `jar`<br />\n  `lid`, `seal`");
});

test.each([
  ["Use <code>seal</code> twice.", true],
  ["This SRFI's <code>seal</code> is safe.", true],
  ["Kim's <code>seal</code> is safe.", false],
  ["Common Lisp, which also has <code>seal</code>, is older.", false],
  ["It is like <code>seal</code> from SRFI 1.", false],
  ["The <code>seal</code> type is opaque.", false],
  ["All <code>seal</code>s are opaque.", false],
])("%s links the name: %s", async (words, isLinked) => {
  const blocks = await specificationOf(`<p>${words}</p>${procedure("(seal jar)")}<p>Seals it.</p>`);
  expect(blocks.join().includes("(#seal)")).toBe(isLinked);
});

test("a rationale between two entries belongs to the first", async () => {
  const html = `${macro("(seal jar)")}<p>Seals it.</p><h3>Rationale</h3><p>Jam keeps.</p>
    ${macro("(unseal jar)")}<p>Opens it.</p>`;
  expect((await specificationOf(html)).filter((block) => block.startsWith("#"))).toEqual([
    "### `seal`",
    "#### Rationale",
    "### `unseal`",
  ]);
});

test("a note that amends the text stays at the top when the history moves", async () => {
  const [{ text }] = await filesOf(`<h1>SRFI 901: Jars</h1><h2>Status</h2>
    <p>This SRFI is currently in <em>final</em> status.</p><ul><li>Received: 2020-01-02
    <li>Post-finalization note added on 2021-03-04: the author recommends that every jar have a lid.</ul>
    <h2>Abstract</h2><p>Jars.</p>`);
  expect(text).toMatch(/Post-finalization[^]*## Abstract[^]*Received/);
});

test("AsciiDoc's index terms stay off the line that opens a block of code", async () => {
  const html = `${procedure("(jar-open jar)")}${macro("(with-jar jar body)")}<p>Open it.</p>`;
  expect(await bodyOf(html, "asciidoc")).toContain(
    "\n\nindexterm:[jar-open] indexterm:[with-jar]\n\n[source,scheme]\n----",
  );
});
