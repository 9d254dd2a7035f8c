import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { toDocument } from "../../src/extract/document.js";
import { inLibraries } from "../../src/lookup/by-library.js";
import { createCatalog } from "../../src/lookup/catalog.js";
import { toReadable } from "../../src/lookup/readable.js";
import { completions } from "../../src/lsp/completion.js";
import { meaningOf, placeIn } from "../../src/lsp/scheme-file.js";
import { entry, extractJars, h, p } from "../extract/jars.js";
import { documentOf } from "../lookup/collection.js";

const jars = toDocument(
  await extractJars([
    ...[entry("(make-jar)"), entry("(jar-find query)")],
    ...[h("Queries"), p("These are not bound."), entry("(* query ...)")],
    ...[h("(srfi 901 clay)"), entry("(make-jar glaze)")],
  ]),
);
const others = await Promise.all([
  documentOf([["(fold f x xs)"], ["(count f xs)"], ["(map f xs)"]], 1),
  documentOf([["(define-record-type name)", "Defines it.", "syntax"]], 9),
  documentOf([["(string-index s f)"]], 13),
  documentOf([["(cons a b)"], ["(make-list n)"]], 101),
]);
const catalog = createCatalog([jars, ...others].map(toReadable));

function placeAt(marked, uri = "file:///program.scm") {
  const buffer = TextDocument.create(uri, "scheme", 1, marked.replace("‸", ""));
  return placeIn(buffer, buffer.positionAt(marked.indexOf("‸")), catalog);
}

const meaning = (place) =>
  meaningOf(place, place.token)
    .map(
      ({ document, definition }) =>
        `${document.srfi} ${definition.signatures.map(({ text }) => text)}`,
    )
    .join();

const LISTS = "(import (scheme list))\n";

test.each([
  ["(import (srfi 901)) (‸* a b)", ""],
  ["(‸* a b)", ""],
  ["(import (srfi 901)) (‸make-jar)", "901 (make-jar)"],
  ["(import (srfi 901 clay)) (‸make-jar)", "901 (make-jar glaze)"],
  ["(import (srfi 901 own-extras)) (‸make-jar)", ""],
  ["(‸map f xs)", ""],
  ["(‸fold f x xs)", "1 (fold f x xs)"],
  [`${LISTS}(‸map f xs)`, "1 (map f xs)"],
  ["(import (scheme base)) (‸define-record-type x)", "9 (define-record-type name)"],
  ["(import (scheme rlist)) (‸make-rlist 1)", "101 (make-list n)"],
  ["(import (scheme rlist)) (‸cons 1 2)", ""],
  ["(define-module (mine))\n(‸string-index s f)", "13 (string-index s f)"],
  ["(define-module (mine))\n(‸fold f x xs)", ""],
  ["#lang racket\n(‸fold f x xs)", ""],
  [`${LISTS}(define (f count) (+ ‸count 1))`, ""],
  [`${LISTS}(let loop ((count 0)) ‸count)`, ""],
  [`${LISTS}(let ((count (‸count f xs))) count)`, "1 (count f xs)"],
  [`${LISTS}(let* ((count 1) (b (+ ‸count 1))) b)`, ""],
  [`${LISTS}(define (fold x) x)\n(‸fold 1)`, ""],
  ["(library (srfi :1 lists) (import (rnrs)) (define (fold) 1) (‸fold))", "1 (fold f x xs)"],
  ["(library (srfi :1 lists) (import (rnrs)) (‸map f xs))", ""],
])("in %s the name means %j", (text, expected) => {
  expect(meaning(placeAt(text))).toBe(expected);
});

test("a file in an SRFI's folder defines that SRFI's names", () => {
  const place = placeAt("(define (‸fold f x xs) x)", "file:///lib/srfi/1/fold.scm");
  expect(meaning(place)).toBe("1 (fold f x xs)");
});

test("completion offers no notation", () => {
  const { items } = completions(placeAt("(import (srfi 901)) (‸"), false);
  expect(items.map(({ label }) => label)).toEqual(["make-jar", "jar-find"]);
});

test.each([
  ["srfi/901", "make-jar jar-find *"],
  ["(srfi :901 jars clay)", "make-jar"],
  ["(scheme list)", ""],
])("the library %s selects %j", (name, expected) => {
  expect(
    inLibraries(jars, jars.definitions, [name])
      .map((each) => each.name)
      .join(" "),
  ).toBe(expected);
});
