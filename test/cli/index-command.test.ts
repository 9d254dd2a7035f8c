import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { demo, root, scratch, srfidoc } from "../helpers.js";

const documentsOf = ({ stdout }) => JSON.parse(stdout).documents;
const named = (result, name) =>
  documentsOf(result)[0].definitions.find((each) => each.name === name);

test("index gives the fields of the contract, the same each time", () => {
  const result = srfidoc(["index", demo]);
  expect(JSON.parse(result.stdout)).toMatchObject({
    formatVersion: 1,
    documents: [{ srfi: 999, title: "Tallies", authors: ["Robin Example"], status: "draft" }],
  });
  expect(named(result, "make-tally")).toMatchObject({
    kind: "procedure",
    arity: { min: 0, max: 1 },
    signatures: [
      { text: "(make-tally [equal])", results: [{ type: { anyOf: ["tally?"], inferred: true } }] },
    ],
    summary: "Returns a new, empty tally.",
  });
  expect(srfidoc(["index", demo]).stdout).toBe(result.stdout);
});

test("a file that cannot be read is named, and the others are indexed", () => {
  const result = srfidoc(["index", "missing.html", demo]);
  expect([result.status, documentsOf(result).length]).toEqual([2, 1]);
  expect(result.stderr).toMatch(/^srfidoc: missing\.html: .*\n$/);
});

test("an index is not replaced when nothing could be read", () => {
  const file = join(scratch({ "index.json": "kept" }), "index.json");
  expect(srfidoc(["index", "missing.html", "-o", file]).status).toBe(2);
  expect(readFileSync(file, "utf8")).toBe("kept");
});

test("--spec overrules inferred types", () => {
  const result = srfidoc(["index", demo, "--spec", join(demo, "srfi.999.scm")]);
  expect(named(result, "tally-count").signatures[0].parameters[0].type).toEqual({
    anyOf: ["tally?"],
    inferred: false,
  });
});

test("a spec file is an input", () => {
  expect(named(srfidoc(["index", join(demo, "srfi.999.scm")]), "with-tally").kind).toBe("syntax");
});

test("--marked-only guesses nothing", () => {
  expect(documentsOf(srfidoc(["index", demo, "--marked-only"]))[0].definitions).toEqual([]);
});

test("--explain gives each verdict with its line and reasons", () => {
  const { stdout } = srfidoc(["index", "--explain", "fixtures/markup/class-no-def.html"]);
  expect(stdout).toMatch(
    /:5:4: taken: Procedure: \(ring-size ring\)\n {4}has a kind label \(\+6\)/,
  );
  expect(stdout).toMatch(/:8:4: refused: .*ring-length.*\n {4}has the class no-def\n/);
});

test("--version and --help succeed, and a bad flag is one message", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(srfidoc(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(srfidoc(["--help"]).stdout).toContain("Examples:");
  expect(srfidoc(["index", "--format", "xml"])).toMatchObject({ status: 2, stdout: "" });
});
