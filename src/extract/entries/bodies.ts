// Where a description ends, and which text describes a signature that has none below it.
import { linesIn } from "../../page/lines.js";
import type { Line, Page, Span } from "../../page/page.js";
import { plainTitle, sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import type { Accepted } from "../candidates/candidate.js";
import type { Outline } from "../outline.js";
import { enclosing, lastLine, tableOf } from "./groups.js";
import { type Headed, outerEnd } from "./heads.js";
import { introductionLength } from "./introductions.js";

export interface Placed extends Headed {
  body: Span;
}

export function placeBodies(outline: Outline, entries: readonly Headed[]): Placed[] {
  return entries.map((entry, index) => {
    const { members, head, section } = entry;
    const next = entries[index + 1];
    const opened = sectionAt(outline.sections, head.to)?.from ?? 0;
    const isAlone = (entries[index - 1]?.head.to ?? -1) <= opened;
    const limit = Math.min(next?.head.from ?? Infinity, sectionEnd(outline, entry, isAlone));
    const met = limit === next?.head.from ? next : undefined;
    const to = Math.max(head.to, descriptionEnd(outline.page, entry, limit, met));
    return { members, head, section, body: { from: head.to, to } };
  });
}

/** Headings that divide a description, and open no new subject. */
const PART_OF_ENTRY =
  /^(?:examples?|syntax|semantics|description|parameters|arguments|returns?(?: values?)?|usage|errors)$/;

/** A description runs to the next heading, but takes in the subheadings that are its own. */
function sectionEnd(
  { page, sections }: Outline,
  { section, head }: Headed,
  alone: boolean,
): number {
  if (section && section.to >= head.to) return section.to;
  let index = countAtMost(sections, head.to - 1, ({ from }) => from);
  const depth = sections[index - 1]?.depth ?? 0;
  for (let next = sections[index]; alone && next; next = sections[++index]) {
    const title = plainTitle(next);
    const belongs = next.depth > depth || (next.depth === depth && title === "semantics");
    if (!belongs || !PART_OF_ENTRY.test(title)) break;
  }
  return sections[index]?.from ?? page.end;
}

function descriptionEnd(
  page: Page,
  entry: Headed,
  limit: number,
  next: Headed | undefined,
): number {
  const { members, head } = entry;
  const lines = linesIn(page, { from: head.to, to: limit });
  const [opening] = lines;
  if (!opening) return head.to;
  const isInside = layoutOf(lastLine(members.at(-1) as Accepted), opening);
  let example: Line["pre"];
  const outside = lines.findIndex((line, index) => {
    if (isInside(line) || (line.pre && line.pre === example)) return false;
    example = exampleAfter(lines, index);
    return example === undefined;
  });
  if (outside >= 0) lines.length = outside;
  else if (next) {
    // Where the text comes before the signatures, all that follows these is the next one's.
    const least = lines.length === 1 && opening.text.endsWith(":") ? 0 : 1;
    lines.length = Math.max(lines.length - introductionLength(lines, entry, next), least);
  }
  const last = lines.at(-1);
  return last ? Math.min(outerEnd(page, last), limit) : head.to;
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

/** The block of code that a line brings in as an example. */
function exampleAfter(lines: readonly Line[], index: number): Line["pre"] {
  return /\bexamples?\b/i.test(lines[index]?.text ?? "") ? lines[index + 1]?.pre : undefined;
}

/** The rest of a signature's row, unless that is empty or a grammar's comment. */
export function rowDescription(page: Page, member: Accepted): Span | undefined {
  const cell = tableOf(member) && enclosing(lastLine(member), "td", "th");
  if (!cell?.parent) return undefined;
  const rest = { from: cell.to, to: cell.parent.to - 1 };
  return /^[^;]/.test(linesIn(page, rest)[0]?.text ?? "") ? rest : undefined;
}

/** With no text below it, an entry is described by the entry that it runs into. */
export function borrowedDescription(
  page: Page,
  { head, body }: Placed,
  next: Placed | undefined,
): Span | undefined {
  const runsInto =
    body.to === body.from &&
    next &&
    next.head.from === next.head.to &&
    linesIn(page, { from: head.to, to: next.head.from }).length === 0;
  return runsInto ? next.body : undefined;
}

export function lineAbove(page: Page, { from }: Span): Line | undefined {
  return page.lines[countAtMost(page.lines, from, ({ to }) => to) - 1];
}
