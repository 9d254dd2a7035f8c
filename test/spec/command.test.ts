import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { demo, scratch, srfidoc } from "../helpers.js";
import { entry, html, relaxed, spec } from "./helpers.js";

function check(cwd, ...args) {
  const { stdout, stderr, status } = srfidoc(["check", ...args, "--format", "json"], { cwd });
  const findings = stdout ? JSON.parse(stdout).findings : [];
  return { found: findings.map(({ path, rule }) => `${path} ${rule}`), findings, stderr, status };
}

const tree = {
  "types/index.scm": `(((srfi 900) . "types/srfi.900.a.scm")
    ((srfi 900) . ((file . "types/b.scm") (exclude . (old))))
    ((scheme things) . "types/b.scm"))`,
  "types/srfi.900.a.scm": spec(entry("one", "lambda () thing?")),
  "types/b.scm": spec(entry("thing?", "lambda (obj) boolean?"), entry("old")),
  "filters/index.scm": '(((code . "a") (name . "A") (file . "filters/a.scm")))',
  "filters/a.scm": "(((srfi 900) . #t) ((scheme things) . (things)))",
  "home/srfi-900/srfi-900.html": html(["(one)", "(thing? obj)"]),
  "home/srfi-901/srfi-901.html": html(["(other)"]).replaceAll("900", "901"),
};

test("the demo's spec and library agree with its document", () => {
  expect(check(demo, "srfi.999.scm", "srfi/999.sld", "--strict", "--against", ".")).toMatchObject({
    found: [],
    status: 0,
  });
});

test.each([["types/index.scm"], ["filters/index.scm"], ["."], ["types/srfi.900.a.scm"]])(
  "%s passes, with an SRFI that spans two files",
  (path) => {
    expect(check(scratch(tree), path, "--against", "home")).toMatchObject({
      found: [],
      stderr: "",
      status: 0,
    });
  },
);

test("indexes are followed, and a file that two libraries share is reported once", () => {
  const cwd = scratch({
    ...tree,
    "types/index.scm": tree["types/index.scm"]
      .replace("(old)", "(old gone)")
      .replace(/\)$/, '(x . "types/no.scm") y)'),
    "types/b.scm": spec(entry("thing?", "lambda () nope?"), entry("old")),
    "filters/a.scm": "(((srfi 902) . #t) ((srfi 900) . 1))",
  });
  expect(check(cwd, ".", "--against", "home")).toMatchObject({
    status: 1,
    found: [
      "types/index.scm spec-reference",
      "types/index.scm spec-reference",
      "types/index.scm spec-shape",
      "types/b.scm spec-arity",
      "types/b.scm spec-type",
      "filters/a.scm spec-reference",
      "filters/a.scm spec-shape",
    ],
  });
});

test("a name that the document only mentions is traced to the mention", () => {
  const cwd = scratch({
    "a.scm": spec(entry("one"), entry("old")),
    "a.html": html(["(one)"], "\n<p>Unlike <code>old</code>, it is new.</p>"),
  });
  expect(check(cwd, "a.scm", "--against", "a.html").findings).toMatchObject([
    { rule: "spec-extra", related: [{ path: "a.html", line: 3, column: 17 }] },
  ]);
});

test("--fix rewrites the file and keeps its line ends, and --dry-run only shows how", () => {
  const saved = relaxed.replaceAll("\n", "\r\n");
  const cwd = scratch({ "a.scm": saved });
  const read = () => readFileSync(join(cwd, "a.scm"), "utf8");
  expect(srfidoc(["check", "a.scm", "--fix", "--dry-run"], { cwd }).stdout).toContain(
    '+((name . "split-pair")',
  );
  expect(read()).toBe(saved);
  expect(check(cwd, "a.scm", "--fix")).toMatchObject({ found: ["a.scm spec-backtick"], status: 0 });
  expect(read()).toContain('((name . "split-pair")\r\n');
  expect(srfidoc(["check", "-", "--fix"], { input: saved }).stdout).toBe(read());
});

test.each([
  [["none.scm"], /none\.scm: no such file/i],
  [["lib.sld"], /name its SRFI with --against/],
  [["home/srfi-900/srfi-900.html"], /not a spec file/],
  [["home"], /no spec file in this folder/],
  [["loose.scm", "--against", "home"], /not compared/],
  [["loose.scm", "--against", "lib.sld"], /takes an SRFI document/],
])("%j cannot be done", (args, message) => {
  const cwd = scratch({ ...tree, "lib.sld": "(define-library (a))", "loose.scm": "()" });
  expect(check(cwd, ...args)).toMatchObject({ stderr: expect.stringMatching(message), status: 2 });
});

test("a file that cannot be read does not stop the others", () => {
  const cwd = scratch({ "a.scm": spec(entry("a b")) });
  expect(check(cwd, "none.scm", "a.scm")).toMatchObject({ found: ["a.scm spec-name"], status: 2 });
});
