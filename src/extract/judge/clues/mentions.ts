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
  if (isQuoted(setting)) return true;
  const { candidate, outline, prose, name, hasVariables } = setting;
  const { parsed, tokens } = candidate.form;
  if (!parsed.parenthesized || candidate.label || hasVariables || parsed.resultText !== null)
    return false;
  const parts = tokens.slice(1, -1);
  if (parts.some(({ kind }) => kind !== "word" && kind !== "datum")) return false;
  const { imported } = outline.witnesses;
  if (imported.has(parsed.text) || (parts.length > 1 && imported.has(name))) return true;
  if (LIBRARY_PROSE.test(prose)) return true;
  return !/[-?!]/.test(name) && (LIBRARY_LEAD.test(leadOf(setting)) || isTitled(setting));
}

/** A signature that is said to be in another SRFI, and has no section here. */
function isQuoted({ candidate, outline: { srfi }, container }: Setting): boolean {
  const named = /^\(srfi :?(\d+)/.exec(candidate.note ?? "")?.[1];
  return named !== undefined && srfi !== null && Number(named) !== srfi && container !== "heading";
}

function leadOf({
  candidate: { passage, form },
  container,
  outline,
  before,
  lead,
}: Setting): string {
  const caption = passage.text.slice(0, form.tokens[0]?.start).trim();
  if (caption !== "") return caption;
  if (container === "list") return topicOf(outline, passage.first);
  return before?.headingDepth ? before.text : lead;
}

/** It is the title of a manual or of a part, or is a library of the package in the title. */
function isTitled({ candidate: { passage, form }, outline, name, prose }: Setting): boolean {
  const { first } = passage;
  const [title] = outline.sections;
  if (first.headingDepth === 1 && first === title?.heading) return true;
  if (first.headingDepth > 0 && /\b(?:library|module)\b/i.test(prose.slice(0, 40))) return true;
  const isOfPackage = title?.title.toLowerCase() === name && form.parsed.parameters.length === 1;
  return isOfPackage && !/^(?:Return|Create|Make)/.test(prose);
}
