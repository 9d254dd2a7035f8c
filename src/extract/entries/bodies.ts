// Where a description ends, and which text describes a signature that has none below it.
import { linesIn } from "../../page/lines.js";
import type { Line, Page, Span } from "../../page/page.js";
import { countAtMost } from "../../read/locator.js";
import type { Accepted } from "../candidates/candidate.js";
import type { Outline } from "../outline.js";
import { enclosing, lastLine, tableOf } from "./groups.js";
import { type Headed, outerEnd } from "./heads.js";

export interface Placed extends Headed {
  body: Span;
}

export function placeBodies(outline: Outline, entries: readonly Headed[]): Placed[] {
  return entries.map((entry, index) => {
    const { members, head, section } = entry;
    const next = entries[index + 1]?.head.from ?? Infinity;
    const limit = Math.min(next, sectionEnd(outline, entry));
    const to = Math.max(head.to, descriptionEnd(outline.page, entry, limit, limit === next));
    return { members, head, section, body: { from: head.to, to } };
  });
}

/** A description runs to the next heading, but takes in the subheadings of its own heading. */
function sectionEnd({ page, sections }: Outline, { section, head }: Headed): number {
  const next = sections[countAtMost(sections, head.to - 1, ({ from }) => from)];
  const own = section && section.to >= head.to ? section.to : undefined;
  return own ?? next?.from ?? page.spans.get(page.tree)?.to ?? head.to;
}

function descriptionEnd(
  page: Page,
  { members, head }: Headed,
  limit: number,
  meetsEntry: boolean,
): number {
  const lines = linesIn(page, { from: head.to, to: limit });
  const [opening] = lines;
  if (!opening) return head.to;
  const isInside = layoutOf(lastLine(members.at(-1) as Accepted), opening);
  const outside = lines.findIndex((line) => !isInside(line));
  if (outside >= 0) lines.length = outside;
  else if (meetsEntry && lines.length > 1 && introducesNext(lines.at(-1) as Line)) lines.pop();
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
    return (line) => line.pre !== undefined || enclosing(line, tag) !== undefined;
  }
  const item = enclosing(signature, "li", "dd");
  return (line) => !item || opening.from > item.to || line.from < item.to;
}

function introducesNext({ text, pre, opensWith }: Line): boolean {
  const leads = text.endsWith(":") || /^The (?:following|next|remaining) /.test(text);
  return leads && !pre && opensWith !== "break";
}

/** The rest of a signature's row, unless that is empty or a grammar's comment. */
export function rowDescription(page: Page, member: Accepted): Span | undefined {
  const cell = tableOf(member) && enclosing(lastLine(member), "td", "th");
  if (!cell?.parent) return undefined;
  const rest = { from: cell.to, to: cell.parent.to - 1 };
  return /^[^;]/.test(linesIn(page, rest)[0]?.text ?? "") ? rest : undefined;
}

/** With no text below it, an entry is described by the entry that it runs into, or from above. */
export function borrowedDescription(
  page: Page,
  { head, body }: Placed,
  next: Placed | undefined,
): Span | undefined {
  if (body.to > body.from) return undefined;
  const runsInto =
    next &&
    next.head.from === next.head.to &&
    linesIn(page, { from: head.to, to: next.head.from }).length === 0;
  if (runsInto) return next.body;
  const above = page.lines[countAtMost(page.lines, head.from, ({ to }) => to) - 1];
  const isSentence =
    above && !above.pre && !above.headingDepth && /\w \w+ \w.*[.:]$/.test(above.text.slice(-200));
  return isSentence ? { from: above.from, to: above.to } : undefined;
}
