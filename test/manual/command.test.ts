import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { selectDefinitions } from "../../src/emit/manual/select.js";
import { demo, root, scratch, srfidoc } from "../helpers.js";

const awkward = join(root, "fixtures/manual/awkward.html");
const spec = join(demo, "srfi.999.scm");
const read = (...path) => readFileSync(join(...path), "utf8");
const render = (...args) => srfidoc(["render", ...args]);

test("documents in one folder link to each other and get an index", () => {
  const out = scratch();
  expect(render(demo, awkward, "--out-dir", out).status).toBe(0);
  expect(readdirSync(out).sort()).toEqual(["index.md", "srfi-998.md", "srfi-999.md"]);
  expect(read(out, "srfi-998.md")).toContain("[counting](srfi-999.md#counting)");
  expect(read(out, "index.md")).toContain("- [SRFI 999](srfi-999.md): Tallies, by Robin");
});

test("a document that can't be read is not linked to, and the others are written", () => {
  const folder = scratch({ "srfi-998.html": read(awkward), "srfi-999.html": "" });
  const { status, stderr } = render(
    join(folder, "srfi-998.html"),
    join(folder, "srfi-999.html"),
    "--out-dir",
    join(folder, "out"),
  );
  expect(status).toBe(2);
  expect(stderr.match(/srfi-999\.html/g)).toHaveLength(1);
  expect(read(folder, "out/srfi-998.md")).toContain(
    "[SRFI 999](https://srfi.schemers.org/srfi-999/)",
  );
});

test("a document without the MIT grant gets a warning, and keeps its own terms", () => {
  const { status, stdout, stderr } = render(awkward, "--reference");
  expect([status, stderr]).toEqual([0, expect.stringContaining("no MIT grant")]);
  expect(stdout).toContain("may not be modified");
  expect(render(demo).stderr).toBe("");
});

test("two documents never share a file", () => {
  const folder = scratch({ "copy.html": read(demo, "srfi-999.html") });
  const { status, stderr } = render(
    demo,
    join(folder, "copy.html"),
    "--out-dir",
    join(folder, "out"),
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining("srfi-999.md is already made from"),
  ]);
});

test("an input is never overwritten", () => {
  const folder = scratch({ "notes.md": "# Notes\n\nText.\n" });
  expect(render(join(folder, "notes.md"), "--out-dir", folder).status).toBe(2);
  expect(read(folder, "notes.md")).toBe("# Notes\n\nText.\n");
});

test("an unknown name is no match, and the known ones are still written", () => {
  const { status, stdout, stderr } = render(demo, "--only", "tally?,tally-cuont");
  expect([status, stderr]).toEqual([1, expect.stringContaining("did you mean tally-count?")]);
  expect(stdout).toContain("# `tally?`");
});

test.each([
  ["(srfi :900 extra)", "b"],
  ["(srfi :900 things extra)", "b"],
  ["(srfi :900 things)", "a"],
])("the R6RS name %s selects %s", (library, name) => {
  const definitions = [
    { name: "a", library: "(srfi 900)" },
    { name: "b", library: "(srfi 900 extra)" },
  ];
  const selected = selectDefinitions({ srfi: 900 }, definitions, { libraries: [library] });
  expect(selected.map((each) => each.name)).toEqual([name]);
});

test("a library definition that can be read only in part is a fault", () => {
  const folder = scratch({
    "mine.sld": '(define-library (mine) (export tally?) (include-library-declarations "more.scm"))',
  });
  const { status, stderr } = render(demo, "--library", join(folder, "mine.sld"));
  expect([status, stderr]).toEqual([2, expect.stringContaining("`more.scm` does not exist")]);
});

test("a library definition selects its exports", () => {
  const folder = scratch({
    "mine.sld": "(define-library (mine) (export tally? (rename add tally-add!) other))",
  });
  const { status, stdout } = render(demo, "--reference", "--library", join(folder, "mine.sld"));
  expect([status, stdout.match(/(?<=^#+ )`.*/gm)]).toEqual([0, ["`tally?`", "`tally-add!`"]]);
});

test.each(["markdown", "texinfo", "svnwiki", "man"])(
  "a spec file becomes a reference in %s",
  (to) => {
    const { status, stdout } = render(spec, "--to", to);
    expect(status).toBe(0);
    expect(stdout.replaceAll("\\-", "-")).toMatch(
      /make-tally[^]*Returns a new, empty tally[^]*\(?make-tally/,
    );
  },
);

test("--spec adds the types that a spec states", () => {
  expect(render(demo, "--spec", spec).stdout).toContain("`tally` satisfies [`tally?`](#tally-p).");
  expect(render(demo).stdout).not.toContain("`tally` satisfies");
});

test("a callback is listed once, by its shape", () => {
  const folder = scratch({
    "a.scm": `(((name . "each") (signature lambda ((procedure? f)) *)
                (subsigs (f (lambda (x) *))) (desc . "Calls f.")))`,
  });
  expect(render(join(folder, "a.scm")).stdout.match(/^`f`.*/gm)).toEqual([
    "`f` is called as `(f x) → any value`.",
  ]);
});

test("scheme-index files are named as upstream names them", () => {
  const out = scratch();
  expect(render(demo, "--to", "scheme-index", "--only", "tally?", "--out-dir", out).status).toBe(0);
  expect(read(out, "srfi.999.scm").match(/\(name \. .*?\)/g)).toEqual(['(name . "tally?")']);
});

test.each([
  [["--split"], "give --out-dir"],
  [[awkward, "--to", "man"], "give --out-dir"],
  [["--heading-level", "7"], "from 1 to 6"],
  [["--to", "man", "--front-matter"], "is for markdown and gfm"],
  [["--to", "scheme-index", "--split"], "--split is for manuals"],
  [["--library", "missing.sld"], "missing.sld: no such file"],
])("%j is refused", (args, message) => {
  const { status, stdout, stderr } = render(demo, ...args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
});
