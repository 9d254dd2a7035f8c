import { describe, expect, test } from "vitest";
import { entry, extractJars, h, indexJars, p, pre } from "./jars.js";

const BASICS = [entry("(jar-find jar query)"), entry("(jar-size jar)")];

describe("a line that defines nothing", () => {
  test.each([
    [
      "callback",
      [entry("(jar-walk visit jar)", "It calls this:", entry("(visit item depth)"))],
      "jar-walk",
    ],
    ["parameter", [entry("(jar-fill jar amount)", "It takes:", entry("amount"))], "jar-fill"],
    [
      "returned",
      [
        entry("(make-jar-opener size)", "Returns a procedure, which is called as follows:"),
        entry("(opener jar)"),
      ],
      "make-jar-opener",
    ],
    ["library", [entry("(jars glass)", "Exports all that is about glass.")], null],
    ["heading", [entry("Note", "Jars break.")], null],
  ])("is kept as a %s, and explained", async (reason, parts, of) => {
    const { asides, definitions, verdicts } = await extractJars([...BASICS, ...parts]);
    expect(asides).toMatchObject([{ reason, of }]);
    const { name } = asides[0].parsed;
    expect(definitions.map((each) => each.name)).not.toContain(name);
    expect(verdicts.at(-1)).toMatchObject({
      taken: false,
      reasons: [{ text: expect.stringContaining(of ?? "of a") }],
    });
  });

  test("is a returned procedure, though only the first of two signatures says so", async () => {
    const found = await indexJars([
      entry("(jar-opener size)", "Returns a procedure."),
      entry("(jar-opener size grip)", "The same."),
      p("It is called as follows:"),
      entry("(opener jar)"),
    ]);
    expect(Object.keys(found)).toEqual(["jar-opener"]);
  });

  test("is not a procedure that is named like a parameter of the one before", async () => {
    expect(Object.keys(await indexJars([...BASICS, entry("(jar item ...)")]))).toContain("jar");
  });
});

test.each([
  [[h("Optional extras"), entry("(jar-rinse! jar)")], ["jar-rinse!"]],
  [
    [h("Care"), p("An implementation may omit these procedures."), entry("(jar-dry! jar)")],
    ["jar-dry!"],
  ],
  [[entry("(jar-print jar)", "This is an optional procedure that prints.")], ["jar-print"]],
  [[p("`jar-size` is provided only if the system supports scales.")], ["jar-size"]],
  [[p("An implementation may also provide `jfind` as a short name for `jar-find`.")], ["jfind"]],
  [[h("Optional arguments"), entry("(jar-tip jar [angle])", "The angle is optional.")], []],
])("an implementation may leave out what the text lets it: %#", async (parts, expected) => {
  const all = Object.values(await indexJars([...BASICS, ...parts]));
  expect(all.filter(({ optional }) => optional).map(({ name }) => name)).toEqual(expected);
});

describe("a standard form", () => {
  test("is defined in its own section, and not by sample code", async () => {
    const { lambda } = await indexJars([
      h("The <code>lambda</code> form"),
      p("We extend `lambda` to take jars."),
      h("How it may be done"),
      pre("(define-syntax jar-lambda", "(lambda (stx) (expand stx ...)))"),
    ]);
    expect(lambda.description).toBe("We extend `lambda` to take jars.");
  });

  test("is not defined by a document that extends it under another name", async () => {
    const found = await indexJars([
      p("This extends `lambda`."),
      pre("<lambda expression> --> (lambda <formals> <body>)", " | (lambda* <jars> <body>)"),
    ]);
    expect(Object.keys(found)).toEqual(["lambda*"]);
  });
});

describe("a procedure", () => {
  test("is a parameter object where its heading says so", async () => {
    const found = await indexJars([h("The current-jar parameter"), entry("(current-jar)")]);
    expect(found["current-jar"].role).toBe("parameter");
  });

  test("has defaults that are no parameters", async () => {
    const found = await indexJars([
      entry("plain-glass", "A constant."),
      entry("(make-jar [glass plain-glass] [safe? (usual-safety)] [from to])"),
    ]);
    const { arity, signatures } = found["make-jar"];
    expect(arity).toEqual({ min: 0, max: 4 });
    expect(
      signatures[0].parameters
        .flatMap(({ items }) => items)
        .map((each) => [each.name, each.default]),
    ).toEqual([
      ["glass", "plain-glass"],
      ["safe?", "(usual-safety)"],
      ["from", undefined],
      ["to", undefined],
    ]);
  });

  test.each([
    ["(make-jar size [fill = #f])", { min: 1, max: 2 }],
    ["(make-jar size #:fill 0)", { min: 1, max: 3 }],
  ])("may go without what has a default: %s", async (signature, arity) => {
    expect((await indexJars([entry(signature)]))["make-jar"].arity).toEqual(arity);
  });

  test("may take none of what repeats in pairs", async () => {
    const found = await indexJars([
      entry("(make-jar kind key value ...)", "Takes key and value pairs."),
    ]);
    expect(found["make-jar"].arity).toEqual({ min: 1, max: null });
  });

  test.each([
    ["(jar-send <jar>)", "This procedure sends it.", "procedure"],
    ["(jar-post address body)", "Posts it.", "procedure"],
    ["(jar-each jar body ...)", "Runs it.", "syntax"],
    ["(jar-case <jar> <choice>)", "Chooses.", "syntax"],
  ])("is told from a macro: %s", async (signature, text, kind) => {
    expect(Object.values(await indexJars([entry(signature, text)]))[0].kind).toBe(kind);
  });

  test.each([
    ["Listens on port, which must be an exact integer. The port is a number.", "integer?"],
    ["Reads from port.", "port?"],
  ])("has the port that its text says: %s", async (text, type) => {
    const found = await indexJars([entry("(jar-open port)", text)]);
    expect(found["jar-open"].signatures[0].parameters[0].type.anyOf).toEqual([type]);
  });
});
