// What index.scheme.org needs of the files that are checked and written.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeSpecFile } from "../../src/emit/spec/spec-file.js";
import { checkSpec } from "../../src/spec/check-spec.js";
import { compareSpec } from "../../src/spec/compare-spec.js";
import { scratch, srfidoc } from "../helpers.js";
import { documentOf, entry, html, scheme, spec, summaries } from "./helpers.js";

test.each([
  [
    "(make done? seed)",
    ["spec-order: `grow` has `make` before `done?` here, but after it in SRFI 900"],
  ],
  ["(done? make seed)", []],
  ["(stop? mapper seed)", []],
])("the order of the parameters %s", async (parameters, found) => {
  const document = await documentOf(["(grow done? make seed)"]);
  const source = scheme(spec(entry("grow", `lambda ${parameters} *`)));
  expect(summaries(compareSpec([source], document))).toEqual(found);
});

test("a pattern with neither `_` nor a list around it is an error", () => {
  expect(checkSpec(scheme(spec(entry("m", "syntax-rules () (arm more ...)"))))).toMatchObject([
    { rule: "spec-shape", severity: "error" },
  ]);
});

test("notation gets no entry, and is not missed", async () => {
  const whole = await documentOf(["(match x)", "(both a b)"]);
  const [binding, notation] = whole.definitions;
  const document = { ...whole, definitions: [binding, { ...notation, importable: false }] };
  const text = writeSpecFile(document);
  expect(text).not.toContain("both");
  expect(compareSpec([scheme(text)], document)).toEqual([]);
});

test.each([
  ["syntax (m x ([guard] step) ...)", "((_ x (step) ...)) ((_ x (guard step) ...))"],
  ['syntax (m "text" #(x ...))', '((_ (_append "\\"text\\"") (_append "#(x ...)")))'],
  ["syntax m", "((_ form ...))"],
])("%s has patterns that show its name", async (signature, rules) => {
  const text = writeSpecFile(await documentOf([signature])).replace(/\s+/g, " ");
  expect(text).toContain(`(signature syntax-rules () ${rules})`);
});

test("a folder gets a file for each library", () => {
  const text = `${html(["(make-jar size)"])}<h3>The <code>(srfi 900 lid)</code> library</h3>
    <p>The library <code>(srfi 900 lid)</code> exports the following.</p>
    <p><code class="def proc">(lid? obj)</code></p><p>Tells a lid.</p>`;
  const cwd = scratch({ "srfi-900.html": text });
  srfidoc(["render", "srfi-900.html", "--to", "scheme-index", "--out-dir", "out"], { cwd });
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(["srfi.900.lid.scm", "srfi.900.scm"]);
  expect(readFileSync(join(cwd, "out/srfi.900.lid.scm"), "utf8")).not.toContain("make-jar");
});

test("a file that the index does not list, and a misspelt description", () => {
  const cwd = scratch({
    "types/index.scm": '(((kitchen cups) . "types/cups.scm"))',
    "types/cups.scm": spec(entry("cup?")).replace("Text.", "It retruns a cup."),
    "types/jars.scm": spec(entry("jar?")),
  });
  const { findings } = JSON.parse(srfidoc(["check", "types", "-f", "json"], { cwd }).stdout);
  expect(findings.map(({ path, rule }) => `${path} ${rule}`)).toEqual([
    "types/cups.scm spelling",
    "types/jars.scm spec-unlisted",
  ]);
});
