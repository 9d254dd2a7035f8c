// Which of the lines below a signature are its description.
import { linesIn } from "../../page/lines.js";
import type { Line, Page } from "../../page/page.js";
import { sectionAt } from "../../page/sections.js";
import type { Accepted } from "../candidates/candidate.js";
import type { Outline } from "../outline.js";
import { enclosing, firstLine, lastLine } from "./groups.js";
import { type Headed, namesOf } from "./heads.js";
import {
  introductionLength,
  isParagraph,
  mentionsAny,
  pointsAhead,
  subjectsIn,
} from "./introductions.js";
import { topicIn } from "./topics.js";

export interface Neighbours {
  previous: Headed | undefined;
  /** The next entry, where no heading comes first. */
  next: Headed | undefined;
  /** True where that one has no text below it. */
  isNextBare: boolean;
}

export function describingLines(
  outline: Outline,
  entry: Headed,
  limit: number,
  { previous, next, isNextBare }: Neighbours,
): Line[] {
  const { page } = outline;
  const { members, head } = entry;
  const lines = linesIn(page, { from: head.to, to: limit });
  const [opening] = lines;
  if (!opening) return lines;
  const near = members.map(({ candidate: { form, label } }) => ({
    text: form.parsed.text,
    label: label?.text ?? null,
  }));
  const own = Math.min(
    layoutLength(lines, entry),
    lengthBefore(lines, (line, index) => index > 0 && topicIn(page, line, near)),
    previous ? lengthBeforeReturn(outline, lines, entry, previous) : Infinity,
  );
  if (own < lines.length) return lines.slice(0, own);
  if (!next) return lines;
  if (isNextBare && isDescribedAbove(page, entry, lines)) return [];
  // Where the text comes before the signatures, all that follows these is the next one's.
  const least = lines.length === 1 && opening.text.endsWith(":") ? 0 : 1;
  const count = introductionLength(lines, namesOf(members), namesOf(next.members));
  return lines.slice(0, Math.max(lines.length - count, least));
}

function lengthBefore(
  lines: readonly Line[],
  ends: (line: Line, index: number) => unknown,
): number {
  const index = lines.findIndex(ends);
  return index < 0 ? Infinity : index;
}

const OF_THIS = /^[^.]{0,60}\b(?:this|these) (?:procedures?|example)\b/i;

/** A description ends with its layout, unless the text after that goes on about the entry. */
function layoutLength(lines: readonly Line[], { members, section }: Headed): number {
  // Under a heading of its own, all is the entry's.
  if (section && firstLine(members[0] as Accepted).headingDepth > 0) return Infinity;
  const isInside = layoutOf(lastLine(members.at(-1) as Accepted), lines[0] as Line);
  let example: Line["pre"];
  const length = lengthBefore(lines, (line, index) => {
    if (isInside(line) || (line.pre && line.pre === example)) return false;
    example = /\bexamples?\b/i.test(line.text) ? lines[index + 1]?.pre : undefined;
    return example === undefined;
  });
  const after = lines[length];
  if (after?.headingDepth) return Infinity;
  const goesOn =
    after !== undefined &&
    !enclosing(after, "dt", "li") &&
    (mentionsAny(after.text.slice(0, 160), namesOf(members)) ||
      (OF_THIS.test(after.text) && !pointsAhead(after.text)));
  return goesOn ? Infinity : length;
}

/** A description that opens indented, or in the signature's list item, ends with that layout. */
function layoutOf(signature: Line, opening: Line): (line: Line) => boolean {
  const indent = enclosing(opening, "dd", "blockquote");
  const tag = indent?.element.tagName ?? "";
  // An indented formula is only the first part of a description.
  const isFormula = tag === "blockquote" && !/[a-z]{2} [a-z]+ [a-z]{2}/i.test(opening.text);
  if (indent && indent.from >= signature.to && !isFormula) {
    // An example just after the indentation still belongs.
    return (line) => line.pre !== undefined || (enclosing(line, tag)?.from ?? 0) >= signature.to;
  }
  const item = enclosing(signature, "li", "dd");
  return (line) => !item || opening.from > item.to || line.from < item.to;
}

/** Forms may be shown between the syntax of another and its "Semantics:". */
function lengthBeforeReturn(
  { sections }: Outline,
  lines: readonly Line[],
  entry: Headed,
  previous: Headed,
): number {
  const index = lines.findIndex(({ pre }) => !pre);
  const text = lines[index]?.text ?? "";
  const isReturn =
    text.startsWith("Semantics: ") &&
    sectionAt(sections, previous.head.to) === sectionAt(sections, entry.head.to) &&
    subjectsIn(text, namesOf(previous.members)).length > 0 &&
    !mentionsAny(text, namesOf(entry.members));
  return isReturn ? index : Infinity;
}

/** In a run of blocks of signatures that each follow their text, `lines` are the next block's. */
function isDescribedAbove(page: Page, { members }: Headed, lines: readonly Line[]): boolean {
  const first = firstLine(members[0] as Accepted);
  const above = page.lines[first.index - 1];
  const last = lines.findLast(isParagraph);
  return (
    members.length > 1 &&
    above !== undefined &&
    pointsAhead(above.text) &&
    last !== undefined &&
    !mentionsAny(last.text, namesOf(members))
  );
}
