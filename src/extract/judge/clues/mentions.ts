// Clues in what the rest of the document says of a name.
import { topicOf } from "../topic.js";
import type { Setting } from "../setting.js";
import type { Clue } from "./clue.js";

const LIBRARY_LEAD = /\b(?:librar(?:y|ies)|modules?)(?: name)?:?$/i;
const LIBRARY_PROSE = /^(?:(?:This|The) (?:\S+ )?(?:library|module)\b|(?:Re-?e|E)xports )/;

export const MENTION_CLUES: Clue[] = [
  {
    reason: "is in the document's index",
    weight: 2,
    example: "## Index\n\njar-size\n\n## Jars\n\n«`(jar-size jar)`\n\n»`(jar-lid jar)`",
    holds: ({ name, outline }) => outline.witnesses.listed.has(name),
  },
  {
    reason: "has an anchor of its name",
    weight: 1,
    example: '<p id="jar-size">«<code>(jar-size jar)</code><p>»<code>(jar-lid jar)</code>',
    holds: ({ name, outline }) => outline.witnesses.anchors.has(name),
  },
  {
    reason: "is named in the title or abstract",
    weight: 1,
    example: "# The jar-size procedure\n\n«`(jar-size jar)`\n\n»`(jar-lid jar)`",
    holds: ({ name, outline, candidate }) =>
      outline.witnesses.announced.has(name) &&
      candidate.passage.first !== outline.sections[0]?.heading,
  },
  {
    reason: "names a library",
    weight: -12,
    example: "«`(kitchen jars)`\n\nThis library has jars.\n\n»`(kitchen jar)`\n\nReturns a room.",
    holds: namesLibrary,
  },
];

export function namesLibrary(setting: Setting): boolean {
  const { candidate, outline, prose, lead, before, name, hasVariables } = setting;
  const { form, label, note, passage } = candidate;
  // A signature that is said to be in another SRFI is only quoted, unless it heads a section.
  const other = /^\(srfi :?(\d+)/.exec(note ?? "")?.[1];
  const isOthers = other !== undefined && outline.srfi !== null && Number(other) !== outline.srfi;
  if (isOthers && setting.container !== "heading") return true;

  const { parenthesized, resultText, text } = form.parsed;
  if (!parenthesized || label || hasVariables || resultText !== null) return false;
  if (form.tokens.slice(1, -1).some(({ kind }) => kind !== "word" && kind !== "datum"))
    return false;
  const { imported } = outline.witnesses;
  if (imported.has(text) || (form.tokens.length > 3 && imported.has(name))) return true;
  if (LIBRARY_PROSE.test(prose)) return true;
  if (/[-?!]/.test(name)) return false;
  const isInTitle = outline.sections[0]?.title.toLowerCase() === name;
  const caption = passage.text.slice(0, form.tokens[0]?.start).trim();
  return (
    LIBRARY_LEAD.test(
      caption ||
        (setting.container === "list"
          ? topicOf(outline, passage.first)
          : before?.headingDepth
            ? before.text
            : lead),
    ) ||
    (isInTitle && form.tokens.length === 4 && !/^(?:Return|Create|Make)/.test(prose)) ||
    (passage.first.headingDepth === 1 && passage.first === outline.sections[0]?.heading) ||
    (passage.first.headingDepth > 0 && /\b(?:library|module)\b/i.test(prose.slice(0, 40)))
  );
}
