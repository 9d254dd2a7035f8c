import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { annotate } from "../../src/annotate/annotate.js";
import { demo, extractText, scratch, srfidoc } from "../helpers.js";
import { lintText } from "../lint/lint-text.js";

async function annotated(text, path = "draft.html") {
  return annotate(await extractText(text, path), (source) => extractText(source.text, path));
}

const HEADING = "<h2>Specification</h2>";
const PROSE = "<p>Returns the size of a bag.</p>";

test.each([
  [
    "its own element",
    "<p>procedure: <code>(bag-&gt;list</code> <var>bag</var><code>)</code></p>",
    '<p class="proc def" id="bag-&gt;list">procedure: <code>(bag-&gt;list</code> <var>bag</var><code>)</code></p>',
  ],
  [
    "an unquoted class, and an id of its own",
    "<P CLASS=proc-def ID=s>(bag-size bag)</P>",
    '<P CLASS="proc-def proc def" ID=s>(bag-size bag)</P>',
  ],
  [
    "an anchor of its name",
    "<p class='proc-def'><a name=bag-size></a>(bag-size bag)</p>",
    "<p class='proc-def proc def'><a name=bag-size></a>(bag-size bag)</p>",
  ],
  [
    "a name that is taken elsewhere",
    '<p id="bag-size">Sizes.</p><p class="proc-def">(bag-size bag)</p>',
    '<p id="bag-size">Sizes.</p><p class="proc-def proc def" id="def-bag-size">(bag-size bag)</p>',
  ],
  [
    "two in one element",
    "<p>syntax: (bag-do x)<br>syntax: (bag-do x y)</p>",
    '<p>syntax: <span class="syntax def" id="bag-do">(bag-do x)</span><br>' +
      'syntax: <span class="syntax def" id="def-bag-do">(bag-do x y)</span></p>',
  ],
  [
    "a mark without a kind",
    '<p class="def" id="s">procedure: (bag-size bag)</p>',
    '<p class="def proc" id="s">procedure: (bag-size bag)</p>',
  ],
])("marks a signature with %s", async (_, before, after) => {
  const { text } = await annotated(HEADING + before + PROSE);
  expect(text).toBe(HEADING + after + PROSE);
  expect((await annotated(text)).text).toBe(text);
});

test("in Markdown, the mark goes around the backticks", async () => {
  const { text } = await annotated(
    "## Specification\n\nprocedure: `(bag-size bag)`\n\nReturns it.\n",
    "draft.md",
  );
  expect(text).toContain('<span class="proc def" id="bag-size">`(bag-size bag)`</span>');
});

test("notation is recorded as such", async () => {
  const original = `${HEADING}<dl><dt>(<code class="proc-def">bag-find</code> query)</dt><dd>Finds it.</dd></dl>
    <h2>Query syntax</h2><p>A query is a quoted list. These forms are data, not bindings.</p>
    <dl><dt>(<code class="proc-def">both</code> query ...)</dt><dd>Holds if all hold.</dd></dl>`;
  const { text } = await annotated(original);
  const summary = ({ definitions }) => definitions.map(({ name, notation }) => [name, notation]);
  const before = summary(await extractText(original));
  expect(before.map(([, notation]) => notation !== undefined)).toEqual([false, true]);
  expect(summary(await extractText(text, "draft.html", { markedOnly: true }))).toEqual(before);
});

test("marks within the definition of a condition type add no finding", async () => {
  const { text } = await annotated(`${HEADING}<dl><dt><code>(bag? obj)</code></dt><dd>Tests it.</dd>
<dt><code>&amp;full</code></dt><dd><pre>(define-condition-type &amp;full &amp;error
  full?
  (size full-size))</pre></dd></dl>`);
  expect(text).toContain('id="full-size"');
  expect(await lintText(text, { rule: "signature-brackets" })).toEqual([]);
});

test("wiki text is refused", async () => {
  await expect(annotated("== Bags\n\nText.\n", "bags.wiki")).rejects.toThrow(
    "no place for classes",
  );
});

test("the demo reads the same from its marks alone", async () => {
  const original = readFileSync(join(demo, "srfi-999.html"), "utf8");
  const { text } = await annotated(original);
  const [before, after] = [
    await extractText(original),
    await extractText(text, "draft.html", { markedOnly: true }),
  ];
  const summary = ({ definitions, metadata }) => [
    definitions.map(({ name, kind }) => [name, kind]),
    metadata,
  ];
  expect(summary(after)).toEqual(summary(before));
  expect(new Set(text.match(/(?<=class=")srfi-\w+/g))).toEqual(
    new Set(["srfi-author", "srfi-status", "srfi-revision", "srfi-abstract"]),
  );
});

test("the command shows a diff, and with --write keeps encoding and line ends", () => {
  const encode = (attributes) =>
    Buffer.from(
      `\ufeff${HEADING}\r\n<p${attributes}>procedure: (bag-size bag)</p>\r\n<p>Café.</p>\r\n`,
      "utf16le",
    );
  const path = join(scratch({ "draft.html": encode("") }), "draft.html");
  expect(srfidoc(["annotate", path]).stdout).toContain('+<p class="proc def" id="bag-size">');
  expect(readFileSync(path)).toEqual(encode(""));
  expect(srfidoc(["annotate", path, "--write"]).status).toBe(0);
  expect(readFileSync(path)).toEqual(encode(' class="proc def" id="bag-size"'));
});
