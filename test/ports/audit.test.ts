import { describe, expect, test } from "vitest";
import { assign, audit, cover, jars, jarsWith, lacks } from "./helpers.js";

const ALL = "make-jar jar-put! jar-count";
const library = (name, exports, rest = "") =>
  `(define-library (${name}) (export ${exports}) ${rest})`;

describe("each library is judged on its own", () => {
  const split = jarsWith({
    "jar-count": { libraries: ["(srfi 900)", "(srfi 900 count)"] },
    "jar-label": { libraries: ["(srfi 900 label)"] },
  });

  test("a sibling's export does not help, and tests and helpers are skipped", () => {
    const files = {
      "srfi/900.sld": library("srfi 900", "make-jar jar-put!"),
      "srfi/900/guts.sld": library("srfi 900 guts", ALL),
      "srfi/900/test.sld": library("srfi 900 test", "run-tests"),
    };
    expect(audit(files)).toEqual([lacks("jar-count")]);
    expect(assign(files).helpers).toHaveLength(2);
  });

  test("R6RS's two names for a library get one finding, and its helper none", () => {
    expect(
      audit({
        "srfi/%3a900.sls": "(library (srfi :900) (export make-jar jar-put!) (import (rnrs)))",
        "srfi/%3a900/jars.sls":
          "(library (srfi :900 jars) (export jar-put! make-jar) (import (rnrs)))",
        "srfi/%3a900/lids.sls": "(library (srfi :900 lids) (export make-jar lid) (import (rnrs)))",
      }),
    ).toEqual([lacks("jar-count")]);
  });

  test("a sample implementation that is kept beside the library is a copy", () => {
    expect(
      audit({
        "srfi/900.ss": `(export ${ALL})`,
        "srfi/srfi-900/jars.sld": library("srfi 900", "make-jar"),
      }),
    ).toEqual([]);
  });

  test("a sub-library has its own names, and one that is absent is reported", () => {
    const files = {
      "srfi/900.sld": library("srfi 900", ALL),
      "srfi/900/count.sld": library("srfi 900 count", ""),
    };
    expect(audit(files, split)).toEqual([
      lacks("jar-count"),
      "library-missing: SRFI 900 has the library `(srfi 900 label)`, which is not here",
    ]);
    expect(audit(files, split, { isWhole: false })).toEqual([lacks("jar-count")]);
    expect(cover(files, split)).toMatchObject({
      specified: 4,
      exported: 2,
      missing: ["jar-count", "jar-label"],
      absent: ["(srfi 900 label)"],
    });
  });

  test("notation and optional names may be exported or not", () => {
    const document = jarsWith({
      both: { importable: false, libraries: [] },
      "jar-rinse!": { optional: true },
    });
    for (const exports of [ALL, `${ALL} both jar-rinse!`]) {
      const files = { "a.sld": library("srfi 900", exports) };
      expect(audit(files, document)).toEqual([]);
      expect(cover(files, document)).toMatchObject({ specified: 3, exported: 3 });
    }
  });

  test("a name that R7RS has is no error", () => {
    const [files, document] = [{ "a.sld": library("srfi 900", ALL) }, jarsWith({ car: {} })];
    expect(cover(files, document)).toMatchObject({ missing: ["car"], standard: ["car"] });
    expect(audit(files, document)).toEqual([
      "export-standard: SRFI 900 defines `car`, which is not exported",
    ]);
  });
});

describe("a part-done port", () => {
  const names = Array.from({ length: 11 }, (_, index) => `lid-${index}`);
  const large = jarsWith(Object.fromEntries(names.map((name) => [name, {}])));
  const files = { "a.sld": library("srfi 900", ALL) };

  test("is one finding, unless all names are asked for", () => {
    expect(audit(files, large)).toEqual([
      expect.stringContaining(
        "`(srfi 900)` lacks 11 of the 14 names that SRFI 900 gives it: `lid-0`,",
      ),
    ]);
    expect(audit(files, large, { allNames: true })).toEqual(names.map(lacks));
  });

  test("shows the one name that a baseline does not have", () => {
    const select = (findings) => findings.filter(({ subject }) => subject === "lid-7");
    expect(audit(files, large, { select })).toEqual([lacks("lid-7")]);
  });
});

describe("behind the names", () => {
  const defined = "(define (make-jar size) 1) (define (jar-put! jar obj) 2)";
  const withBody = (body, imports = "(scheme base)", others = {}) =>
    audit({
      "a.sld": library("srfi 900", ALL, `(import ${imports}) (begin ${defined} ${body})`),
      ...others,
    });

  test("an export that nothing defines", () => {
    const found = ["export-undefined: `jar-count` is exported, but never defined"];
    expect(withBody("")).toEqual(found);
    expect(withBody("(define-record-type jar (jar a) jar? (a jar-a))")).toEqual(found);
    expect(withBody("", "(only (unknown) other)")).toEqual(found);
    expect(withBody("", "(b)", { "b.sld": library("b", "other") })).toEqual(found);
    expect(
      audit({ "a.scm": `(define-module (srfi srfi-900) #:export (${ALL})) ${defined}` }),
    ).toEqual(found);
  });

  test.each([
    ["(define-record-type jar (jar a) jar? (a jar-count))", undefined],
    ["(define-record-type jar (fields count))", undefined],
    ["(define-values (jar-count x) (values 1 2))", undefined],
    ["(define-counter jar)", undefined],
    ['(include "gone.scm")', undefined],
    ["", "(unknown)"],
    ["", "(rename (scheme base) (length jar-count))"],
  ])("but it may be defined by %s%s", (body, imports) => {
    expect(withBody(body, imports)).toEqual([]);
  });

  test("an export that is listed twice, though not in two clauses", () => {
    expect(audit({ "a.sld": library("srfi 900", ALL, "(export make-jar)") })).toEqual([
      "export-duplicate: `make-jar` is exported twice",
    ]);
    const clauses = `(cond-expand (a (export ${ALL})) (b (export ${ALL})) (else (begin (error "no"))))`;
    expect(audit({ "a.sld": library("srfi 900", "", `(import (x)) ${clauses}`) })).toEqual([]);
  });

  test.each([
    ["(define (jar-count jar) 0)", "1 argument, but SRFI 900 allows a call with 2"],
    [
      "(define jar-count (lambda (a b . c) 0))",
      "2 or more arguments, but SRFI 900 allows a call with 1",
    ],
    [
      "(define jar-count (case-lambda (() 0) ((a) 0)))",
      "0 or 1 arguments, but SRFI 900 allows a call with 2",
    ],
  ])("%s refuses a call", (body, message) => {
    expect(withBody(body)).toEqual([`export-arity: \`jar-count\` takes ${message}`]);
  });

  test.each([
    "(define (jar-count jar . rest) 0)",
    "(define (jar-count jar #!optional kind) 0)",
    "(define (jar-count jar :optional kind) 0)",
    "(define (jar-count jar [kind 0]) 0)",
    "(define jar-count (let () (lambda (a) 0)))",
    "(define (jar-count) 0) (set! jar-count length)",
    "(cond-expand (a (define (jar-count) 0)) (else (define (jar-count . all) 0)))",
  ])("%s may take it", (body) => expect(withBody(body)).toEqual([]));

  test("libraries that import a name from each other come to an end", () => {
    const other = library("b", "jar-count", "(import (srfi 900))");
    expect(withBody("", "(b)", { "b.sld": other })).toEqual([]);
  });

  test("a definition is followed through an import", () => {
    const other = library("b", "(rename count jar-count)", "(begin (define (count) 0))");
    expect(withBody("", "(b)", { "b.sld": other })).toEqual([
      expect.stringContaining("export-arity: `jar-count` takes 0 arguments"),
    ]);
  });
});

test("names such as `constructor` are ordinary ones", () => {
  const text = `(define-module (srfi srfi-900) #:re-export (${ALL})) (constructor) (__proto__ 1)`;
  expect(audit({ "a.scm": text }, jars)).toEqual([]);
});
