// Lines that look like definitions and are none, and definitions that are easy to misread.
import { describe, expect, test } from "vitest";
import { entry, extractJars, h, indexJars, p, pre } from "./jars.js";

const textsOf = ({ signatures }) => signatures.map(({ text }) => text);
const term = (head, text = "Returns a jar.") => `<dl><dt>${head}<dd>${text}</dl>`;

describe("no definition is made of", () => {
  test("an alternative in the grammar of a part", async () => {
    const names = await indexJars([
      entry("(with-jar lid body ...)"),
      pre("<lid> -> (screw-top <turns> ...) |", "         (cork-top <size> ...)"),
      p("A cork-top keeps the air out."),
    ]);
    expect(Object.keys(names)).toEqual(["with-jar"]);
  });

  test("a slip in the code that a condition type could be defined by", async () => {
    const code = pre(
      "(define-condition-type &cracked &error",
      "  make-crack crack? (at crack-at))",
    );
    const signatures = ["&cracked", "(make-crack at)", "(crack? obj)", "(crack-place crack)"];
    const parts = (lead) => [...signatures.map((each) => entry(each)), p(lead), code];
    expect(await indexJars(parts("It could be defined by"))).not.toHaveProperty("crack-at");
    expect(await indexJars(parts("It is defined by"))).toHaveProperty("crack-at");
  });

  test("a form that opens with a variable in the style sheet's brackets", async () => {
    const names = await indexJars([
      '<style>span.part::before { content: "⟨" }</style>',
      term("Syntax: <code>(<span class=part>lid keyword</span> datum ...)</code>"),
      term("Syntax: <code>(with-jar <span class=part>jar body</span> ...)</code>"),
    ]);
    expect(Object.values(names).flatMap(textsOf)).toEqual(["(with-jar ⟨jar body⟩ ...)"]);
  });

  test("a heading whose first sentence leads into the signature", async () => {
    const { entries } = await extractJars([
      h("<code id=jar-size>jar-size</code>"),
      p("The procedure `jar-size` counts. In full:"),
      "<pre>(jar-size <var>jar</var>)</pre>",
      p("This gives the number of items in jar."),
    ]);
    expect(entries.map(({ signatures }) => signatures[0].parsed.text)).toEqual(["(jar-size jar)"]);
  });
});

describe("a label", () => {
  test("may come from the style sheet", async () => {
    const { seal } = await indexJars([
      '<style>dl > dt.lid::after { float: right; content: "lid syntax" }</style>',
      "<dl><dt class=lid><code>(seal)</code><dd>Closes the jar.</dl>",
    ]);
    expect(seal.kind).toBe("syntax");
  });

  test("may have a word struck out", async () => {
    const names = await indexJars([
      term("<s>optional</s> procedure: <code>jar+</code> <var>jar</var> ..."),
      term("<s>procedure: <code>jar-</code> <var>jar</var> ...</s>"),
    ]);
    expect(Object.values(names).flatMap(textsOf)).toEqual(["(jar+ jar ...)"]);
  });

  test("may give the type of a parameter object", async () => {
    const { "jar-prefix": found } = await indexJars([
      term("<code>jar-prefix</code> <i>string parameter</i>", "Names new jars."),
    ]);
    expect([found.role, ...textsOf(found)]).toEqual(["parameter", "jar-prefix"]);
  });
});

test("a bare name after “the procedure:” is one", async () => {
  const names = await indexJars([p("Ask for it with the procedure:"), entry("usual-lid", "")]);
  expect(names["usual-lid"].kind).toBe("procedure");
});

test("a definer that takes a string is a procedure", async () => {
  const names = await indexJars([entry("(define-label string jar)"), entry("(define-jar id lid)")]);
  expect(Object.values(names).map(({ kind }) => kind)).toEqual(["procedure", "syntax"]);
});

test("a bare name under “Auxiliary syntax” has that role", async () => {
  const names = await indexJars([h("Auxiliary syntax"), entry("lid:")]);
  expect(names["lid:"].role).toBe("auxiliary-syntax");
});

test("names that are bound to unique objects are values", async () => {
  const names = await indexJars([p("`no-lid` and `no-jar` are bound to unique objects.")]);
  expect(names).toMatchObject({ "no-lid": { kind: "value" }, "no-jar": { kind: "value" } });
});

test("an arrow in a style of its own needs no space before it", async () => {
  const names = await indexJars([
    term("<i>procedure:</i> <b>jar-count</b> jar<b>=&gt;</b> integer"),
  ]);
  expect(names["jar-count"].signatures).toMatchObject([
    { text: "(jar-count jar)", resultText: "integer" },
  ]);
});

test("a clause may have a term for each boolean", async () => {
  const names = await indexJars([
    term("<code>(airtight #t)</code><dt><code>(airtight #f)</code>", "Says if it is airtight."),
  ]);
  expect(textsOf(names.airtight)).toEqual(["(airtight #t)", "(airtight #f)"]);
});

test("a few words may follow each name that is provided", async () => {
  const names = await indexJars([
    p("Systems must provide the procedures `jar-in` for filling and `jar-out` for emptying."),
    p("Systems must provide the procedure `pot-in` for filling and `pot-out` is left out."),
  ]);
  expect(Object.keys(names)).toEqual(["jar-in", "jar-out", "pot-in"]);
});

test("a form that is only supposed yields to the grammar", async () => {
  const names = await indexJars([
    pre("<jar definition> -> (define-jar <name> <lid> ...)"),
    p("Let <name> be a jar that is defined by:"),
    pre("(define-jar (<name> <parent>) <lid> ...)"),
    p("Then name has the lids of its parent."),
  ]);
  expect(textsOf(names["define-jar"])).toEqual(["(define-jar <name> <lid> ...)"]);
});

test("an extended form starts at the sentence that extends it", async () => {
  const names = await indexJars([
    p("The form `case` is extended to compare jars."),
    p("Lids are ignored."),
    pre("(case jar clause ...)"),
    h("Lids"),
    p("A lid is opened such that:"),
    "<pre>(case (lid <var>jar</var>) <var>clause</var>)</pre>",
    p("picks clause."),
  ]);
  expect(textsOf(names.case)).toEqual(["(case jar clause ...)"]);
  expect(names.case.description).toMatch(/^The form `case` is extended/);
});
