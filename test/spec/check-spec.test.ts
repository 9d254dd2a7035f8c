import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/read/edits.js";
import { checkSpec, fixSpec } from "../../src/spec/check-spec.js";
import { looksLikeSpec, readSchemeFile } from "../../src/spec/scheme-file.js";
import { specToDocument } from "../../src/spec/to-document.js";
import { entry, relaxed, scheme, spec, summaries } from "./helpers.js";

const check = (text, options) => checkSpec(scheme(text), options);
const fix = (text, options) => fixSpec(readSchemeFile(scheme(text)), options);
const signature = (text, more) => spec(entry("f", text, more));

test("the whole format passes", () => {
  const text = spec(
    entry("constructor", "lambda (a ((or list? #f) b) (string? c) ...) (values * list? ...)"),
    entry("constructor", "lambda () undefined", "(tags pure)"),
    entry(
      "__proto__",
      "case-lambda (() (or #f own?)) ((p xs v al) *)",
      `(subsigs (p (lambda (x) *)) (xs (list (char? c))) (v (vector x))
                (al (alist key (list? value))) (return (value list?)))`,
    ),
    entry(
      "m",
      "syntax-rules (else) ((_ clause1 . rest)) ((_) list?)",
      '(subsigs (clause (pattern (test) ((a b) ...) (_append "#" (item ...)))) (item (pattern x)))',
    ),
    '((group ((name . "own?") (signature . (lambda (obj) boolean?)))) (desc . "`(a ,b) or `(c), `old\' style"))',
  );
  expect(check(text, { strict: true })).toEqual([]);
});

test.each([
  [signature("lambda (a)"), "spec-shape: expected a list of parameters and one result"],
  [signature("lambda (a) list? list?"), "several results go in `(values …)`"],
  [signature("lambda (a . b) *"), "write a rest parameter as `name ...`"],
  [signature("lambda (... a) *"), "`...` must follow"],
  [signature("lambda ((list? a b)) *"), "expected a parameter"],
  [signature("lambda ((list list?)) *"), "the type of a parameter comes before its name"],
  [signature("lambda ((* a)) *"), "`*` is only for results"],
  [signature("lambda (((values a?) a)) *"), "expected a predicate or `(or type ...)`"],
  [signature('lambda () "list"'), "as the result"],
  [signature("lamdba () *"), "expected one of lambda, case-lambda, syntax-rules, value"],
  [signature("pattern a"), "expected one of lambda"],
  [signature("(lambda () *)"), "a pair of parentheses too many"],
  [signature("case-lambda"), "at least one clause"],
  [signature("syntax-rules"), "a list of literals"],
  [signature("syntax-rules () ((x y))"), "expected `_` at the start"],
  [signature("value"), "one type after `value`"],
  [signature("lambda (a) *", "(subsigs (a (alist x)))"), "a key and a value"],
  [signature("lambda (a) *", "(subsigs (a list x))"), "expected a subsig"],
  [
    signature("lambda (a) *", "(subsigs (b (list x)))"),
    "spec-subsig: the subsig `b` names nothing",
  ],
  [signature("lambda () *", '(tags "pure")'), "expected a symbol as a tag"],
  [signature("lambda () *", "(tgas pure)"), "spec-key: unknown key `tgas`; did you mean `tags`?"],
  [signature("lambda () *", "(colour red)"), "expected one of name, signature"],
  [signature("lambda () *", "(tags) (tags)"), "`tags` is given twice"],
  [
    signature("value sybmol?"),
    "spec-type: no known library defines the type `sybmol?`; did you mean `symbol?`?",
  ],
  [signature("value string"), "not a predicate; did you mean `string?`?"],
  [signature("lambda (#:key) *").replace("(#:key)", "(#;#:key)"), "spec-syntax: `#:key` is not"],
  [spec(entry("f x")), 'spec-name: the name `"f x"` is not an identifier'],
  [spec(entry("f"), entry("f")), "spec-duplicate: `f` already has an entry for the same use"],
  [spec(entry("f"), entry("f", "value *")), "of another kind"],
  ['(((name . "f") (desc . "")))', "this entry has no `signature`"],
  ['(((name . f) (signature value *) (desc . "")))', 'expected `(name . "…")`'],
  ['(((group) (tags a) (desc . "")))', "`tags` belongs in the members"],
  [spec(entry("f"), "g"), "expected an entry"],
  [`${spec(entry("f"))} ${entry("g")}`, "after the end of the list"],
  ["(define (f) 1)", "expected a list of entries"],
  ["", "expected a list of entries"],
])("%s", (text, message) => {
  expect(summaries(check(text))).toEqual([expect.stringContaining(message)]);
});

test("all faults come in one run, in order, each with its place", () => {
  const findings = check(spec(entry("a b"), entry("c", "value lsit?"), entry("d", "lambda")));
  expect(findings.map(({ line, column, rule }) => `${line}:${column} ${rule}`)).toEqual([
    "1:11 spec-name",
    "2:32 spec-type",
    "3:26 spec-shape",
  ]);
});

test("a type may come from another library, and one without a predicate is noted once", () => {
  expect(check(signature("value widget?"), { knownNames: new Set(["widget?"]) })).toEqual([]);
  expect(check(signature("lambda ((codec a)) codec"))).toMatchObject([{ severity: "info" }]);
});

describe("the relaxed spelling", () => {
  test("passes, but for the mistyped key and the backtick", () => {
    const findings = check(relaxed);
    expect(findings).toMatchObject([
      { line: 11, column: 3, rule: "spec-key", severity: "error", fix: { safe: true } },
      { line: 14, rule: "spec-backtick", severity: "warning", fix: { safe: false } },
    ]);
    expect(
      check(
        applyEdits(
          relaxed,
          findings.flatMap(({ fix }) => fix.edits),
        ),
      ),
    ).toEqual([]);
  });

  test("is reported by kind when strict", () => {
    const found = check(relaxed, { strict: true }).filter(({ rule }) => rule === "spec-relaxed");
    expect(
      new Set(found.map(({ message }) => message.replace(/ (is|are) not valid upstream.*/, ""))),
    ).toEqual(
      new Set([
        "a pattern that is not wrapped in a list",
        "a pattern that begins with the macro's name",
        "subsig patterns that are each wrapped in a list",
        '`(desc "…")` without a dot',
        '`(name "…")` without a dot',
        "`=>` before a result",
        "Markdown in `desc`",
      ]),
    );
  });

  test("is rewritten with its meaning and its comments", () => {
    const fixed = fix(relaxed);
    const meaning = (text) =>
      JSON.stringify(specToDocument(scheme(text)).definitions, (key, value) =>
        key === "position" ? undefined : value,
      );
    expect(meaning(fixed)).toBe(meaning(relaxed));
    expect(fixed).toContain("(check) ((_ (step ...) body ...))) ; not wrapped");
    expect(fixed).toContain('#| no dot |#\n(desc . "Evaluates `expr` twice.")');
    expect(fix(fixed)).toBe(fixed);
  });

  test("loses its Markdown only when strict", () => {
    const fixed = fix(relaxed, { strict: true });
    expect(fixed).toContain('(desc . "Evaluates expr twice.")');
    expect(check(fixed, { strict: true })).toMatchObject([{ rule: "spec-backtick" }]);
  });

  test("is rewritten in an index too", () => {
    expect(fix('(((a b) (file "a.scm")))')).toBe('(((a b) (file . "a.scm")))');
  });

  test("includes entries with no list around them", () => {
    const text = `${entry("a")}\n${entry("b")}`;
    expect(check(text)).toEqual([]);
    expect(fix(text)).toBe(spec(entry("a"), entry("b")));
  });
});

describe("a file as people save it", () => {
  const clean = spec(entry("café-ref", "lambda (naïve ...) *"), entry("g", "value *")).replace(
    "Text.",
    "Déjà vu.\nMore text.",
  );
  test.each([
    ["CR", (text) => text.replaceAll("\n", "\r")],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["no-break spaces", (text) => text.replaceAll(" ", "\u00a0")],
    ["decomposed accents", (text) => text.normalize("NFD")],
    ["typography", (text) => text.replace("...", "…").replace("-", "\u2011")],
  ])("with %s gives the same document", (_, save) => {
    const read = (text) =>
      JSON.stringify(specToDocument(scheme(text)), (key, value) =>
        key === "column" ? undefined : value,
      );
    expect(check(save(clean))).toEqual([]);
    expect(read(save(clean))).toBe(read(clean));
  });
});

test("a half-typed spec is told from a program", () => {
  expect(looksLikeSpec('; notes\n(((name . "a')).toBe(true);
  expect(looksLikeSpec("(define name 1)")).toBe(false);
  expect(looksLikeSpec("(name 1)")).toBe(false);
});
