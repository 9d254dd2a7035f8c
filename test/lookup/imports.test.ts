import fc from "fast-check";
import { expect, test } from "vitest";
import { createCatalog } from "../../src/lookup/catalog.js";
import { cursorAt, readForms } from "../../src/lookup/forms.js";
import { bindingsOf } from "../../src/lookup/imports.js";
import { toReadable } from "../../src/lookup/readable.js";
import { readStretches } from "../../src/lookup/stretches.js";
import { documentOf } from "./collection.js";

const split = await documentOf([["(main x)"], ["(extra x)"]], 2);
split.definitions[1].libraries = ["(srfi 2 more)"];
const parts = await documentOf([["(whole x)"], ["(left x)"], ["(right x)"]], 4);
for (const each of parts.definitions.slice(1))
  each.libraries = ["(srfi 4)", `(srfi :4 parts ${each.name})`];
const documents = [parts, await documentOf([["(a x)"], ["(b x)"]], 1), split];
const catalog = createCatalog(documents.map(toReadable));

const imported = (text) =>
  readStretches(text)
    .sets.flatMap((set) => bindingsOf(catalog, set))
    .map(([name, { definition }]) =>
      name === definition.name ? name : `${name}=${definition.name}`,
    )
    .join(" ");

test.each([
  ["(import (scheme base) (srfi 1))", "a b"],
  ["(import (srfi :1 lists))", "a b"],
  ["(import (srfi :1))", "a b"],
  ["(use-modules (srfi srfi-1))", "a b"],
  ["(import srfi-1)", "a b"],
  ["(use srfi.1)", "a b"],
  ["(require-extension (srfi 1 2))", "a b main"],
  ["(import (srfi 2 more))", "extra"],
  ["(import (srfi :2 things more))", "extra"],
  ["(import (srfi 4))", "whole left right"],
  ["(import (srfi 4 left))", "left"],
  ["(import (srfi 3) (my srfi 1))", ""],
  ["(import (srfi 4 lefts))", "left"],
  ["(import (scheme list))", "a b"],
  ["(import scheme.list)", "a b"],
  ["(require racket/list srfi/1)", "a b"],
  ["(require (only-in srfi/1 [a c]) (prefix-in m: srfi/2))", "c=a m:main=main"],
  ["(require (prefix-in l: (except-in srfi/1 a)))", "l:b=b"],
  ["(import :std/srfi/2/more)", "extra"],
  ["(import (prefix-in :std/srfi/1 l-))", "l-a=a l-b=b"],
  ["(import (group-in :std/srfi 1 2))", "a b main"],
  ["(import (only (srfi 1) b))", "b"],
  ["(import (except srfi-1 b))", "a"],
  ["(import (prefix (srfi 1) l:))", "l:a=a l:b=b"],
  ["(import (rename (srfi 1) (a b) (b a)))", "b=a a=b"],
  ["(import (only (prefix (rename (srfi 1) (a c)) p-) p-c))", "p-c=a"],
  ["(library (x) (export) (import (for (srfi :1) run expand)))", "a b"],
  ["(define-library (x) (cond-expand (else (import (srfi 2)))))", "main"],
  ["(use-modules ((srfi srfi-1) #:select ((a . c)) #:prefix p:))", "p:c=a"],
  ["(define-module (x) #:use-module ((srfi srfi-1) #:hide (a)) #:export (y))", "b"],
  ['; (import (srfi 1))\n#| (import (srfi 1)) |# "(import (srfi 1))"', ""],
  ["(import #;(srfi 1) (srfi 2)) #; #; x (import (srfi 1))", "main"],
  ["(import (only (srfi 1) a\n(define b 1)", "a"],
  ['(f "\n(import (srfi 2))")\n(import (srfi 1))', "a b"],
  ["#|\n(import (srfi 2))\n|#\n(import (srfi 1))", "a b"],
  ["(f)\n#;\n(import (srfi 2))\n(import (srfi 1))", "a b"],
  ["))) (import (srfi 1", "a b"],
])("%s", (text, expected) => {
  expect(imported(text)).toBe(expected);
});

test("any text can be read, with the cursor anywhere", () => {
  const piece = fc.constantFrom(
    ..."( ) [ import only rename srfi 1 a #; #| \" | . ' #:select".split(" "),
    " ",
    "\n",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), fc.nat(), (pieces, at) => {
      const text = pieces.join(" ");
      const offset = at % (text.length + 1);
      imported(text);
      const { around } = cursorAt(readForms(text), offset);
      return around.every(({ start, end }) => start < offset && offset <= end);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("deep nesting overflows no stack", () => {
  expect(imported(`(import ${"(only ".repeat(100_000)}`)).toBe("");
});
