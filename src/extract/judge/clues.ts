// The evidence for and against a line being a definition, with the weight of each piece.
import * as is from "./facts.js";
import type { Setting } from "./setting.js";

export type Clue = [weight: number, reason: string, holds: (setting: Setting) => boolean];

export const CLUES: Clue[] = [
  // Its notation.
  [6, "has a kind label", ({ candidate }) => candidate.label !== null],
  [2, "sets its variables apart", is.withVariables],
  [2, "names its result", is.withNamedResult],
  [1, "has optional or repeated parts", is.withRepetition],
  [-2, "is a bare name", is.bareName],
  [-3, "nests calls, as code does", is.nestedCode],
  [-3, "opens as sample code does", is.openedAsCode],
  [
    -3,
    "has its name set as a variable",
    (setting) => is.italicName(setting) && !setting.candidate.label,
  ],
  [-8, "starts with a variable", is.headedByVariable],
  [-7, "has data where a signature has parameters or a type", is.withData],

  // Its place.
  [3, "is the term of a definition list", is.term],
  [3, "is a heading", ({ candidate }) => candidate.passage.first.headingDepth > 0],
  [2, "stands under a heading that names it", is.underOwnHeading],
  [2, "heads a signature of its name", is.overOwnSignature],
  [1, "is code that stands alone in running text", is.displayed],
  [1, "is in the specification", ({ part }) => part === "specification"],
  [
    -1,
    "is a call in a table",
    (setting) => is.inTable(setting) && setting.candidate.form.parsed.parenthesized,
  ],
  [-3, "stands inside a description", is.insideDescription],
  [-5, "comes before the specification", ({ part }) => part === "preamble"],
  [-4, "is part of a block of code", is.amongCode],
  [-6, "is outside the specification", ({ part }) => part === "discussion"],
  [-12, "is in an index", ({ part }) => part === "index"],
  [-12, "links to another place", is.link],
  [-12, "is said to be in another SRFI", is.fromOtherLibrary],

  // The words around it.
  [2, "is followed by its description", is.described],
  [
    1,
    "is followed by a sentence",
    (setting) => is.followedBySentence(setting) && !is.described(setting),
  ],
  [2, "is introduced as a form", is.introducedAsForm],
  [-2, "completes the sentence before it", is.endOfSentence],
  [-2, "leads into the middle of a sentence", is.followedByClause],
  [-5, "is introduced as an example", is.introducedAsExample],
  [-4, "is part of a sentence", is.subjectOfSentence],

  // The rest of the document.
  [2, "is in the document's index", ({ name, witnesses }) => witnesses.listed.has(name)],
  [1, "has an anchor of its name", ({ name, witnesses }) => witnesses.anchors.has(name)],
  [1, "is named in the title or abstract", is.announced],
];
