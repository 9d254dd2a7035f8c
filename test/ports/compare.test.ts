import { describe, expect, test } from "vitest";
import { compareLibraries } from "../../src/ports/compare-exports.js";
import { readLibraries } from "../../src/ports/read-libraries.js";
import { documentOf, scheme, summaries } from "../spec/helpers.js";

const document = await documentOf([
  "(box-ref box)",
  "(box-entries box)",
  "syntax (with-box box body)",
  "empty-box",
]);

describe("a library against its document", () => {
  const all = "box-ref box-entries with-box empty-box";
  function exported(text, files = {}, against = document) {
    const load = (path) => (path in files ? scheme(files[path], path) : undefined);
    const { libraries, findings } = readLibraries(scheme(text, "lib/a.sld"), load);
    return summaries([...findings, ...compareLibraries(libraries, against)]);
  }

  test.each([
    `(define-library (srfi 900) (export box-ref (rename %e box-entries)) (begin #:key) (export with-box empty-box))`,
    `#!r6rs (library (srfi :900 boxes) (export (rename (a box-ref) [b box-entries]) with-box empty-box) (import (rnrs)) (export x))`,
    `(define-library (boxes) (cond-expand (a (export ${all})) (else (export ${all}))))`,
    `(cond-expand (a (define-library (srfi 900) (export ${all}))))`,
  ])("agrees: %s", (text) => expect(exported(text)).toEqual([]));

  test("differs both ways", () => {
    expect(
      exported(
        "(define-library (b) (export box-rfe helper) (cond-expand (a (export with-box empty-box)) (else (export with-box))))",
      ),
    ).toEqual([
      "export-missing: SRFI 900 defines `box-entries`, which is not exported",
      "export-near-miss: `box-rfe` is spelt `box-ref` in SRFI 900",
      "export-extra: `helper` is exported, but SRFI 900 does not define it",
      "export-conditional: only some clauses of `cond-expand` export `empty-box`",
    ]);
  });

  test("follows included declarations, and survives their absence and their cycles", () => {
    const text = '(define-library (b) (include-library-declarations "e.scm"))';
    expect(exported(text, { "lib/e.scm": `(export ${all})` })).toEqual([]);
    expect(exported(text)).toEqual(["spec-reference: `e.scm` does not exist or cannot be read"]);
    expect(exported(text, { "lib/e.scm": '(include-library-declarations "e.scm")' })).toEqual([
      "spec-reference: `e.scm` includes itself",
    ]);
  });

  test("does not ask a sub-library for the names of another", () => {
    const definitions = document.definitions.map((each, index) => ({
      ...each,
      libraries: [index === 0 ? "(srfi 900 core)" : "(srfi 900)"],
    }));
    expect(
      exported(
        "(library (srfi :900 boxes core) (export box-ref))",
        {},
        { ...document, definitions },
      ),
    ).toEqual([]);
    expect(
      exported("(library (srfi :900 core) (export box-ref))", {}, { ...document, definitions }),
    ).toEqual([]);
  });
});
