import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseSignatureLine } from "../../src/signature/line.js";
import { namedParameters } from "../../src/signature/parameters.js";

const parse = (text, styleAt?) => parseSignatureLine(text, styleAt).forms[0].parsed;
const arity = (text) => Object.values(parse(text).arity);

describe("notation", () => {
  test.each([
    ["(f)", "(f)", [0, 0]],
    ["f a b -> c", "(f a b)", [2, 2]],
    ["(f a [ b [c] ])", "(f a [b [c]])", [1, 3]],
    ["(f [start end])", "(f [start end])", [0, 2]],
    ["(f a1 a2 …)", "(f a1 a2 ...)", [1, null]],
    ["(f xs...)", "(f xs ...)", [0, null]],
    ["(f x1 ... xn)", "(f x1 ... xn)", [0, null]],
    ["(f x ... tail)", "(f x ... tail)", [1, null]],
    ["(f t key value ... ...)", "(f t key value ... ...)", [1, null]],
    ["(f a . rest)", "(f a . rest)", [1, null]],
    ["(f a #!optional b c)", "(f a #!optional b c)", [1, 3]],
    ["(f a [size: n])", "(f a [size: n])", [1, 3]],
    ["(f [port (current-port)])", "(f [port (current-port)])", [0, 1]],
    ["(f char | string)", "(f char | string)", [1, 1]],
    ["(f <a name > <clause>*)", "(f <a name> <clause>*)", [1, null]],
    ["(f <x> <...>)", "(f <x> <...>)", [2, 2]],
    ["(string<? a b)", "(string<? a b)", [2, 2]],
    ["(a\u2011b\u200b x)", "(a-b x)", [1, 1]],
    ["(let\\* x)", "(let* x)", [1, 1]],
  ])("%s", (written, text, range) => {
    expect([parse(written).text, arity(written)]).toEqual([text, range]);
  });

  test("a curried form has the parameters of each call", () => {
    expect(parse("((chain proc ...) arg)")).toMatchObject({
      name: "chain",
      parameters: [{ name: "proc", repeated: true }],
      curried: [[{ name: "arg" }]],
    });
  });

  test("a word among syntactic variables is a literal", () => {
    expect(parse("(choose <clause> ... (else <body>))").literals).toEqual(["else"]);
  });

  test("a line may hold several forms", () => {
    const { forms } = parseSignatureLine("(f a), (g b) or (h)");
    expect(forms.map(({ parsed }) => parsed.name)).toEqual(["f", "g", "h"]);
  });
});

test.each([
  ["→ list", ["list"]],
  ["=> list or #f", ["list or #f"]],
  ["-> exact integer", ["exact integer"]],
  ["-> [list integer]", ["list", "integer"]],
  ["⇒ (values a b)", ["a", "b"]],
  ["--> obj, rest ...", ["obj", "rest"]],
  ["→ no values", []],
  ["→ port (procedure) POSIX open()", ["port"]],
])("the results of %s", (tail, texts) => {
  expect(parse(`(f x) ${tail}`).results.map(({ text }) => text)).toEqual(texts);
});

test.each([
  ["Procedure: (f x)", "procedure", null],
  ["[[library syntax]] (f x)", "syntax", null],
  ["(f x)   ;procedure", "procedure", null],
  ["(f x) (syntax) [R5RS]", "syntax", "[R5RS]"],
  ["(f x) (srfi 9 a), (srfi 9 b)", undefined, "(srfi 9 a), (srfi 9 b)"],
  ["(srfi 998) syntax (f x)", "syntax", "(srfi 998)"],
  ["(f x) → procedure", undefined, null],
])("the label and note of %s", (text, kind, note) => {
  const line = parseSignatureLine(text);
  expect([line.forms[0].parsed.text, line.label?.kind, line.note]).toEqual(["(f x)", kind, note]);
});

test.each([
  ["(f x [y)", "(f x [y])", "unclosed-bracket"],
  ["(f x → y", "(f x)", "unclosed-bracket"],
  ["(f x])", "(f x)", "stray-bracket"],
  ["(f x))", "(f x)", "stray-bracket"],
  ["(f) x)", "(f x)", "stray-bracket"],
  ["(f x) -> y]", "(f x)", "stray-bracket"],
  ["f x)", "(f x)", "missing-open-paren"],
])("the broken %s is kept", (written, text, code) => {
  expect(parse(written)).toMatchObject({ text, faults: [{ code }] });
});

describe("properties", () => {
  const settings = { seed: 20261220, numRuns: 2000 };
  const word = fc.stringMatching(/^[p-z][a-z]{3,6}[?!]?$/);
  const { items } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 3 },
      word.map((text) => ({ text, min: 1, max: 1 })),
      word.map((text) => ({ text: `${text} ...`, min: 0, max: Infinity })),
      tie("items").map(({ text, max }) => ({ text: `[${text}]`, min: 0, max })),
    ),
    items: fc.array(tie("item"), { minLength: 1, maxLength: 4 }).map((all) => ({
      text: all.map(({ text }) => text).join(" "),
      min: all.reduce((sum, { min }) => sum + min, 0),
      max: all.reduce((sum, { max }) => sum + max, 0),
    })),
  }));
  const pieces = [
    "(",
    ")",
    "[",
    "]",
    " ",
    "...",
    ".",
    "->",
    "|",
    "<a>",
    "f",
    "k:",
    "#!key",
    "'",
    ",",
    "syntax",
    ":",
    "*",
    "#(",
    "{",
  ];
  const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((all) => all.join(""));

  test("well-formed notation is read back as it was written", () => {
    const property = fc.property(items, ({ text, min, max }) => {
      const expected = {
        text: `(f ${text})`,
        faults: [],
        arity: { min, max: max === Infinity ? null : max },
      };
      expect(parse(`(f ${text})`)).toMatchObject(expected);
    });
    fc.assert(property, settings);
  });

  test("any text gives nothing, or balanced text that holds each parameter's range", () => {
    const property = fc.property(noise, (text) => {
      for (const { parsed } of parseSignatureLine(text)?.forms ?? []) {
        expect(parsed.text.split("(").length).toBe(parsed.text.split(")").length);
        for (const { name, range } of namedParameters(parsed.parameters)) {
          expect(parsed.text.slice(...range).replace(/[<>]/g, "")).toContain(
            name.replace(/[<>]/g, ""),
          );
        }
      }
    });
    fc.assert(property, settings);
  });

  test("nesting beyond the limit is no signature", () => {
    expect(parseSignatureLine(`(f ${"[".repeat(100_000)}`)).toBeUndefined();
  });
});

describe("types", () => {
  test.each([
    ["f : A B -> C", "(f A B)", "C"],
    ["f: A, B → C", "(f A B)", "C"],
    ["f :: A -> B -> C", "(f A B)", "C"],
    ["f : A * B -> C", "(f A B)", "C"],
    ["f : (A, B) -> C", "(f A B)", "C"],
    ["f : (a -> b) (List a) -> (List b)", "(f procedure List)", "(List b)"],
    ["(f x k) jar? integer? → any?", "(f x k)", "any?"],
    ["(f x) : Jar -> Item", "(f x)", "Item"],
    ["(f x) jar?", "(f x)", null],
  ])("%s", (written, text, resultText) => {
    expect(parse(written)).toMatchObject({ text, resultText });
    expect(parseSignatureLine(written).proseStart).toBeUndefined();
  });

  test("a sentence with an arrow is not types", () => {
    const line = parseSignatureLine("(f x) : Maps the key -> the value.");
    expect([line.forms[0].parsed.resultText, line.proseStart]).toEqual([null, 6]);
  });
});

describe("stray marks", () => {
  test.each(["(f x) +", "(f x)`", "(f x`)", "(f x) \\", "{{{f}}} x", "f x ¶", "(f x). → y"])(
    "%s",
    (written) => {
      expect(parse(written).text).toBe("(f x)");
      expect(parseSignatureLine(written).proseStart).toBeUndefined();
    },
  );

  test("a subscript in Trac's notation is part of its word", () => {
    expect(parse("(f x,,1,, x,,2,,)").text).toBe("(f x1 x2)");
  });
});

test.each([
  ["(jar-lidjar)", 8, "(jar-lid jar)"],
  ["(on-event)", 4, "(on-event)"],
])("in %s, italics from %i give %s", (written, from, text) => {
  const styleAt = (index) => (index >= from && index < written.length - 1 ? "variable" : "code");
  expect(parse(written, styleAt).text).toBe(text);
});
