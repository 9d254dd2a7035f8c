import { expect, test } from "vitest";
import { entry, h, indexJars, p, pre } from "./jars.js";

const [A, B, C] = ["(jar-a x)", "(jar-b x)", "(jar-c x)"].map((each) => entry(each));

/** The libraries of each name in turn. `*` is the main one. */
const librariesIn = async (parts) =>
  Object.values(await indexJars(parts))
    .map(({ libraries }) =>
      libraries.map((name) => name.replace(/^\(srfi :?901 ?(.*)\)$/, "$1") || "*").join(", "),
    )
    .join(" | ");

test.each([
  ["a heading", [A, h("The (srfi 901 tin) library"), B, C], "* | tin | tin"],
  [
    "a section's opening",
    [A, h("More"), p("These are in `(srfi 901 tin)`."), B, h("Last"), C],
    "* | tin | *",
  ],
  [
    "a sentence about the next entry",
    [A, p("The next procedure is exported by `(srfi :901 jars tins)`, or `(srfi 901 tin)`."), B, C],
    "* | tin, jars tins | *",
  ],
  [
    "a sentence in an entry",
    [A, entry("(jar-b x)", "This procedure is exported by `(srfi 901 tin)`."), C],
    "* | tin | *",
  ],
  [
    "a sentence with names",
    [p("`(srfi 901 tin)` exports `jar-a` and `jar-c`."), h("All"), A, B, C],
    "tin | * | tin",
  ],
  ["one that adds", [A, B, p("`jar-a` is also exported by `(srfi 901 tin)`.")], "*, tin | *"],
  [
    "a denial",
    [
      h("(srfi 901 tin)"),
      A,
      h("More"),
      p("These are exported by `(srfi 901)`, and not by `(srfi 901 tin)`."),
      B,
    ],
    "tin | *",
  ],
  [
    "a definition of the library",
    [pre("(define-library (srfi 901 tin)", "  (export jar-a jar-b))"), h("All"), A, B, C],
    "tin | tin | *",
  ],
  [
    "a composite and a base library",
    [
      pre(
        "(srfi 901)  ; composite of the others",
        "(srfi 901 base)  ; all other names",
        "(srfi 901 tin)  ; all in Metal",
      ),
      ...[h("Glass"), A, h("Metal"), B],
    ],
    "*, base | *, tin",
  ],
  [
    "the titles that libraries are named after",
    [
      p(
        "The libraries are `(srfi :901 jars)`, `(srfi :901 jars glass)` and `(srfi :901 jars tin)`.",
      ),
      ...[h("The glass layer"), A, h("The tin layer"), B],
    ],
    "*, jars, jars glass | *, jars, jars tin",
  ],
  ["an R6RS name", [p("The library is called `(srfi :901 jars)`."), A], "*, jars"],
  [
    "a library that extends another",
    [A, h("(srfi 901 plus)"), p("This library provides all the bindings of `(srfi 901)`."), B],
    "*, plus | plus",
  ],
  [
    "the clauses of a sentence",
    [A, B, p("`jar-a` is exported by `(srfi 901)`, and `jar-b` by `(srfi 901 tin)`.")],
    "* | tin",
  ],
  [
    "an exception",
    [p("All are exported by `(srfi 901)`, except `jar-b`, which is in `(srfi 901 tin)`."), A, B],
    "* | tin",
  ],
  ["any words that open a section", [A, h("More"), p("Use `(srfi 901 tin)`."), B], "* | tin"],
  ["an import that opens a section", [A, h("More"), pre("(import (srfi 901 tin))"), B], "* | tin"],
  ["the word in a heading", [A, h("The <code>tin</code> sublibrary"), B], "* | tin"],
  [
    "a remark in an entry",
    [entry("(jar-a x)", "Shines. Exported by `(srfi 901 tin)`."), B],
    "tin | *",
  ],
  [
    "a caption under a signature",
    [entry("(jar-a x)", "Library: `(srfi 901 tin)`", p("Shines.")), B],
    "tin | *",
  ],
  [
    "levels",
    [
      p("Each level exports all that the previous one does."),
      ...[h("(srfi 901 low)"), A, h("(srfi 901 high)"), B],
    ],
    "low, high | high",
  ],
  [
    "a subset",
    [p("`(srfi 901 tin)` has a subset of `(srfi 901)`."), h("Glass"), A, h("(srfi 901 tin)"), B],
    "* | *, tin",
  ],
  [
    "the sections that a list of libraries cites",
    [
      p("`(srfi 901 tin)` has the lids and the labels."),
      h("Glass"),
      A,
      h("Lids"),
      B,
      h("Labels"),
      C,
    ],
    "* | tin | tin",
  ],
  [
    "what a library is the same as",
    [
      h("(srfi 901 low)"),
      A,
      h("(srfi 901 tin)"),
      B,
      h("(srfi 901)"),
      p("Same as `(srfi 901 low)`."),
    ],
    "*, low | tin",
  ],
  [
    "a title in another form of the word",
    [p("`(srfi 901)` re-exports `(srfi 901 store)`."), h("Glass"), A, h("Storing"), B],
    "* | *, store",
  ],
  ["a name without the number", [A, h("The (jars tin) library"), B], "* | *, (jars tin)"],
  [
    "a sentence that gives each a section",
    [
      p("Section 1 describes `(srfi 901 glass)`, and section 2 describes `(srfi 901 tin)`."),
      ...[h("1. Bodies"), A, h("2. Lids"), B, C],
    ],
    "glass | tin | tin",
  ],
  [
    "a sentence that gives one a section, and another the rest",
    [
      p("The names under Lids live in `(srfi 901 tin)`, and the rest in `(srfi 901 glass)`."),
      ...[h("Bodies"), A, h("Lids"), B, C],
    ],
    "*, glass | *, tin | *, tin",
  ],
  [
    "how their names begin",
    [p("The names that begin with `lid-` belong to `(srfi 901 tin)`."), A, entry("(lid-a x)")],
    "* | tin",
  ],
  [
    "a whole that takes the first few",
    [
      ...[h("(srfi 901 glass)"), A, h("(srfi 901 tin)"), B, h("(srfi 901 test)"), C],
      ...[h("The whole"), p("`(srfi 901)` re-exports the first two of these.")],
    ],
    "*, glass | *, tin | test",
  ],
  [
    "one that adds to what it re-exports",
    [A, h("More"), p("`(srfi 901 tin)` adds the following, and also re-exports `(srfi 901)`."), B],
    "*, tin | tin",
  ],
  [
    "a sentence that goes on after a few words",
    [
      ...[A, B, h("More")],
      ...[p("`(srfi 901 tin)` exports the following. For ease, it also exports `jar-a`."), C],
    ],
    "*, tin | * | tin",
  ],
  [
    "the marks in a table",
    [
      ...[A, B, C, h("Libraries")],
      "<table><tr><th><th>(srfi 901 glass)<th>(srfi 901 tin)<tr><td>jar-a, jar-b<td>yes<td>n/a" +
        "<tr><td>jar-c<td>yes<td>yes</table>",
    ],
    "glass | glass | glass, tin",
  ],
  [
    "the columns of a table",
    [
      ...[A, B, C, h("Libraries")],
      "<table><tr><th>(srfi 901 glass)<th>(srfi 901 tin)<tr><td>jar-a<td>jar-c" +
        "<tr><td>jar-b<td></table>",
    ],
    "glass | glass | tin",
  ],
  [
    "a word that some names share with it",
    [p("Besides `(srfi 901)` there is `(srfi 901 lid)`."), A, B, entry("(lid->text x)")],
    "* | * | *, lid",
  ],
  [
    "a sentence that opens with all the others",
    [
      p("`jar-a` is in `(srfi 901 tin)`. All the other procedures are in `(srfi 901 glass)`."),
      ...[p("`(srfi 901)` exports the contents of both."), A, B],
    ],
    "*, tin | *, glass",
  ],
  [
    "a whole that cites its parts by a word",
    [
      ...[h("(srfi 901 glass)"), A, h("(srfi 901 tin)"), B, h("(srfi 901 test)"), C, h("All")],
      p(
        "Importing `(srfi 901)` is the same as importing both the glass library and the tin library.",
      ),
    ],
    "*, glass | *, tin | test",
  ],
  [
    "a last clause for all the others",
    [
      p("`jar-a` lives in `(srfi 901 tin)`; all other procedures live in `(srfi 901 glass)`."),
      A,
      B,
    ],
    "*, tin | *, glass",
  ],
  [
    "a list that gives one several sections",
    [p("`(srfi 901 tin)`: sections 1 and 3"), h("1. Lids"), A, h("2. Glass"), B, h("3. Rims"), C],
    "tin | * | tin",
  ],
  [
    "no names that only fail to begin so",
    [p("Names that do not begin with `jar-` are in `(srfi 901 tin)`."), A, B],
    "* | *",
  ],
  [
    "no library that is only imagined",
    [p("A future SRFI may define `(srfi 901 lid)`."), A, B, entry("(lid->text x)")],
    "* | * | *",
  ],
  [
    "a row that has all of the above",
    [
      ...[h("Lids"), A, h("Rims"), B, h("Libraries")],
      "<table><tr><td>(srfi 901 tin)<td>Lids<tr><td>(srfi 901)<td>All of the above</table>",
    ],
    "*, tin | *",
  ],
  [
    "a whole that has the effect of two imports",
    [
      ...[h("(srfi 901 glass)"), A, h("(srfi 901 tin)"), B, h("(srfi 901 test)"), C, h("All")],
      p("`(srfi 901)` has the same effect as importing the glass and tin libraries."),
    ],
    "*, glass | *, tin | test",
  ],
  [
    "a mere mention",
    [p("This SRFI defines two libraries, `(srfi 901)` and `(srfi 901 tin)`."), A],
    "*",
  ],
])("libraries are read from %s", async (_, parts, expected) => {
  expect(await librariesIn(parts)).toBe(expected);
});

test("a name has its own entry in each library", async () => {
  const found = await indexJars([
    ...[h("(srfi 901 glass)"), entry("(make-jar)", "Blows a jar.")],
    ...[h("(srfi 901 clay)"), entry("(make-jar glaze)", "Fires a jar.")],
  ]);
  expect(found["make-jar"]).toMatchObject({
    library: "(srfi 901 glass)",
    libraries: ["(srfi 901 glass)", "(srfi 901 clay)"],
    variants: [
      { libraries: ["(srfi 901 glass)"], signatures: [0], description: "Blows a jar." },
      { libraries: ["(srfi 901 clay)"], signatures: [1], description: "Fires a jar." },
    ],
  });
});

test("a name that a renaming leaves as it is belongs to both libraries", async () => {
  const found = await indexJars([
    p(
      "The prefix `jar` of the identifiers is replaced by `tin` in `(srfi 901 tin)`. " +
        "`lid?` stays as it is.",
    ),
    A,
    B,
    C,
    entry("(lid? x)"),
    entry("(rim? x)"),
  ]);
  expect(found["lid?"].libraries).toEqual(["(srfi 901)", "(srfi 901 tin)"]);
  expect(found["rim?"].libraries).toEqual(["(srfi 901)"]);
});
