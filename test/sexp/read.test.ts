import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createLocator } from "../../src/read/locator.js";
import { keepOpaque } from "../../src/sexp/atoms.js";
import { boolean, list, number, string, symbol, vector } from "../../src/sexp/datum.js";
import { identifierKey, isIdentifier } from "../../src/sexp/lexical.js";
import { layOutDatum, printDatum } from "../../src/sexp/print.js";
import { readData, READER_LIMITS, tryReadData } from "../../src/sexp/read.js";
import { tokenize } from "../../src/sexp/tokenize.js";

const reprint = (text) =>
  readData(text)
    .map((datum) => printDatum(datum))
    .join(" ");
const unplaced = (data) =>
  JSON.parse(
    JSON.stringify(data, (key, value) => (key === "start" || key === "end" ? undefined : value)),
  );

function firstFault(text) {
  const [fault] = tryReadData(text).faults;
  const { line, column } = createLocator(text)(fault.start);
  return `${line}:${column} ${fault.message}`;
}

describe("lexical syntax", () => {
  test.each([
    ["a #| x #| y |# z |# b", "a b"],
    ["(a #;(b c) #; #;d e f #;g)", "(a f)"],
    ["(a . #;b c)", "(a . c)"],
    ["|a b| |\\x41;\\|| || |a|", "|a b| |A\\|| || a"],
    ["H\\x65;llo", "Hello"],
    [
      "#\\a #\\( #\\; #\\space #\\x41 #\\x #\\😀 #\\nul",
      "#\\a #\\( #\\; #\\space #\\A #\\x #\\😀 #\\null",
    ],
    ['"\\x41;\\t\\a\\\\\\""', '"A\\t\\x7;\\\\\\""'],
    ['"a\\  \n   b" "a\\\r\n b"', '"ab" "ab"'],
    ['"a\r\nb\rc"', '"a\\nb\\nc"'],
    ["a ; note\rb", "a b"],
    ["(a\u00a0b)", "(a b)"],
    ["#(1 #t #false) #u8(0 #xff) #vu8()", "#(1 #t #f) #u8(0 #xff) #u8()"],
    ["Ab #!fold-case Ab |Ab| #\\SPACE #\\A #!no-fold-case Ab", "Ab ab Ab #\\space #\\A Ab"],
    ["#!r6rs (let ([a 1]))", "(let ((a 1)))"],
    ["'a `(,b ,@c)", "(quote a) (quasiquote ((unquote b) (unquote-splicing c)))"],
    ["#0=(a . #0#)", "#0=(a . #0#)"],
    ["#!/usr/bin/env scheme\na", "a"],
  ])("%j", (text, printed) => expect(reprint(text)).toBe(printed));

  test("tells numbers from symbols", () => {
    const numbers = "1 -1.5e3 .5 1. 1/2 +i 1-2i 1@2 +inf.0 -nan.0i #xFF #e#b101 #o#i7";
    expect(readData(numbers).filter(({ type }) => type !== "number")).toEqual([]);
    const symbols = "+ - ... 1+ -> +a .a 1/ 1e i constructor __proto__";
    expect(readData(symbols).filter(({ type }) => type !== "symbol")).toEqual([]);
  });

  test("gives every datum its place", () => {
    const text = " (a . 'b) ";
    const [pair] = readData(text);
    const slice = ({ start, end }) => text.slice(start, end);
    expect([pair, pair.items[0], pair.tail].map(slice)).toEqual(["(a . 'b)", "a", "'b"]);
  });

  test("compares identifiers under NFKC, and keeps their spelling", () => {
    const [{ name }] = readData("ﬁnd‐cafe\u0301");
    expect(name).toBe("ﬁnd‐cafe\u0301");
    expect(identifierKey(name)).toBe("find-café");
  });

  test("knows what is an identifier", () => {
    expect(["a?", "1+", "@vector", "...", "λ"].every(isIdentifier)).toBe(true);
    expect(["", ".", "a b", "1", "+i", "#t", "(a)", "a;"].filter(isIdentifier)).toEqual([]);
  });
});

describe("faults", () => {
  test.each([
    ["(a #:key)", "1:4 `#:key` is not R7RS or R6RS syntax"],
    ["#\\bogus", "1:1 `#\\bogus` is not a character"],
    ["#\\\ud83d", "1:1 `#\\\ud83d` is not a character"],
    ['"a\\qb"', "1:3 `\\q` is not an escape"],
    ['"\\xd800;"', "1:2 `\\xd800;` is not an escape"],
    ["(a . b c)", "1:4 exactly one item must follow a dot"],
    ["(. a)", "1:2 a dot belongs before"],
    ["(a ')", "1:4 nothing follows `'`"],
    ["(a]", "1:3 `]` closes a list that `(` opened"],
    ["#u8(256)", "1:5 a bytevector holds only"],
    ["a\n#| b", "2:1 `#|` has no `|#`"],
    [")(", "1:1 this `)` has no partner"],
  ])("%j", (text, fault) => expect(firstFault(text)).toContain(fault));

  test("are all reported, and the first is thrown", () => {
    expect(tryReadData("(#:a #:b)").faults).toHaveLength(2);
    expect(() => readData("\n #:a")).toThrow(/^line 2, column 2: /);
  });

  test("a hook may accept unknown syntax", () => {
    expect(readData("#!optional", { onUnknownHash: keepOpaque })[0].text).toBe("#!optional");
  });

  const entry = (name) =>
    ` ((name . "${name}")\n  (signature value *)\n  (desc . "Is ${name}."))\n`;
  const file = `(\n${["a", "b", "c", "d"].map(entry).join("")})`;
  const inSecond = (from, to) => file.replace(entry("b"), entry("b").replace(from, to));

  describe.each([
    ["an indented file", (text) => text],
    ["a file with no indentation", (text) => text.replace(/^ +/gm, "")],
  ])("in %s", (_, lay) => {
    test.each([
      ["*)", "*", /^6:\d a `\)` is missing.*before line 7/],
      ['."))', '.")', /^5:\d a `\)` is missing.*before line 8/],
      ["*)", "*))", /^6:\d+ the file has one `\)` too many/],
      ['b."', "b.", /^7:\d+ this string seems to lack/],
    ])("%s turned into %s is placed", (from, to, fault) => {
      expect(firstFault(lay(inSecond(from, to)))).toMatch(fault);
    });
  });

  test("depth and size have limits", () => {
    const { depth, length } = READER_LIMITS;
    expect(readData("(".repeat(depth) + ")".repeat(depth))).toHaveLength(1);
    for (const opener of ["(", "'", "#;", "#1="]) {
      expect(firstFault(opener.repeat(100_000))).toContain("nested more than");
    }
    expect(firstFault(" ".repeat(length + 1))).toContain("longer than");
  });
});

describe("properties", () => {
  const settings = { seed: 7, numRuns: 500 };
  const pieces = [..."()[].\"|\\#;',` \n\ra1+", "#;", "#|", "|#", "#\\", "#(", "#0=", "\\x41;"];
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(""));
  const text = fc.oneof(soup, fc.string({ unit: "binary" }));
  const { datum } = fc.letrec((tie) => ({
    datum: fc.oneof(
      { maxDepth: 4 },
      text.map(symbol),
      text.map(string),
      fc
        .string({ unit: "binary", minLength: 1, maxLength: 1 })
        .map((value) => ({ type: "character", value })),
      fc.boolean().map(boolean),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map(number),
      fc.array(tie("datum"), { maxLength: 4 }).map((items) => list(items)),
      fc.array(tie("datum"), { maxLength: 4 }).map(vector),
      fc.tuple(tie("datum"), tie("datum")).map(([car, cdr]) => list([car], cdr)),
    ),
  }));

  test("what is printed or laid out reads back the same", () => {
    const property = fc.property(datum, fc.nat(40), fc.boolean(), (data, width, rawNewlines) => {
      const printed = `${printDatum(data)} ${layOutDatum(data, { width, rawNewlines })}`;
      expect(unplaced(readData(printed))).toEqual(unplaced([data, data]));
    });
    fc.assert(property, settings);
  });

  test("tokens cover any text but its white space", () => {
    const property = fc.property(text, (source) => {
      const tokens = [...tokenize(source)];
      expect(
        tokens
          .map((token) => token.text)
          .join("")
          .replace(/\s/g, ""),
      ).toBe(source.replace(/\s/g, ""));
    });
    fc.assert(property, settings);
  });

  test("any text gives data or faults that lie within it", () => {
    const property = fc.property(soup, (source) => {
      const { data, faults } = tryReadData(source);
      return [...data, ...faults].every(({ start, end }) => start <= end && end <= source.length);
    });
    fc.assert(property, settings);
  });
});
