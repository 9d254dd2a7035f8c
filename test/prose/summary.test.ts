import { describe, expect, test } from "vitest";
import { toDocument } from "../../src/extract/document.js";
import { extractText } from "../helpers.js";

const HEAD = "<h1>SRFI 999: Jars</h1><h2>Abstract</h2><p>Jars.</p><h2>Specification</h2>";

async function summariesOf(names, parameters, text) {
  const terms = names
    .split(" ")
    .map((name) => `<dt>procedure: <code>(${name.replace("<", "&lt;")} ${parameters})</code></dt>`);
  const document = toDocument(await extractText(`${HEAD}<dl>${terms.join("")}<dd>${text}</dl>`));
  return document.definitions.map(({ summary }) => summary);
}

describe("one name", () => {
  const summaryOf = async (text, name = "jar-pack") =>
    (await summariesOf(name, "size things", text))[0];

  test.each([
    [
      "Returns a new empty jar. Size is an integer. The things are put into it.",
      "Returns a new empty jar; the things are put into it.",
    ],
    [
      "Makes room for size more. The things are then put in.",
      "Makes room for size more; the things are then put in.",
    ],
    [
      "If all things fit, returns #t. If any is too big, returns that.",
      "If all things fit, returns #t; if any is too big, returns that.",
    ],
    [
      "This is the analogue of box-pack. It returns a jar of things.",
      "This is the analogue of box-pack: it returns a jar of things.",
    ],
    [
      "Do the things fit? Returns the room that is left; that may be zero.",
      "Do the things fit? Returns the room that is left.",
    ],
    [
      "Let n = size - 1. If n is zero, returns #f. Otherwise returns n.",
      "With n = size - 1, if n is zero, returns #f; otherwise returns n.",
    ],
    ["Short form. Asserts that the things fit.", "Asserts that the things fit."],
    [
      "Calls size on one of the things. If it fits, stops. Otherwise, this is repeated.",
      "Calls size on one of the things; if it fits, stops; otherwise, this is repeated.",
    ],
    ["The size of <i>d</i><sub>0</sub>.<i>d</i> things. More.", "The size of d₀.d things."],
  ])("has what its first sentence leaves open in %j", async (text, summary) => {
    expect(await summaryOf(text)).toBe(summary);
  });

  test.each([
    "This routine assumes that size is small. Packs all the things.",
    "When given no arguments, returns 0. Packs all the things.",
    "Packs all the things, subject to the following conditions: <table><tr><td>a<td>b</table>",
    "Packs all the things (see below).",
    "Returns <pre>(fold jar-add (make-jar size) (map wrap (reverse things)) 'tight)</pre>" +
      "That is, packs all the things.",
  ])("has no more than what it does in %j", async (text) => {
    expect(await summaryOf(text)).toBe("Packs all the things.");
  });

  test("that tests and changes has both", async () => {
    expect(await summaryOf("Returns #t if the jar is shut. Shuts the jar.", "jar-shut!")).toBe(
      "Returns #t if the jar is shut; shuts the jar.",
    );
  });
});

test.each([
  [
    "jar-seek jar-seekq",
    "These procedures return the place of x in jar. jar-seek uses equal?, while jar-seekq uses eq?.",
    ["jar-seek uses equal?", "jar-seekq uses eq?"].map(
      (each) => `Returns the place of x in jar; ${each}.`,
    ),
  ],
  [
    "jar-cut< jar-cut>=",
    "Keeps what is less than/greater than or equal to x.",
    ["Keeps what is less than x.", "Keeps what is greater than or equal to x."],
  ],
  [
    "jar->tin tin->jar",
    "These procedures take a jar or tin respectively and return a tin or jar respectively.",
    ["Takes a jar and returns a tin.", "Takes a tin and returns a jar."],
  ],
  [
    "jar-keep jar-lose",
    "Return generators that yield what x likes or hates respectively.",
    ["likes", "hates"].map((each) => `Returns a generator that yields what x ${each}.`),
  ],
  [
    "jar+ jar*",
    "Both of these procedures return a jar of the sum or product of their arguments.",
    ["sum", "product"].map((each) => `Returns a jar of the ${each} of its arguments.`),
  ],
  [
    "~odd? ~even? ~zero?",
    "These patterns match what satisfies the like-named predicate.",
    ["odd?", "even?", "zero?"].map((each) => `Matches what satisfies the predicate ${each}.`),
  ],
])("each of %s has its own part of their text", async (names, text, expected) => {
  expect(await summariesOf(names, "jar x", text)).toEqual(expected);
});
