import { describe, expect, test } from "vitest";
import { examplesIn, pre } from "./helpers.js";

const pairs = (examples) => examples.map(({ expression, result }) => [expression, result]);

describe("an example is found", () => {
  test.each([
    ...["=>", "==>", "⇒", "⟹", "; =>", ";=>", ";; ⇒", "-->", "→", "; ="].map((arrow) => [
      `with ${arrow}`,
      pre(`(+ 1 2) ${arrow} 3`),
    ]),
    ["with its arrow on the next line", pre("(+ 1 2)", "  => 3")],
    ["with its result on the next line", pre("(+ 1 2) =>", "  3")],
    ["with its result in a comment below", pre("(+ 1 2)", "; =>", ";  3")],
    ["after a prompt", pre("> (+ 1 2) => 3")],
    ["past a note on its output", pre("(+ 1 2)", "PRINTS: nothing", "=> 3")],
    ["with a parenthesis too many", pre("(+ 1 2)) => 3")],
    ["with an image for an arrow", '<pre>(+ 1 2) <img src="a.gif" alt="evaluates to"> 3</pre>'],
    ["with an image that has no text", '<pre>(+ 1 2) <img src="G-13.gif"> 3</pre>'],
    ["with an image that has a stock text", '<tt>(+ 1 2) <img src="0.gif" alt="<graphic>"> 3</tt>'],
    ["in a table", "<table><tr><td><code>(+ 1 2)</code><td>⇒<td><code>3</code></table>"],
    ["in a sentence", "<p>So (as <code>(+ 1 2)</code> ⇒ <code>3</code>, say) it adds.</p>"],
    ["at the end of a sentence", "<p>Thus (+ 1 2) ⇒ 3. That is all.</p>"],
  ])("%s", async (_, body) => {
    expect(pairs(await examplesIn(body))).toEqual([["(+ 1 2)", "3"]]);
  });

  test("with an arrow that only the style sheet draws", async () => {
    const style = '<style>pre > span.is::before { content: "⟹" }</style>';
    const examples = await examplesIn('<pre>(+ 1 2)<span class="is">3</span></pre>', style);
    expect(pairs(examples)).toEqual([["(+ 1 2)", "3"]]);
  });

  test("in each of two columns", async () => {
    expect(pairs(await examplesIn(pre("(car '(a b)) => a    (cdr '(a b)) => (b)")))).toEqual([
      ["(car '(a b))", "a"],
      ["(cdr '(a b))", "(b)"],
    ]);
  });

  test("with its place and its definition", async () => {
    const [example] = await examplesIn(pre("", ";; None.", "  (jar-count (jar)) => 0"));
    expect(example).toMatchObject({ line: 11, column: 3, definition: "jar-count" });
  });
});

test.each([
  ["a clause of cond", pre("(cond ((assq 'a x)", "       => cdr))")],
  ["a signature", pre("(frob thing) -> boolean")],
  ["a call in another notation", pre("log2(8) => 3")],
  ["a grammar", pre("<list> --> (<datum>*)")],
  ["a string that holds an arrow", pre('(display "(f 1) => 2")')],
])("%s is no example", async (_, body) => {
  expect(await examplesIn(body)).toEqual([]);
});

describe("what an example expects", () => {
  test.each([
    ["(list 1 2) => (1 2)", "datum", [["(1 2)"]]],
    ["(list 1) => (1).", "datum", [["(1)"]]],
    ['(shout 1) => (1)"1"', "other", []],
    ["(car '(a)) => a", "datum", [["a"]]],
    ["(null? '()) => true", "datum", [["true"]]],
    ["(sqrt 2) => 1.414...", "datum", [["1.414..."]]],
    ['(complain "x") => "Error: none"', "datum", [['"Error: none"']]],
    ["(car '(error)) => error", "datum", [["error"]]],
    ["(* 0 1.5) => 0 or 0.0", "datum", [["0"], ["0.0"]]],
    ["(+ 1 2) => 3 (of course)", "datum", [["3"]]],
    ["(+ 1 2) => 3, and nothing changes", "datum", [["3"]]],
    ["(floor/ 5 2) => 2 1", "values", [["2", "1"]]],
    ["(floor/ 5 2) => 2, 1", "values", [["2", "1"]]],
    ["(floor/ 5 2) => (values 2 1)", "values", [["2", "1"]]],
    ["(floor/ 5 2) => ; 2 values\n  2\n  1", "values", [["2", "1"]]],
    ["(car '()) => *error*", "error", []],
    ["(car '()) => &assertion exception", "error", []],
    ["(car '()) => ; error: no pair", "error", []],
    ["(jar 1) => #<jar 1>", "other", [["#<jar 1>"]]],
    ["(lambda () 1) => #<procedure>", "other", []],
    ["(newline) => unspecified", "other", []],
    ["(jar 1) => a jar of one", "other", []],
    ["(iota 99) => (0 1 ...)", "other", []],
    ["(jar-count (jar x)) => 1", "other", []],
    ["(jar-count jar2) => 1", "other", []],
    ["(match x (a b)) => (let ((a x)) b)", "other", []],
    ["(for-each display '(1 2)) => 12", "other", []],
    ["(car (list 1) => 1", "datum", [["1"]]],
    ['&{a {b}} => "a {b}"', "datum", [['"a {b}"']]],
    ["(+ 1 2) => 3 - as ever", "datum", [["3"]]],
  ])("%s", async (code, expects, alternatives) => {
    expect(await examplesIn(pre(code))).toMatchObject([{ expects, alternatives }]);
  });

  test("a string that gives a list is passed to the conversion last named", async () => {
    const [example] = await examplesIn(`<p>See <code>jar-&gt;list</code>.</p>${pre('"a" => (a)')}`);
    expect(example).toMatchObject({ expression: '(jar->list "a")', expects: "datum" });
  });

  test("one expression shown twice may give either result", async () => {
    const [first] = await examplesIn(pre("(* 0 1.5) => 0", "(* 0 1.5) => 0.0"));
    expect(first.alternatives).toEqual([["0"], ["0.0"]]);
  });
});

describe("what an example depends on", () => {
  const lastNeeds = async (...blocks) =>
    (await examplesIn(blocks.join("<p>Then:</p>")))
      .at(-1)
      .dependsOn.map(({ kind, code }) => `${kind} ${code}`);

  test("its definitions and what changes them, and nothing else", async () => {
    const blocks = [
      pre("(define size 1)", "(define other 2)", "(define big (jar size))"),
      pre("(jar-put! big 2)", "(jar-count big) => 2", "(jar-put! big 3) => 3", "big => 3"),
    ];
    expect(await lastNeeds(...blocks)).toEqual([
      "definition (define size 1)",
      "definition (define big (jar size))",
      "mutation (jar-put! big 2)",
      "example (jar-put! big 3)",
    ]);
  });

  test("a change made through another name, but no call that is shown to fail", async () => {
    const lines = ["(define both (jar))", "(define left (car both))", "(define right (cdr both))"];
    const code = pre(...lines, "(force right) => 0", "(left 1)", "ERROR: no", "(left) => 1");
    expect((await lastNeeds(code)).slice(3)).toEqual(["example (force right)"]);
  });

  test("the latest definition of a name", async () => {
    expect(await lastNeeds(pre("(define n 1)", "(define n 2)", "(+ n 1) => 3"))).toEqual([
      "definition (define n 2)",
    ]);
  });

  test("a helper that is defined later", async () => {
    expect(await lastNeeds(pre("(twice 2) => 4"), pre("(define (twice n) (* 2 n))"))).toEqual([
      "definition (define (twice n) (* 2 n))",
    ]);
  });

  test("never the document's own code for what it specifies", async () => {
    const code = pre("(define (jar-count j) (length (jar->list j)))", "(jar-count (jar)) => 0");
    expect(await lastNeeds(code)).toEqual([]);
  });
});

test.each([
  ["system", pre('(delete-file "x") => #t')],
  ["system", pre('(jar-save (jar) "x") => #t')],
  ["system", pre('(define port (open-input-file "x"))', "(read port) => 1")],
  ["system", pre('(eval \'(system "true") (environment)) => 0')],
  ["varies", pre("(random-integer 6) => 4")],
  ["marked", '<pre class="no-run">(+ 1 2) => 3</pre>'],
  ["marked", `<pre class="no-run">(define size 1)</pre>${pre("(+ size 2) => 3")}`],
  [undefined, pre("(length '(file system)) => 2")],
])("is to be skipped as %s: %s", async (skip, body) => {
  expect((await examplesIn(body)).map((example) => example.skip)).toEqual([skip]);
});

test("pathological code is read without harm", async () => {
  const blocks = ["(".repeat(5000), '(f "\n'.repeat(500), "=> ".repeat(2000), "#<".repeat(2000)];
  const body = blocks.map((code) => pre(code)).join("") + pre("(constructor '__proto__) => 1");
  expect((await examplesIn(body)).at(-1)).toMatchObject({ expects: "datum", dependsOn: [] });
});
