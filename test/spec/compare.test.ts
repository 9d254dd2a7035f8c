import { describe, expect, test } from "vitest";
import { compareSpec } from "../../src/spec/compare-spec.js";
import { documentOf, entry, scheme, spec, summaries } from "./helpers.js";

const document = await documentOf([
  "(box-ref box [default])",
  "(box-entries box)",
  "syntax (with-box b body ...)",
  "empty-box",
]);
const entries = {
  ref: entry("box-ref", "case-lambda ((b) *) ((b d) *)"),
  entries: entry("box-entries", "lambda (b) *"),
  macro: entry("with-box", "syntax-rules () ((_ b body ...))"),
  value: entry("empty-box", "value *"),
};
const compare = (changes) =>
  compareSpec([scheme(spec(...Object.values({ ...entries, ...changes })))], document);

describe("a spec against its document", () => {
  test("agrees, with overloads in one entry or several, and in one file or several", () => {
    expect(compare({})).toEqual([]);
    expect(
      compare({ ref: entry("box-ref", "lambda (b) *") + entry("box-ref", "lambda (b d) *") }),
    ).toEqual([]);
    const files = Object.values(entries).map((each, index) => scheme(spec(each), `${index}.scm`));
    expect(compareSpec(files, document)).toEqual([]);
  });

  test.each([
    [{ entries: "" }, "spec-missing: SRFI 900 defines `box-entries`, which has no entry"],
    [{ more: entry("unbox") }, "spec-extra: SRFI 900 does not define `unbox`"],
    [
      { entries: entry("box-entires", "lambda (b) *") },
      "spec-near-miss: `box-entires` is spelt `box-entries` in SRFI 900",
    ],
    [
      { macro: entry("with-box") },
      "spec-kind: `with-box` is a procedure here, but syntax in SRFI 900",
    ],
    [
      { ref: entry("box-ref", "lambda (b d ...) *") },
      "spec-arity: `box-ref` takes 1 or more arguments here, but 1 or 2 in SRFI 900",
    ],
  ])("differs by %j", (changes, summary) => {
    const findings = compare(changes);
    expect(summaries(findings)).toEqual([summary]);
    expect(findings[0]).toMatchObject({ path: "spec.scm", related: [{ path: "srfi-900.html" }] });
  });

  test("points at the entry and at the definition", () => {
    expect(compare({ macro: entry("with-box") })).toMatchObject([
      { line: 3, related: [{ line: 5 }] },
    ]);
  });

  test("reads `key1 value1 ...` as any number of pairs", async () => {
    const text = spec(entry("put", "lambda (table key1 value1 ...) *"));
    expect(compareSpec([scheme(text)], await documentOf(["(put table [key value] ...)"]))).toEqual(
      [],
    );
    expect(compareSpec([scheme(text)], await documentOf(["(put table key value)"]))).toHaveLength(
      1,
    );
  });

  test("misses a family's member in the file of its type", async () => {
    const family = await documentOf(["(u8-ref v)", "(s8-ref v)", "(u8-size v)"]);
    for (const each of family.definitions) each.family = { value: each.name.slice(0, 2) };
    const files = ["s8", "u8"].map((type) =>
      scheme(spec(entry(`${type}-ref`, "lambda (v) *")), `${type}.scm`),
    );
    expect(compareSpec(files, family)).toMatchObject([{ rule: "spec-missing", path: "u8.scm" }]);
  });

  test("misses nothing in a file that cannot be read", () => {
    expect(compareSpec([scheme(`(${entries.ref}`)], document)).toEqual([]);
  });

  test("accepts the compositions of car and cdr that a document elides", async () => {
    const elided = await documentOf(["(caar p)", "(cddddr p)"]);
    const text = spec(...["caar", "cadr", "cddddr"].map((name) => entry(name, "lambda (p) *")));
    expect(compareSpec([scheme(text)], elided)).toEqual([]);
  });
});
