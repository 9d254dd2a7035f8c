import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { coverageSchema } from "../../src/model/coverage.js";
import { scratch, srfidoc } from "../helpers.js";
import { html } from "../spec/helpers.js";

const numbered = (srfi, signatures) => html(signatures).replaceAll("900", srfi);
const files = {
  "home/srfi-900/srfi-900.html": numbered(900, [
    "(make-jar size)",
    "(jar-put! a b)",
    "(jar-count a)",
  ]),
  "home/srfi-901/srfi-901.html": numbered(901, ["(lid? obj)"]),
  "one/lib/srfi/900.sld": "(define-library (srfi 900) (export make-jar jar-put!))",
  "one/lib/srfi/900/test.sld": "(define-library (srfi 900 test) (export run))",
  "one/lib/srfi/901.scm": "(define-module srfi.901 (export lid?))",
  "one/lib/srfi/902.sld": "(define-library (srfi 902) (export cup))",
  "one/lib/other.scm": "(unbalanced",
  "one/tests/900.sld": "(define-library (srfi 900) (export))",
  "all.txt": "car\ncdr\nlid?\nmake-jar\n",
};

function check(cwd, ...args) {
  const run = srfidoc(["check", ...args, "--against", "home", "--format", "json"], { cwd });
  const findings = run.stdout ? JSON.parse(run.stdout).findings : [];
  return { ...run, found: findings.map(({ path, rule, subject }) => `${path} ${rule} ${subject}`) };
}

test("check walks a tree once, whatever its links, and says in a line what it skipped", () => {
  const cwd = scratch(files);
  symlinkSync("..", join(cwd, "one/lib/loop"));
  symlinkSync("gone", join(cwd, "one/lib/dangling.sld"));
  expect(check(cwd, "one")).toMatchObject({
    status: 1,
    found: ["one/lib/srfi/900.sld export-missing jar-count"],
    stderr:
      "srfidoc: skipped 1 library that no SRFI names, such as tests and helpers; 1 library with no document (SRFI 902)\n",
  });
});

test("a baseline knows a missing name by the name, and a configuration sets severities", () => {
  const cwd = scratch(files);
  expect(check(cwd, "one", "--write-baseline", "known.json").status).toBe(0);
  writeFileSync(join(cwd, "one/lib/srfi/900.sld"), "(define-library (srfi 900) (export make-jar))");
  const settings = {
    formatVersion: 1,
    baseline: "known.json",
    rules: { "export-missing": "warning" },
  };
  writeFileSync(join(cwd, ".srfidoc.json"), JSON.stringify(settings));
  expect(check(cwd, "one")).toMatchObject({
    status: 0,
    found: ["one/lib/srfi/900.sld export-missing jar-put!"],
  });
});

test("coverage has a column for each tree or list of names", () => {
  const cwd = scratch(files);
  const args = ["coverage", "one/lib", "Two=all.txt", "gone", "--against", "home", "-f", "json"];
  const { stdout, stderr, status } = srfidoc(args, { cwd });
  expect(coverageSchema.parse(JSON.parse(stdout)).implementations).toMatchObject([
    {
      name: "one",
      path: "one/lib",
      srfis: [
        { srfi: 900, specified: 3, exported: 2, missing: ["jar-count"] },
        { srfi: 901, specified: 1, exported: 1, missing: [] },
      ],
    },
    { name: "Two", path: "all.txt", srfis: [{ srfi: 901, exported: 1 }] },
  ]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("gone: no such file")]);
});

test("coverage does not write over a library", () => {
  const cwd = scratch(files);
  const path = "one/lib/srfi/900.sld";
  expect(srfidoc(["coverage", "one", "--against", "home", "-o", path], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, path), "utf8")).toBe(files[path]);
});

test("a program is not taken for a broken spec file", () => {
  const cwd = scratch({ ...files, "a.scm": "(define (make-jar size) size)" });
  expect(check(cwd, "a.scm")).toMatchObject({
    status: 2,
    found: [],
    stderr: expect.stringContaining("no module form that can be read"),
  });
});

test.skipIf(spawnSync("guile", ["--version"]).error)("a Scheme is asked for its names", () => {
  const cwd = scratch({
    "home/srfi-1/srfi-1.html": numbered(1, ["(xcons a b)", "(make-jar size)"]),
    "home/srfi-900/srfi-900.html": files["home/srfi-900/srfi-900.html"],
  });
  expect(check(cwd, "--scheme", "guile")).toMatchObject({
    status: 1,
    found: ["guile (srfi 1) export-missing make-jar"],
  });
});
