// Where a description ends, and which text describes a signature that has none below it.
import { linesIn } from "../../page/lines.js";
import type { Line, Page, Span } from "../../page/page.js";
import { plainTitle, sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import type { Accepted } from "../candidates/candidate.js";
import type { Outline } from "../outline.js";
import { describingLines } from "./endings.js";
import { enclosing, lastLine, tableOf } from "./groups.js";
import { type Headed, outerEnd } from "./heads.js";

export interface Placed extends Headed {
  body: Span;
}

export function placeBodies(outline: Outline, entries: readonly Headed[]): Placed[] {
  const placed: Placed[] = [];
  // From the end, since a text may be that of the next entry where that has no other.
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index] as Headed;
    const { members, head, section } = entry;
    const [previous, next] = [entries[index - 1], placed.at(-1)];
    const opened = sectionAt(outline.sections, head.to)?.from ?? 0;
    const isAlone = !previous || previous.head.to <= opened;
    const limit = Math.min(next?.head.from ?? Infinity, sectionEnd(outline, entry, isAlone));
    const last = describingLines(outline, entry, limit, {
      previous,
      next: limit === next?.head.from ? next : undefined,
      isNextBare: next?.body.to === next?.body.from,
    }).at(-1);
    const to = last ? Math.max(head.to, Math.min(outerEnd(outline.page, last), limit)) : head.to;
    placed.push({ members, head, section, body: { from: head.to, to } });
  }
  return placed.reverse();
}

/** Headings that divide a description, and open no new subject. */
const PART_OF_ENTRY =
  /^(?:examples?|syntax|semantics|description|parameters|arguments|returns?(?: values?)?|usage|errors|constraints)$/;

/** A description runs to the next heading, but takes in the subheadings that are its own. */
function sectionEnd(
  { page, sections }: Outline,
  { section, head }: Headed,
  alone: boolean,
): number {
  if (section && section.to >= head.to) return section.to;
  let index = countAtMost(sections, head.to - 1, ({ from }) => from);
  const own = sections[index - 1];
  const depth = own?.depth ?? 0;
  // Beside a heading "Syntax", the other parts of the entry have headings like it.
  const isDivided = own !== undefined && plainTitle(own) === "syntax";
  const following = sections[index];
  const isAll = alone || (isDivided && following && plainTitle(following) === "description");
  for (let next = following; isAll && next; next = sections[++index]) {
    const title = plainTitle(next);
    const belongs = next.depth > depth || (next.depth === depth && isDivided);
    if (!belongs || !PART_OF_ENTRY.test(title)) break;
  }
  return sections[index]?.from ?? page.end;
}

/** The rest of a signature's row, unless that is empty, a grammar's comment or an aside in brackets. */
export function rowDescription(page: Page, member: Accepted): Span | undefined {
  const cell = tableOf(member) && enclosing(lastLine(member), "td", "th");
  if (!cell?.parent) return undefined;
  const rest = { from: cell.to, to: cell.parent.to - 1 };
  return /^(?!;|\([a-z ]+\)$)./.test(linesIn(page, rest)[0]?.text ?? "") ? rest : undefined;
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
