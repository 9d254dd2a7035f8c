import { expect, test } from "vitest";
import { inferTypes } from "../../src/extract/types/infer-types.js";
import { namedParameters } from "../../src/signature/parameters.js";
import { extractText } from "../helpers.js";
import { documentOf, html } from "../spec/helpers.js";

const spell = (items) => items.map(({ type }) => type?.anyOf.join("|") ?? "?").join(" ");

async function typesOf(parameters, preamble, ...others) {
  const { definitions } = await documentOf([`(f ${parameters})`, ...others], preamble);
  return spell(namedParameters(definitions[0].signatures[0].parameters));
}

test("usual names have types, and others stay unknown", async () => {
  expect(await typesOf("list1 proc [start src-end] char-list char/pred")).toBe(
    "list? procedure? integer? integer? list? char?|procedure?",
  );
  expect(await typesOf("obj x widget strings constructor __proto__")).toBe("? ? ? ? ? ?");
});

test("the document's predicates name types", async () => {
  const others = [
    "(job-queue? obj)",
    "(job-queue-pop queue)",
    "(word-separator? obj)",
    "(job? obj)",
  ];
  expect(await typesOf("job2 old-job queue separator", "", ...others)).toBe(
    "job? job? job-queue? ?",
  );
});

test.each([
  ["<table><tr><th>q, n</th><td>A character set</td></tr></table>", "char-set?"],
  [
    "<dl><dt>n</dt><dt>q</dt><dd>Must be a row, i.e. it must satisfy the predicate vector?.</dd></dl>",
    "vector?",
  ],
  ["<ul><li>n: either a string or #f</li></ul>", "string?|#f"],
  ["<p>An <var>n</var> parameter is a list of strings.</p>", "list?"],
  ["<p>It is an error if the arguments named q, n are not procedures.</p>", "procedure?"],
  ["<p>This SRFI uses q and n as parameter names for flonum arguments.</p>", "flonum?"],
  ["<dl><dt>n</dt><dd>Any Scheme object.</dd></dl>", "?"],
  ["<dl><dt>n</dt><dd>A proper or circular list.</dd></dl>", "?"],
  ["<dl><dt>n</dt><dd>A symbol or a gadget.</dd></dl>", "?"],
])("the notation %s overrules custom", async (notation, type) => {
  expect(await typesOf("n", notation)).toBe(type);
});

test("results are typed, and the operands of macros are not", async () => {
  const { definitions } = await documentOf([
    "(f) -> exact integer or #f",
    "(g) -> [alist value]",
    "syntax (m list) -> boolean",
  ]);
  expect(definitions.map(({ signatures }) => spell(signatures[0].results))).toEqual([
    "integer?|#f",
    "list? ?",
    "boolean?",
  ]);
  expect(spell(definitions[2].signatures[0].parameters)).toBe("?");
});

test("a family's member has its own type, marked as inferred, and the input is kept", async () => {
  const extraction = await extractText(
    html(
      ["(u8vector-size u8v)"],
      "<dl><dt>@v</dt><dd>Must satisfy the predicate @vector?.</dd></dl>",
    ),
  );
  extraction.definitions[0].family = { template: "@vector-size", placeholder: "@", value: "u8" };
  const before = structuredClone(extraction.definitions);
  expect(inferTypes(extraction)[0].signatures[0].parameters[0].type).toEqual({
    anyOf: ["u8vector?"],
    inferred: true,
  });
  expect(extraction.definitions).toEqual(before);
});
