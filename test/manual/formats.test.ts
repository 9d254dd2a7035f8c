import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { portableName } from "../../src/emit/manual/file-names.js";
import { MANUAL_FORMATS } from "../../src/emit/manual/options.js";
import { root } from "../helpers.js";
import { filesOf } from "./helpers.js";

const awkward = readFileSync(join(root, "fixtures/manual/awkward.html"), "utf8");
const demo = readFileSync(join(root, "fixtures/demo/srfi-999/srfi-999.html"), "utf8");
const textOf = async (html, options) => (await filesOf(html, options))[0].text;

describe.each(MANUAL_FORMATS)("%s", (to) => {
  // Goldens change only on request: `npx vitest run test/manual --update`.
  test("matches its golden file", async () => {
    await expect(await textOf(awkward, { to })).toMatchFileSnapshot(
      `../../fixtures/manual/awkward.${to}.txt`,
    );
  });

  test.each([{}, { reference: true }, { split: true }, { only: ["tally?"] }])(
    "every page of %j has the notice and the source",
    async (shape) => {
      for (const { text } of await filesOf(demo, { to, ...shape })) {
        const words = text.replaceAll("\\-", "-").replace(/\s+/g, " ");
        expect(words).toContain("2026 Robin Example");
        expect(words.split("Permission is hereby granted")).toHaveLength(2);
        expect(words).toContain("https://srfi.schemers.org/srfi-999/srfi-999.html");
      }
    },
  );

  test("a control character in a title or a signature reaches no page", async () => {
    const html = '<h1>997: a\x7fb</h1><p><code class="def proc">(f c\x7fd) -> e\x1bg</code></p>';
    expect(await textOf(html, { to })).not.toMatch(/[^\P{Cc}\n\t]/u);
  });

  test("nothing that runs, and no furniture, reaches the output", async () => {
    expect(await textOf(awkward, { to })).not.toMatch(/alert|javascript|nospam|logo/);
  });
});

describe("shapes", () => {
  const headingsOf = (text) => text.match(/^#+ .*/gm);

  test("a reference is a table and the definitions", async () => {
    const text = await textOf(demo, { to: "gfm", reference: true, only: ["tally?", "tally-max"] });
    expect(headingsOf(text)).toEqual([
      "# SRFI 999: Tallies",
      "## Making tallies",
      "### `tally?`",
      "## Counting",
      "### `tally-max`",
      "## Copyright",
    ]);
    expect(text).toMatch(
      /^\| \[`tally\?`\]\(#tally-p\) +\| procedure \| Returns `#t` if \*obj\* is a tally/m,
    );
    expect(text).not.toContain("tally-min");
  });

  test("a link to what was left out leads to the published document", async () => {
    const text = await textOf(awkward, { only: ["choose"] });
    expect(text).toContain("(https://srfi.schemers.org/srfi-998/srfi-998.html#old)");
  });

  test("a library keeps its own definitions", async () => {
    expect(await textOf(demo, { libraries: ["(srfi :999 tallies)"] })).toContain("# `tally?`");
    expect(await textOf(demo, { libraries: ["(srfi 999 other)"] })).not.toContain("# `tally?`");
  });

  test("split pages link to each other", async () => {
    const files = await filesOf(awkward, { split: true });
    expect(files.map(({ path }) => path).slice(0, 5)).toEqual([
      "srfi-998.md",
      "srfi-998/pick-star.md",
      "srfi-998/lt-p.md",
      "srfi-998/slash.md",
      "srfi-998/pick-star-2.md",
    ]);
    expect(files[0].text).toContain("[the old anchor](srfi-998/pick-star.md)");
    expect(files[2].text.replaceAll("\n", " ")).toContain(
      "Previous: [`pick*`](pick-star.md) · Up: [SRFI 998](../srfi-998.md) · Next: [`/`](slash.md)",
    );
  });

  test("in Texinfo the pages are nodes", async () => {
    const files = await filesOf(demo, { to: "texinfo", split: true });
    expect(files).toHaveLength(1);
    expect(files[0].text).toContain("@node tally-add!\n@section @code{tally-add!}");
  });

  test("a heading level lowers every heading", async () => {
    const text = await textOf(demo, { headingLevel: 3, reference: true, only: ["tally?"] });
    expect(headingsOf(text)).toEqual(["### SRFI 999: Tallies", "#### `tally?`", "#### Copyright"]);
  });

  test("a Texinfo fragment has no frame, and nodes of its own", async () => {
    const text = await textOf(demo, { to: "texinfo", headingLevel: 2 });
    expect(text).toMatch(/^@node SRFI 999\n@section SRFI 999: Tallies/);
    expect(text).toContain("@node SRFI 999 Abstract\n@subsection Abstract");
    expect(text).not.toMatch(/@bye|@setfilename/);
  });

  test("front matter is YAML", async () => {
    const [, yaml] = (await textOf(awkward, { frontMatter: true })).split("---\n");
    expect(parse(yaml)).toMatchObject({
      title: "SRFI 998: Awkward {names} & @marks",
      srfi: 998,
      authors: ["Kim Example"],
    });
  });
});

test.each([
  ["cons*", "cons-star"],
  ["string<=?", "string-le-p"],
  ["list->vector", "list-to-vector"],
  ["...", "ellipsis"],
  ["-", "minus"],
  ["../..", "slash"],
  ["λ", "u3bb"],
  ["aux", "aux-1"],
])("the file of %s is %s", (identifier, name) => expect(portableName(identifier)).toBe(name));
