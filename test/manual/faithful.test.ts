import { describe, expect, test } from "vitest";
import { entry, h, indexJars, p, pre } from "../extract/jars.js";
import { filesOf } from "./helpers.js";

async function manualOf(parts, to = "gfm") {
  const html = `<h1>SRFI 901: Jars</h1><h2>Specification</h2>${parts.join("\n")}`;
  return (await filesOf(html, { to }))[0].text;
}

const def = (form, kind = "proc") => `<code class="def ${kind}">${form}</code>`;
const namesIn = async (parts) => Object.keys(await indexJars(parts));

describe("a manual keeps", () => {
  test.each([
    ["gfm", "(jar-2 x)\n...\n(jar-9 x)"],
    ["texinfo", "goes on from @code{jar-2} to @code{jar-9}"],
    ["svnwiki", "goes on from {{jar-2}} to {{jar-9}}"],
    ["man", "The series goes on from"],
  ])("an ellipsis between signatures, in %s", async (to, expected) => {
    const series = `<p>${def("(jar-2 x)")}<br>...<br>${def("(jar-9 x)")}</p>`;
    expect(await manualOf([series, p("These pick a jar.")], to)).toContain(expected);
  });

  test("a signature that stands apart from the others of its name", async () => {
    const head = `<dt><code>(jar-do &lt;a&gt; &lt;b&gt; &lt;c&gt;) </code>MACRO<code><br>
(jar-do &lt;a&gt;  &lt;b&gt;)<br>
(jar-do &lt;a&gt;)</code></dt>`;
    const text = await manualOf([`<dl>${head}<dd><p>Does it.</p></dd></dl>`]);
    expect(text).toContain("(jar-do <a> <b> <c>)");
  });

  test("a numbered list whole, under the heading of its first item", async () => {
    const item = (title, form) => `<li>${title}<p>${def(form, "syntax")}</p><p>Binds.</p></li>`;
    const items = item("Plain", "(jar-let body)") + item("Named", "(jar-let name body)");
    const text = await manualOf([`<ol>${items}</ol>`]);
    expect(text).toMatch(/# `jar-let`\n[^#]*\n1\. +Plain[^#]*\n2\. +Named/);
  });

  test("the numbers of items that define notation", async () => {
    const form = (text) => `<li><p>${def(text, "syntax notation")}</p><p>Binds it.</p></li>`;
    const list = `<ol><li>A name.</li>${form("(lid size)")}<li>A pair.</li></ol>`;
    const parts = [`<p>${def("(jar-do clause ...)", "syntax")}</p>`, p("Loops."), list];
    const text = await manualOf(parts);
    expect(text).toMatch(/1\. +A name[^#]*2\. [^#]*3\. +A pair/);
    expect(text).not.toContain("# `lid`");
    expect(text).toContain('<a id="lid">');
    expect(await manualOf(parts, "svnwiki")).toMatch(/\(lid size\)<\/[^]*See item 2 of/);
  });

  test("a description with its procedure, though it lists constants", async () => {
    const listing =
      "Opens it. The mode is one of the following constants: `jar/read`, `jar/write`.";
    const text = await manualOf([entry("(jar-open mode)", listing)]);
    expect(text).toMatch(/# `jar-open`[^#]*Opens it[^]*# `jar\/read`[^#]*See \[`jar-open`\]/);
  });

  test("another language's name unlinked", async () => {
    const text = await manualOf([
      entry("(jar-size x)"),
      entry("(jar-a x)", "Like Common Lisp `jar-size`."),
      entry("(jar-b x)", "Like `jar-size`."),
    ]);
    expect(text).toContain("Like Common Lisp `jar-size`.");
    expect(text).toContain("Like [`jar-size`]");
  });
});

test("a history that opens with a bare year goes to the end", async () => {
  const html = `<h1>SRFI 901: Jars</h1><h2>Status</h2>
    <p>This SRFI is currently in <em>final</em> status.</p>
    <ul><li>Received: 2004</li><li>Final: 2005-01-02</li></ul><h2>Abstract</h2><p>Jars.</p>`;
  expect((await filesOf(html))[0].text).toMatch(/## Abstract[^]*Received: 2004/);
});

describe("the index", () => {
  test.each(["=&gt;", "...", "_"])("reads %s with a label as a keyword", async (sign) => {
    const index = await indexJars([
      `<dl><dt><code>${sign}</code> <i>auxiliary syntax</i></dt><dd>Marks it.</dd></dl>`,
    ]);
    const name = sign.replace("&gt;", ">");
    expect(index[name]).toMatchObject({ role: "auxiliary-syntax", signatures: [{ text: name }] });
  });

  test("takes a lone arrow for a keyword only in a section on them", async () => {
    const signs = [p("`=>`"), p("`...`"), p("These are bound as in the base library.")];
    expect(await namesIn([h("Auxiliary syntax"), ...signs])).toEqual(["=>", "..."]);
    expect(await namesIn([h("Jars"), ...signs])).toEqual([]);
  });

  test("takes no label from the head of a column", async () => {
    const table = `<table><tr><th>Syntax</th><th>Condition type</th></tr>
      <tr><td><code>(jar-case <var>x</var>)</code></td><td>none</td></tr></table>`;
    const index = await indexJars([table, `<p>${def("(jar-case x)", "syntax")}</p>`, p("Picks.")]);
    expect(index["jar-case"].kind).toBe("syntax");
    expect(await manualOf([table])).not.toContain("*Condition type*");
  });

  test("leaves out a heading that cites another SRFI's form", async () => {
    const section = (title) => h(title) + p("Returns a predicate.");
    const parts = ["(srfi 901) (jar-any pred ...)", "(srfi 902) (tin-any pred ...)"];
    expect(await namesIn(parts.map(section))).toEqual(["jar-any"]);
  });

  test("leaves out what a defining form makes", async () => {
    const made =
      p("This binds a name such that") + pre("($jar$:label <item> ...)") + p("Makes one.");
    const marked = made
      .replace("<pre>", '<pre><code class="proc-def">')
      .replace("</pre>", "</code></pre>");
    expect(await namesIn([entry("(define-jar label maker)"), marked])).toEqual(["define-jar"]);
  });

  test("does not take a use of a defining form for its signature", async () => {
    const index = await indexJars([
      entry("(define-jar (name part ...) body)"),
      entry("(define-jar (fill! part) ...)", "The `fill!` procedure fills it."),
    ]);
    expect(index["define-jar"].signatures).toHaveLength(1);
  });

  test("does not read a row of names as a call", async () => {
    const row = [entry("(jar-a x)"), p("`jar-head jar-tail jar-append`"), p("Returns a part.")];
    expect((await indexJars(row))["jar-head"]?.signatures[0].form).not.toBe("call");
  });

  test("leaves the sentence's comma out of a result", async () => {
    const index = await indexJars([entry("(jar-union a b) => c,", "where c holds both.")]);
    expect(index["jar-union"].signatures[0].resultText).toBe("c");
  });

  test("takes a variant of lambda for syntax", async () => {
    const index = await indexJars([entry("(lambda-jar args rest)", "Return value checks.")]);
    expect(index["lambda-jar"].kind).toBe("syntax");
  });
});
