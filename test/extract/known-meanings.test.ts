import { describe, expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { extractText } from "../helpers.js";

const head = (title = "Jars", abstract = "Jars hold things.") =>
  `<h1>SRFI 999: ${title}</h1><h2>Abstract</h2><p>${abstract}</p><h2>Specification</h2>`;
const entry = (signatures, text, kind = "procedure") =>
  `<dl>${signatures.map((each) => `<dt>${kind}: <code>${each.replaceAll("<", "&lt;")}</code></dt>`).join("")}<dd>${text}</dd></dl>`;
const JAR = entry(["(jar? obj)"], "Returns #t if obj is a jar.");

async function summaryOf(name, html, opening = head()) {
  const { definitions } = toDocument(await extractText(opening + html));
  return definitions.find((each) => each.name === name).summary;
}

const summaryOfCall = (call, text) => summaryOf(/[^( )]+/.exec(call)[0], JAR + entry([call], text));

describe("a name whose meaning is common knowledge", () => {
  test.each([
    ["(jar-empty? jar)", "Equivalent to: (zero? (jar-size jar)).", "Tests whether a jar is empty."],
    [
      "(jar-unfold stop? mapper successor seed)",
      "Creates a fresh jar as make-jar does.",
      "Builds a jar from the elements that are generated from successive seeds.",
    ],
    [
      "(jar-merge < jar1 jar2)",
      "This procedure makes one pass over each jar.",
      "Merges two sequences that are sorted by < into one.",
    ],
    [
      "(raise obj)",
      "This procedure is the same as in R7RS.",
      "Raises an exception, by calling the current handler on an object.",
    ],
    ["(fixnum-length fx)", "", "Returns the number of bits needed to represent fx."],
    ["(fxxor fx1 fx2)", "", "Returns the bitwise exclusive “or” of its arguments."],
    ["(flmax fl1 fl2 ...)", "", "Returns the maximum of its arguments."],
    ["(real-sin x)", "", "Returns the sine of x."],
    [
      "(flround-quotient x y)",
      "",
      "Returns the quotient of dividing x by y, with the quotient rounded to the nearest integer.",
    ],
  ])("%s is read from its name", async (call, text, summary) => {
    expect(await summaryOfCall(call, text)).toBe(summary);
  });

  test.each([
    ["(jar-merge! jar1 jar2)", "Pours all of jar2 into jar1."],
    ["(jar-empty? jar)", "Returns #t if nothing rattles in jar."],
    ["(div attributes children)", "Equivalent to: (element (quote div))."],
    ["(raise obj)", "Hands obj to the nearest cook."],
  ])("%s keeps its text", async (call, text) => {
    expect(await summaryOfCall(call, text)).toBe(text);
  });

  test("a twin with a mark says that it may modify", async () => {
    const html =
      JAR +
      entry(["(jar-sort < jar)"], "") +
      "<p>Lids.</p>" +
      entry(["(jar-sort! < jar)"], "As in R7RS.");
    expect(await summaryOf("jar-sort!", html)).toMatch(/^Sorts .*may modify its arguments/);
  });

  test("a standard form is told with what the document changes", async () => {
    const opening = head("Loose clauses", "This SRFI extends cond with clauses that bind.");
    expect(await summaryOf("cond", entry(["(cond clause ...)"], "", "syntax"), opening)).toBe(
      "Evaluates the first clause whose test is true; this SRFI extends cond with clauses that bind.",
    );
  });
});

test("an equation serves where there is no sentence", async () => {
  const html = JAR + entry(["(shaken x y)"], "<pre>(shaken x y) == (stir y x)</pre>");
  expect(await summaryOf("shaken", html)).toBe("(shaken x y) is equivalent to (stir y x).");
});

test("a member takes the template of the kind that its section names", async () => {
  const html =
    "<h3>Heaps</h3>" +
    entry(["(*-toss heap value)"], "Throws value on the heap.") +
    entry(["(*-weigh heap)"], "Weighs the heap.") +
    "<h3>Rows</h3>" +
    entry(["(*-toss row value)"], "Puts value at the end of the row.") +
    "<h3>Shelves</h3><p>Shelves are rows.</p>" +
    entry(["(shelf-toss shelf value)"], "");
  expect(await summaryOf("shelf-toss", html)).toBe("Puts value at the end of the row.");
});

test("a pointer to a list operation says what that does", async () => {
  expect(await summaryOfCall("(jtake jar k)", "The jar analogue of SRFI 1 take.")).toBe(
    "The jar analogue of SRFI 1 take, which returns the first n elements of a list.",
  );
});

test("one case of what happens follows the action", async () => {
  expect(await summaryOfCall("(jar-lock! jar)", "If jar is in use, the cook waits.")).toBe(
    "Locks a jar: if jar is in use, the cook waits.",
  );
});

test("a topic is told by the abstract, and not by its first case", async () => {
  const opening = head("Jars", "This SRFI describes sealed, a form that shuts a jar.");
  const html = entry(["(sealed jar)"], "If jar is empty, sealed returns #f.", "syntax");
  expect(await summaryOf("sealed", html, opening)).toBe("A form that shuts a jar.");
});

test("each packed number is told by its own sign and order", async () => {
  const calls = ["u16-ref jar k endianness", "s16-native-ref jar k", "s16-native-set! jar k n"];
  const html =
    JAR +
    entry(
      calls.map((each) => `(jar-${each})`),
      "These get and put two octets.",
    );
  expect(await summaryOf("jar-s16-native-ref", html)).toBe(
    "Returns the signed 16-bit integer at index k of a jar, in native byte order.",
  );
});

test("an accessor that only returns a variable is told by its field", async () => {
  const text = "If j was made by (make-jar top), then jar-lid returns top.";
  expect(await summaryOfCall("(jar-lid j)", text)).toBe("Returns the lid of a jar.");
});

test("a sentence on a name of another entry is passed over", async () => {
  const html =
    JAR +
    entry(
      ["(jar-sort jar)", "(jar-stable-sort jar)"],
      "JAR-SORTED? tells whether jar is in order.",
    ) +
    entry(["(jar-sorted? jar)"], "Returns #t if jar is in order.");
  expect(await summaryOf("jar-sort", html)).toBe("Sorts the elements of a jar.");
});
