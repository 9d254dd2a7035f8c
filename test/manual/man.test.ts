import { expect, test } from "vitest";
import { bodyOf, documents, filesOf, withoutSpace } from "./helpers.js";
import { holds, JARS, MATHEMATICS, STYLES } from "./samples.js";

const ROFF_GLYPHS = {
  e: "\\",
  "-": "-",
  "(aq": "'",
  "(ga": "`",
  "(dq": '"',
  "(ha": "^",
  "(ti": "~",
};

function readRoff(source) {
  return source
    .replace(/^\.TS\n.*|^\.(?:PP|br|EX|EE|RS \d|RE|TE|IP \\\(bu 2)$/gm, "")
    .replace(/(?<=^|\t)T\{$|^T\}/gm, "")
    .replace(/^['.].*|\\(f[RIB]|f\(BI|&|\[u(\w+)\]|\(..|.)/gm, (all, escape, code) => {
      if (code) return String.fromCodePoint(parseInt(code, 16));
      return /^[f&]/.test(escape) ? "" : (ROFF_GLYPHS[escape] ?? expect.unreachable(all));
    });
}

test("man shows the same text, and uses only our requests", () =>
  holds(documents(STYLES), async ({ html, text }) => {
    const sorted = (value) => [...withoutSpace(value)].sort().join("");
    // The lines of a table's cells are interleaved.
    const compared = html.includes("<table>") ? sorted : withoutSpace;
    expect(compared(readRoff(await bodyOf(html, "man")))).toBe(compared(text));
  }));

const pagesOf = async (options) =>
  Object.fromEntries(
    (await filesOf(JARS, { to: "man", ...options })).map(({ path, text }) => [path, text]),
  );

test("a NAME line has no escape that whatis would print", async () => {
  const pages = await pagesOf({ split: true });
  expect(pages["srfi-901/jar-slash-lid-p.3scm"]).toContain(
    ".SH NAME\njar/lid? \\- Returns whether it’s a lid.\n",
  );
});

test("on a man path, each name leads to the page that holds it", async () => {
  expect(await pagesOf({ manPath: true })).toMatchObject({
    "man3/srfi-901.3scm": expect.stringContaining(".SH SYNOPSIS"),
    "man3/s8jar-count.3srfi901": ".so man3/srfi-901.3scm\n",
    "man3/jar-slash-lid-p.3srfi901": ".so man3/srfi-901.3scm\n",
  });
  expect(await pagesOf({ manPath: true, split: true })).toMatchObject({
    "man3/*.3srfi901": ".so man3/star.3srfi901\n",
    "man3/star.3srfi901": expect.stringContaining("Next: \\fBfill\\fR(3srfi901)"),
    "man3/fill.3srfi901": expect.stringContaining('.TH "FILL" "3srfi901"'),
  });
});

test("mathematics is Unicode, with its variables in italics", async () => {
  expect(await bodyOf(MATHEMATICS, "man")).toContain("\\fIx\\fR\\[u2081] \\[u2264]");
});
