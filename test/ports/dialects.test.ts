import { describe, expect, test } from "vitest";
import { srfiNameOf } from "../../src/ports/srfi-name.js";
import { audit, cover, discover, jarsWith, lacks } from "./helpers.js";

// Each exports `make-jar` and `jar-put!`, in its own ways and among its own lexical syntax.
const TREES = {
  "R7RS, with a regular expression": {
    "srfi/900.sld": `(define-library (srfi 900) (import (x)) (export make-jar jar-put!) (begin #/[("]/))`,
  },
  "Chibi's alias": {
    "srfi/900.sld": "(define-library (srfi 900) (alias-for (jars)))",
    "jars.sld":
      "(define-library (jars) (export-all) (begin (define make-jar 1) (define jar-put! 2)))",
  },
  "Sagittarius's :all": {
    "srfi/%3a900.scm":
      "(library (srfi :900) (export :all) (import (prefix (only (jars) put!) jar-)) (define make-jar 1))",
  },
  Guile: {
    "srfi/srfi-900.scm": `#!/bin/sh\nexec guile ( \n!#
      (define-module (srfi srfi-900) #:use-module (ice-9 q) #:re-export ((enq! . jar-put!)))
      (define #{odd ( name}# 1) (include-from-path "srfi/srfi-900/body.scm")`,
    "srfi/srfi-900/body.scm": "(define-public (make-jar size) size)",
  },
  "Guile, with old keywords": {
    "a.scm":
      "(define-module (srfi srfi-900) :replace (make-jar)) (re-export jar-put!) (define make-jar list)",
  },
  Gauche: {
    "srfi/900.scm": `(define-module srfi.900 (extend data.jar) (export (rename put jar-put!)))
      (select-module srfi.900) (define (put a b) (#/\\(|"/ a) #[(;]) (provide "srfi/900")`,
    "data/jar.scm":
      "(define-module data.jar (export-all)) (select-module data.jar) (define (make-jar n) n)",
  },
  STklos: {
    "srfi/900.stk": "(%make-copy-module scheme/jar srfi/900)",
    "scheme/jar.stk": `(define-module scheme/jar (export-syntax make-jar))
      (when threads? (select-module scheme/jar) (export jar-put!))`,
  },
  CHICKEN: {
    "srfi-900.scm": `#> int f() { return ')'; } <#
      (module (srfi 900) ((make-jar helper)) (import scheme) (reexport (only jars jar-put!))
        (define text #<<END\n(((\nEND\n))`,
  },
  Racket: {
    "lib/srfi/900.rkt": "#lang s-exp srfi/provider srfi/900/jar #:unprefix s:",
    "lite/srfi/900/jar.rkt": `#lang racket/base
      (require (rename-in "put.rkt" [put s:jar-put!]))
      (provide (except-out (all-from-out "put.rkt") jar-count) (for-syntax jar-count))
      (provide/contract [rename mk make-jar (any/c . -> . any)])
      (module+ test (provide jar-count))`,
    "lite/srfi/900/put.rkt":
      "(module put mzscheme (provide (all-defined)) (define put 1) (define jar-count 2))",
  },
  Gerbil: {
    "std/srfi/900.ss": `(import ./900/jar :std/put)
      (export (except-out (import: ./900/jar) jar-count) (rename: put jar-put!))`,
    "std/srfi/900/jar.ss": "(export #t) (def (make-jar size) {grow size}) (def jar-count 1)",
  },
  "a list of names": { "srfi-900.txt": "; From the manual\nmake-jar\njar-put!\n" },
};

test.each(Object.entries(TREES))("%s", (_, files) => {
  expect(audit(files)).toEqual([lacks("jar-count")]);
});

describe("where only running it would tell, nothing is missing", () => {
  test.each([
    [
      "srfi/900.scm",
      "(define-module srfi.900 (extend data.jar))",
      /`data.jar`, which is not among/,
    ],
    ["srfi/900.scm", "(define-module srfi.900 (extend srfi.900))", /leads back to it/],
    ["srfi/900.scm", "(define-module srfi.900)", /may stand for what is built in/],
    ["srfi/900.stk", "(select-module srfi/900) (export make-jar)", /defined elsewhere/],
    ["srfi/900.ss", "(import ./macros) (deflib jar)", /`deflib` may export more/],
    ["srfi/900.ss", "(export #t) (defstruct jar (count))", /not all its definitions are plain/],
    ["srfi/900.rkt", "#lang racket\n(provide (struct-out jar))", /`\(struct-out jar\)`/],
    ["srfi/900.rkt", "#lang lazy\n(provide make-jar)", /the language `lazy`/],
    ["a.scm", '(module srfi-900 (make-jar) (include "gone.scm"))', /`gone.scm` does not exist/],
    ["a.scm", "(module srfi-900 = (functor a))", /not among the files/],
    [
      "a.scm",
      "(define-module (srfi srfi-900)) (define-syntax-rule (offer x) (export x)) (offer make-jar)",
      /`offer` may export more/,
    ],
  ])("%s: %s", (path, text, reason) => {
    expect(audit({ [path]: text })).toEqual([expect.stringMatching(/^export-unknown: /)]);
    expect(cover({ [path]: text })).toMatchObject({
      missing: [],
      reason: expect.stringMatching(reason),
    });
  });
});

test("a native module may leave to its core what is standard, or what it uses itself", () => {
  const document = jarsWith({ car: {}, map: {} });
  const text = `(define-module srfi.900 (export make-jar jar-put!)
    (define (map f jar) (jar-count jar)))`;
  expect(cover({ "a.scm": text }, document)).toMatchObject({
    core: ["jar-count", "car"],
    missing: ["map"],
  });
});

test("a file that is not well-formed is named among the unread", () => {
  expect(discover({ "jars.sld": "(define-library (srfi 900) (export a)" })).toMatchObject({
    libraries: [],
    unread: [900],
  });
});

test.each([
  ["(srfi 160 u8)", 160, ["u8"]],
  ["(srfi :1 lists (6))", 1, ["lists"]],
  ["(surfage s1 lists)", 1, ["lists"]],
  ["(srfi srfi-9 gnu)", 9, ["gnu"]],
  ["srfi.146.hash", 146, ["hash"]],
  ["std/srfi/%3a1", 1, []],
  ["srfi-69", 69, []],
  ["srfi-69-test", undefined, undefined],
  ["(rnrs 6)", undefined, undefined],
])("%s is of SRFI %s", (name, srfi, words) => {
  expect([srfiNameOf(name)?.srfi, srfiNameOf(name)?.words]).toEqual([srfi, words]);
});
