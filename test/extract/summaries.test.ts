import { describe, expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { extractText } from "../helpers.js";

const HEAD = "<h1>SRFI 999: Jars</h1><h2>Abstract</h2><p>Jars hold things.</p>";

async function summariesIn(html, head = HEAD) {
  const document = toDocument(await extractText(`${head}<h2>Specification</h2>${html}`));
  return document.definitions.map(({ summary }) => summary);
}

const escaped = (text) => text.replaceAll("<", "&lt;");
const entry = (signatures, text, kind = "procedure") =>
  `<dl>${signatures.map((each) => `<dt>${kind}: <code>${escaped(each)}</code></dt>`).join("")}<dd>${text}</dd></dl>`;
const calls = (names, parameters = "jar") =>
  names.split(" ").map((name) => `(${name} ${parameters})`);

describe("a sentence with alternatives", () => {
  test.each([
    [
      "jar-max jar-min",
      "Finds the minimum and maximum of the weights.",
      ["Finds the maximum of the weights.", "Finds the minimum of the weights."],
    ],
    [
      "jar-union jar-xor jar-difference",
      "Returns a jar that is the union, asymmetric difference, or symmetric difference of all.",
      ["union", "symmetric difference", "asymmetric difference"].map(
        (each) => `Returns a jar that is the ${each} of all.`,
      ),
    ],
    [
      "jar-cut< jar-cut<= jar-cut>",
      "Keeps what is less than, greater than, or less than or equal to the lid.",
      ["less than", "less than or equal to", "greater than"].map(
        (each) => `Keeps what is ${each} the lid.`,
      ),
    ],
    [
      "jar-tilt jar-tilt-right",
      "Tilts jar to the left (right) by a bit.",
      ["Tilts jar to the left by a bit.", "Tilts jar to the right by a bit."],
    ],
    [
      "lid-ref lid-set!",
      "These retrieve and set the lid of jar.",
      ["Retrieves the lid of jar.", "Sets the lid of jar."],
    ],
    [
      "jar-open tin-open",
      "If jar/tin is Sealed/Welded, returns Nothing / a Dent of tin; otherwise opens it.",
      [
        "If jar is Sealed, returns Nothing; otherwise opens it.",
        "If tin is Welded, returns a Dent of tin; otherwise opens it.",
      ],
    ],
    [
      "jar->list jar->vector",
      "jar->list and jar->vector return a fresh list or vector of the things.",
      ["Returns a fresh list of the things.", "Returns a fresh vector of the things."],
    ],
    [
      "jar-seal jar-crack",
      "The first procedure closes a jar; the second procedure breaks it.",
      ["jar-seal closes a jar.", "jar-crack breaks it."],
    ],
    [
      "jar-stir jar-shake",
      "Mixes the sand and water in jar.",
      ["Mixes the sand and water in jar.", "Mixes the sand and water in jar."],
    ],
  ])("is narrowed for %s", async (names, text, expected) => {
    expect(await summariesIn(entry(calls(names), text))).toEqual(expected);
  });
});

describe("a sentence that names share", () => {
  test.each([
    [
      "jar-seek jar-seek-ci",
      "Looks for a label on jar. jar-seek-ci is the case-insensitive variant.",
      ["Looks for a label on jar.", "Looks for a label on jar (ignoring case)."],
    ],
    [
      "paint-red paint-blue paint-green",
      "Gives jar a coat of paint.",
      ["red", "blue", "green"].map((each) => `Gives jar a coat of paint (${each}).`),
    ],
    [
      "shelf-height shelf-width",
      "For the shelf of jar, these routines get the specified data.",
      ["For the shelf of jar, gets the height.", "For the shelf of jar, gets the width."],
    ],
    [
      "jar-pour jar-pour/slowly",
      "Pours jar out. jar-pour/slowly is the same, but drips.",
      ["Pours jar out.", "jar-pour/slowly is the same as jar-pour, but drips."],
    ],
    [
      "jar-wash jar-wash!",
      "Returns a clean jar of glass. jar-wash! is the linear-update variant.",
      ["Returns a clean jar of glass.", "Returns a clean jar of glass (may modify its arguments)."],
    ],
    [
      "jar-pad jar-pad-right",
      "Returns a fuller jar. It is padded on the left (right) with straw.",
      ["left", "right"].map(
        (side) => `Returns a fuller jar; it is padded on the ${side} with straw.`,
      ),
    ],
    [
      "jar-weigh jar-empty?",
      "Puts jar on the scales.",
      ["Puts jar on the scales.", "Tests whether a jar is empty."],
    ],
  ])("is made one name's for %s", async (names, text, expected) => {
    expect(await summariesIn(entry(calls(names), text))).toEqual(expected);
  });
});

describe("one step of an account", () => {
  test.each([
    [
      "Calls proc on each thing. The results replace the things. Returns jar.",
      "Calls proc on each thing; the results replace the things.",
    ],
    [
      "If jar is empty, returns #f. Otherwise, returns its top.",
      "If jar is empty, returns #f; otherwise, returns its top.",
    ],
    [
      "First, jar is evaluated to obtain a jar. It is an error if it leaks. Its top is returned.",
      "First, jar is evaluated to obtain a jar; its top is returned.",
    ],
    [
      "If jar is empty, returns #f. If it has a lid, returns the lid.",
      "If jar is empty, returns #f; if it has a lid, returns the lid.",
    ],
    ["Calls proc on each thing. The order is unspecified.", "Calls proc on each thing."],
    ["Proc is a procedure. Apply it to all that jar holds.", "Apply proc to all that jar holds."],
  ])("is joined with its outcome in %j", async (text, summary) => {
    expect(await summariesIn(entry(["(jar-walk proc jar)"], text))).toEqual([summary]);
  });
});

test.each([
  [
    "(jar-walk proc jar) visits all things. If jar ends, jar-walk returns #f.",
    "(jar-walk proc jar) visits all things.",
  ],
  [
    "The current thread waits until jar is full. jar-walk returns an unspecified value.",
    "The current thread waits until jar is full.",
  ],
  [
    "Returns the lid as in Adam K. Smith's paper. More.",
    "Returns the lid as in Adam K. Smith's paper.",
  ],
  [
    "The procedure walk-the-jar (or jar-walk for short) visits all things.",
    "The procedure jar-walk visits all things.",
  ],
  ["Shakes all of jar.If it breaks, stops.", "Shakes all of jar."],
  ["default: 4<br>Shakes all of jar.", "Shakes all of jar."],
  ["<pre>(lambda (p j) (p j))</pre><p>Of little use.", "Equivalent to (lambda (p j) (p j))."],
])("the telling sentence of %j is found", async (text, summary) => {
  expect(await summariesIn(entry(["(jar-walk proc jar)"], text))).toEqual([summary]);
});

test("a procedure that installs something is told of with that", async () => {
  const html = entry(
    ["(with-jar-lid lid thunk)"],
    "Returns the results of calling thunk. Lid is put on.",
  );
  expect(await summariesIn(html)).toEqual([
    "Calls thunk with lid as its jar lid, and returns its results.",
  ]);
});

test("a map is told of with its procedure", async () => {
  const text = "Creates a jar of the same size as jar. Each thing is what f makes of the old one.";
  expect(await summariesIn(entry(["(jar-map f jar)"], text))).toEqual([
    "Creates a jar of the same size as jar; each thing is what f makes of the old one.",
  ]);
});

describe("where the text says too little", () => {
  test.each([
    [
      "(jar-fold kons knil jar)",
      "Folds kons over the elements of a jar, and returns the accumulated value.",
    ],
    ["(jar-ci<? jar1 jar2)", "Tests whether the jars are in increasing order, ignoring case."],
    ["(flcosh x)", "Returns the hyperbolic cosine of x."],
    ["(bitwise-nand i j)", "Returns the bitwise “nand” of its arguments."],
    [
      "(round-remainder n d)",
      "Returns the remainder of dividing n by d, with the quotient rounded to the nearest integer.",
    ],
    ["(cadar pair)", "Returns the car of the cdr of the car of pair."],
    ["(jar-sealed? jar)", "Tests whether jar is sealed."],
    ["(jar-lid-colour jar)", "Returns the lid colour of jar."],
    ["(set-jar-lid! jar lid)", "Sets the lid of a jar."],
    ["(open-glass-jar path)", "Opens a glass jar."],
    ["(jar-label-write port label)", "Writes a jar label."],
    ["(read-jar-u16 port)", "Reads a jar unsigned 16-bit integer."],
    ["(jar-lid-movable? shelf k)", "Tests whether a jar lid is movable."],
    ["(heap-sort things order)", "As in R7RS."],
  ])("%s is read by its name", async (signature, summary) => {
    expect(await summariesIn(entry([signature], "As in R7RS."))).toEqual([summary]);
  });

  test("a series of values is read by what they share", async () => {
    const names = ["glass-jar-kind", "clay-jar-kind", "tin-jar-kind"];
    const [first] = await summariesIn(entry(names, "There are others.", "constant"));
    expect(first).toBe("The predefined jar kind for glass.");
  });

  test("another name for something tells what that does", async () => {
    const html =
      entry(["(jar-top jar)"], "Returns the last thing put in jar.") +
      entry(["(jar-peek jar)"], "Same as jar-top.");
    expect((await summariesIn(html))[1]).toBe(
      "Same as jar-top, which returns the last thing put in jar.",
    );
  });

  test("a mutating variant tells what its twin does", async () => {
    const html =
      entry(["(jar-wash jar)"], "Returns a clean jar of glass.") +
      entry(["(jar-wash! jar)"], "The linear-update variant.");
    expect((await summariesIn(html))[1]).toBe(
      "Linear-update variant of jar-wash, which returns a clean jar of glass.",
    );
  });

  test("a constructor is not told of by what is done with its result", async () => {
    const html = entry(
      ["(make-jar size)"],
      "Size must be small. A full jar is emptied when it is read.",
    );
    expect(await summariesIn(html)).toEqual(["Returns a new jar, given size."]);
  });

  test("a value that shares a procedure's text is not told of by it", async () => {
    const html = `<dl><dt>procedure: <code>(jar-open jar flag)</code><dt>constant: <code>jar/gently</code>
      <dd>Opens jar in the way that flag says.</dl>`;
    expect((await summariesIn(html))[1]).toBe(
      "The value that asks jar-open for its “gently” option.",
    );
  });

  test("a sentence from elsewhere has the name for its subject", async () => {
    const head = `${HEAD}<h2>Rationale</h2><p>Use jar-rattle. The procedure jar-rattle loosens a stuck lid.</p>`;
    expect(
      await summariesIn(entry(["(jar-rattle jar force)"], "Force must be small."), head),
    ).toEqual(["The procedure jar-rattle loosens a stuck lid."]);
  });

  test.each([
    ["Jars leak. This SRFI proposes a way to seal them.", "Provides a way to seal them."],
    ["This SRFI introduces a macro, sealing, that shuts a jar.", "Shuts a jar."],
    ["Jars leak.", "Provides syntax for tight jars."],
  ])("a document's one macro is told of by the abstract %j", async (abstract, summary) => {
    const head = `<h1>SRFI 999: Tight Jars</h1><h2>Abstract</h2><p>${abstract}</p>`;
    const html = entry(["(sealing name body ...)"], "Name must be an identifier.", "syntax");
    expect(await summariesIn(html, head)).toEqual([summary]);
  });
});

describe("a text that opens with too little", () => {
  test.each([
    [
      "(jar x ...)",
      "The plainest maker of jars. Packs each of its arguments in turn.",
      "The plainest maker of jars: packs each of its arguments in turn.",
    ],
    [
      "(jar-tally jar pred)",
      "For each item of jar, call pred on it. Return how many calls gave true.",
      "For each item of jar, call pred on it; return how many calls gave true.",
    ],
    [
      "(jar-map/int f jar)",
      "As in R7RS, except for the result.",
      "Applies f to each element of a jar, and collects the results (“int” variant).",
    ],
    [
      "(jar-on-spill! jar proc)",
      "Called when a jar spills.",
      "Sets the callback for the event “spill” of a jar.",
    ],
    [
      "(jar-seal! jar mode)",
      "If it is wet, this will first dry the jar. Then, it sets the lid to mode.",
      "If it is wet, this will first dry the jar; then, it sets the lid to mode.",
    ],
    [
      "(jar-rotate jar turns)",
      "The label will face the front.",
      "Rotates a jar: the label will face the front.",
    ],
    [
      "(same-jar=? a b)",
      "Lids are ignored here. Two jars are same-jar=? if they hold the same.",
      "Two jars are same-jar=? if they hold the same.",
    ],
    [
      "(jar-empty? jar)",
      "A formal account of this procedure follows.",
      "Tests whether a jar is empty.",
    ],
    ["(make-polar x y)", "As in R7RS.", "Returns the complex number with magnitude x and angle y."],
  ])("%s", async (signature, text, summary) => {
    const other = entry(["(jar? obj)"], "Returns #t if obj is a jar.");
    expect((await summariesIn(entry([signature], text) + other))[0]).toBe(summary);
  });

  test("takes the sentence on the name above its signature", async () => {
    const above = "<p>The procedure <code>jar-strip</code> peels the label off a jar.</p>";
    const html = above + entry(["(jar-strip jar)"], "Labels that come off in this way are kept.");
    expect(await summariesIn(html)).toEqual(["The procedure jar-strip peels the label off a jar."]);
  });

  test("reads a constant from its name, where one sentence lists many", async () => {
    const names = "e pi 2pi 1/pi sqrt-2 sqrt-3 log-2 log-3 sin-1".split(" ").map((x) => `fl-${x}`);
    const text = `The identifiers ${names.join(", ")} are bound to the usual values.`;
    const summaries = await summariesIn(entry(names, text, "constant"));
    expect(summaries.slice(3, 5)).toEqual([
      "The flonum constant 1/π.",
      "The flonum constant sqrt(2).",
    ]);
  });

  test("does not give a keyword the text of its form", async () => {
    const html = `<dl><dt>syntax: <code>(jar-case jar clause ...)</code>
      <dt>auxiliary syntax: <code>otherwise</code><dd>Opens the jar, and looks.</dl>`;
    expect((await summariesIn(html))[1]).toBe(
      "A keyword that has a meaning only inside other forms.",
    );
  });
});
