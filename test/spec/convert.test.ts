import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_CLAUSES } from "../../src/emit/spec/clauses.js";
import { toSchemeIndexJson } from "../../src/emit/spec/entries.js";
import { writeSpecFile } from "../../src/emit/spec/spec-file.js";
import { documentSchema } from "../../src/model/document.js";
import { schemeIndexSchema } from "../../src/model/exports.js";
import { checkSpec } from "../../src/spec/check-spec.js";
import { compareSpec } from "../../src/spec/compare-spec.js";
import { mergeSpec } from "../../src/spec/merge.js";
import { readSpec } from "../../src/spec/read-spec.js";
import { readSchemeFile } from "../../src/spec/scheme-file.js";
import { specToDocument } from "../../src/spec/to-document.js";
import { documentOf, entry, relaxed, scheme, spec } from "./helpers.js";

describe("a spec as a document", () => {
  test("has what the relaxed spelling meant", () => {
    const document = documentSchema.parse(
      specToDocument(scheme(relaxed, "types/srfi.900.extra.scm")),
    );
    expect(document).toMatchObject({ srfi: 900, diagnostics: [{ code: "spec-key" }] });
    expect(document.definitions).toMatchObject([
      {
        name: "guarded",
        kind: "syntax",
        library: "(srfi 900 extra)",
        signatures: [{ text: "(guarded (step ...) body ...)", literals: ["check"] }],
        subsignatures: [{ name: "step", signature: { patterns: ["(check test)", "(name init)"] } }],
        summary: "Runs each step in turn from left to right, and then body.",
        description:
          "* It is an error if `body` is empty.\n\nRuns each `step` in turn from left to right, and then `body`.",
      },
      {
        name: "split-pair",
        arity: { min: 1, max: 1 },
        tags: ["destructuring"],
        signatures: [{ resultText: "(or (values * *) (values))" }],
      },
      { name: "twice", signatures: [{ text: "(twice expr)" }] },
    ]);
  });

  test("has upstream's plain text as CommonMark", () => {
    const text = spec(entry("f")).replace(
      "Text.",
      "Takes <x> and *y*. Then:\n  (f 1)\n# Not a heading.",
    );
    expect(specToDocument(scheme(text)).definitions[0]).toMatchObject({
      summary: "Takes <x> and *y*.",
      description: expect.stringMatching(
        /^Takes \\<x\\?> and \\\*y\\\*\. Then:\n\n```\n {2}\(f 1\)\n```\n\n\\# Not/,
      ),
    });
  });

  test.each([
    ["(define-library (a))", /a library definition/],
    ['((a . "a.scm"))', /an index of spec files/],
    ["(display 1)", /not a spec file/],
    ['(((name . "a")', /^line 1, column \d+: a `\)` is missing/],
  ])("refuses %s", (text, message) => expect(() => specToDocument(scheme(text))).toThrow(message));
});

test("a merged spec overrules inferred types, under the document's parameter names", async () => {
  const document = await documentOf(["(walk proc list [start]) -> vector", "origin", "(other n)"]);
  const before = structuredClone(document);
  const { entries } = readSpec(
    readSchemeFile(
      scheme(
        spec(
          entry(
            "walk",
            "case-lambda (((procedure? f) xs) list?) (((procedure? f) xs (real? i)) list?)",
            "(subsigs (f (lambda (x) *))) (tags pure)",
          ),
          entry("origin", "value pair?"),
        ),
      ),
    ),
  );
  const [walk, origin, other] = documentSchema.parse(mergeSpec(document, entries)).definitions;
  const [proc, list, optional] = walk.signatures[0].parameters;
  expect(proc.type).toEqual({ anyOf: ["procedure?"], inferred: false });
  expect(list.type).toBeUndefined();
  expect(optional.items[0].type.anyOf).toEqual(["real?"]);
  expect(walk.signatures[0].results).toMatchObject([
    { text: "vector", type: { anyOf: ["list?"] } },
  ]);
  expect(walk).toMatchObject({ tags: ["pure"], subsignatures: [{ name: "proc" }] });
  expect(origin.type.anyOf).toEqual(["pair?"]);
  expect(other).toEqual(before.definitions[2]);
  expect(document).toEqual(before);
});

describe("a generated spec", () => {
  test.each([
    ["(f a [b c])", "case-lambda ((a) *) ((a b) *) ((a b c) *)"],
    ["(f [a] [b])", "case-lambda (() *) ((a) *) ((a b) *)"],
    ["(f [a] b)", "case-lambda ((b) *) ((a b) *)"],
    ["(f [a [b ...]])", "case-lambda (() *) ((a b ...) *)"],
    ["(f [a b] ...)", "case-lambda (() *) ((a b ...) *)"],
    ["(f [a (default-a)])", "case-lambda (() *) ((a) *)"],
    ["(f a . rest)", "lambda (a rest ...) *"],
    ["(f a1 ... an)", "lambda (a1 ...) *"],
    ["(f string) -> integer or #f", "lambda ((string? string)) (or integer? #f)"],
    ["(f) -> [list list]", "lambda () (values list? list?)"],
    ["(f) -> unspecified", "lambda () undefined"],
    ["(f? a)", "lambda (a) boolean?"],
    ["((f a) b)", "lambda (a) procedure?) (subsigs (return (lambda (b) *))"],
    [
      "syntax (m <bound name> [<test>] <body>+)",
      "syntax-rules () ((_ bound-name body body ...)) ((_ bound-name test body body ...))",
    ],
    ["syntax (m [a b] ...)", 'syntax-rules () ((_ (_append "[a b]") ...))'],
    ["pi", "value *"],
  ])("writes %s", async (signature, written) => {
    expect(writeSpecFile(await documentOf([signature])).replace(/\s+/g, " ")).toContain(
      `(signature ${written})`,
    );
  });

  test("has the notice, groups and plain descriptions", async () => {
    const document = await documentOf(["(a)", "(b)"]);
    const definitions = document.definitions.map((each) => ({
      ...each,
      group: 0,
      description: 'Is `x` or "y".\n\n- *one*',
    }));
    expect(writeSpecFile({ ...document, definitions, copyright: "© Robin" }))
      .toBe(`;; SRFI 900: Things
;;
;; https://srfi.schemers.org/srfi-900/srfi-900.html
;;
;; © Robin

(((group
   ((name . "a") (signature lambda () *))
   ((name . "b") (signature lambda () *)))
  (desc . "Is x or \\"y\\".
- one")))
`);
  });

  test("has a limit on its clauses", async () => {
    const document = await documentOf(["(f [a])"]);
    const [signature] = document.definitions[0].signatures;
    signature.parameters = Array(MAX_CLAUSES).fill(signature.parameters[0]);
    expect(() => writeSpecFile(document)).toThrow(`more than ${MAX_CLAUSES} clauses`);
  });

  test("passes the strict check against its document, whatever the signature", async () => {
    const { items } = fc.letrec((tie) => ({
      items: fc.array(tie("item"), { maxLength: 3 }).map((all) => all.join(" ")),
      item: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("a", "list", "k ...", "x1 ... xn", "<a b>", "key: v", "#t", "(p q)"),
        tie("items").map((inner) => `[o ${inner}]`),
        tie("items").map((inner) => `[o ${inner}] ...`),
      ),
    }));
    const property = fc.asyncProperty(items, async (parameters) => {
      const document = await documentOf([`(f ${parameters})`, `syntax (m ${parameters})`]);
      const source = scheme(writeSpecFile(document));
      expect([...checkSpec(source, { strict: true }), ...compareSpec([source], document)]).toEqual(
        [],
      );
    });
    await fc.assert(property, { seed: 11, numRuns: 150 });
  });
});

test("the front ends' JSON keeps all that a spec says", () => {
  const text = spec(
    entry(
      "f",
      "lambda (((or list? #f) a) ...) (or (values * *) #f)",
      "(subsigs (a (list x))) (tags pure)",
    ),
    '((group ((name . "m") (signature syntax-rules (else) ((_ x) list?))) ((name . "v") (signature value *))) (desc . "A <b>."))',
  );
  const json = toSchemeIndexJson([specToDocument(scheme(text, "srfi.900.scm"))]);
  const named = (type) => ({ kind: "return", type });
  expect(schemeIndexSchema.parse(json)).toMatchObject([
    {
      kind: "single",
      lib: "(srfi 900)",
      signature: {
        variants: [
          {
            params: [
              { name: "a", types: ["list?", "#f"] },
              { name: "...", types: [] },
            ],
            return: {
              kind: "or",
              items: [{ kind: "values", items: [named("*"), named("*")] }, named("#f")],
            },
          },
        ],
      },
      subsignatures: [{ name: "a", signature: { type: "list" } }],
      tags: ["pure"],
    },
    {
      kind: "group",
      description: "A <b>.",
      entries: [
        {
          signature: { literals: ["else"], patterns: [{ pattern: "(_ x)", type: named("list?") }] },
        },
        { signature: { type: "value", value: named("*") } },
      ],
    },
  ]);
});
