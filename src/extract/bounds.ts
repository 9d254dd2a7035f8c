// Groups signatures into entries, and finds where each description begins and ends.
import { closest } from "../page/elements.js";
import { linesIn } from "../page/lines.js";
import type { Box, Line, Page, Span } from "../page/page.js";
import { type Section, sectionAt } from "../page/sections.js";
import { countAtMost } from "../read/locator.js";
import type { Accepted } from "./candidates/candidate.js";
import { FILLER } from "./candidates/scan.js";
import { isLibraryName } from "./judge/plausible.js";

export interface Placed {
  members: Accepted[];
  head: Span;
  body: Span;
  section: Section | undefined;
  /** The description of each member that has one to itself. */
  descriptions: Map<Accepted, Span>;
}

export function placeEntries(
  page: Page,
  sections: readonly Section[],
  accepted: readonly Accepted[],
): Placed[] {
  const entries = groupMembers(page, accepted).map((members, index, groups) => {
    const previous = groups[index - 1]?.at(-1);
    return placeHead(page, sections, members, previous ? lastLine(previous).to : 0);
  });
  entries.forEach((entry, index) => {
    const previous = entries[index - 1];
    // Two entries in one sentence or table cannot both start before it.
    if (previous && entry.head.from < previous.head.to) entry.head.from = previous.head.to;
    entry.head.to = Math.max(entry.head.to, entry.head.from);
  });
  entries.forEach((entry, index) => {
    const from = entry.head.to;
    const next = entries[index + 1]?.head.from ?? Infinity;
    const limit = Math.min(next, sectionEnd(page, sections, entry), entry.body.to);
    entry.body = { from, to: Math.max(from, descriptionEnd(page, entry, limit, limit === next)) };
  });
  entries.forEach((entry, index) => {
    if (entry.body.to > entry.body.from) return;
    const borrowed = borrowedDescription(page, entry, entries[index + 1]);
    if (borrowed) for (const member of entry.members) entry.descriptions.set(member, borrowed);
  });
  return entries;
}

/** With no text below it, an entry is described by the entry that it runs into, or from above. */
function borrowedDescription(
  page: Page,
  { head }: Placed,
  next: Placed | undefined,
): Span | undefined {
  const runsInto =
    next &&
    next.head.from === next.head.to &&
    linesIn(page, { from: head.to, to: next.head.from }).length === 0;
  if (runsInto) return next.body;
  const above = page.lines[countAtMost(page.lines, head.from, ({ to }) => to) - 1];
  return above &&
    !above.pre &&
    !above.headingDepth &&
    /\w \w+ \w.*[.:]$/.test(above.text.slice(-200))
    ? { from: above.from, to: above.to }
    : undefined;
}

const firstLine = ({ candidate }: Accepted): Line => candidate.passage.first;
const lastLine = ({ candidate }: Accepted): Line => candidate.passage.last;
const enclosing = (line: Line, tag: RegExp): Box | undefined =>
  closest(line.block, ({ tagName }) => tag.test(tagName));

/** The table that a signature is a row of. One with a single row only lays out a signature. */
function tableOf(member: Accepted): Box | undefined {
  const row = enclosing(firstLine(member), /^tr$/);
  const hasOtherRows = row?.parent?.element.children.some(
    (child) => child.type === "element" && child !== row.element,
  );
  return hasOtherRows ? closest(row, ({ tagName }) => tagName === "table") : undefined;
}

function groupMembers(page: Page, accepted: readonly Accepted[]): Accepted[][] {
  const groups: Accepted[][] = [];
  accepted.forEach((member, index) => {
    const previous = accepted[index - 1];
    if (previous && sharesEntry(page, previous, member)) groups.at(-1)?.push(member);
    else groups.push([member]);
  });
  return groups;
}

function sharesEntry(page: Page, previous: Accepted, member: Accepted): boolean {
  if (tableOf(previous) !== tableOf(member)) return false;
  if (tableOf(member)) return true;
  const [above, below] = [lastLine(previous), firstLine(member)];
  if (below.index <= above.index) return true;
  if (isEmbedded(previous) || isEmbedded(member)) {
    const isTogether = above.pre
      ? above.pre === below.pre
      : previous.evidence.recognizer === "name-list" && below.index === above.index + 1;
    return isEmbedded(previous) && isEmbedded(member) && isTogether;
  }
  if (below.headingDepth > 0 && below.headingDepth !== above.headingDepth) return false;
  const between = page.lines.slice(above.index + 1, Math.min(below.index, above.index + 4));
  return (
    between.length < 3 &&
    between.every((line) => FILLER.test(line.text) || line === captionOf(page, below)) &&
    previous.candidate.proseStart === undefined
  );
}

/** A library's name on the line above a signature, in the same block. */
export function captionOf(page: Page, line: Line): Line | undefined {
  const above = page.lines[line.index - 1];
  return above && above.block === line.block && !line.pre && isLibraryName(above.text)
    ? above
    : undefined;
}

/** A signature that is the subject of its sentence cannot be lifted out of it. */
function isEmbedded({ candidate }: Accepted): boolean {
  const { passage, proseStart } = candidate;
  return (
    candidate.isEmbedded ||
    (proseStart !== undefined && !/^(?:[:—–-]|\p{Lu})/u.test(passage.text.slice(proseStart)))
  );
}

/** Lifting signatures out of a block that goes on with their grammar would cut it in two. */
function isPartOfGrammar(page: Page, member: Accepted): boolean {
  const { pre, index } = lastLine(member);
  const next = page.lines.slice(index + 1, index + 4).filter((line) => pre && line.pre === pre);
  return next.some(
    ({ text }) => /^\S.{0,60}? (?:-{1,3}>|::?=|[→⟶])(?: |$)/.test(text) && /^[<⟨〈]|:=/.test(text),
  );
}

function placeHead(
  page: Page,
  sections: readonly Section[],
  members: Accepted[],
  floor: number,
): Placed {
  const [first, last] = [members[0] as Accepted, members.at(-1) as Accepted];
  const section = namingSection(page, sections, members);
  const descriptions = new Map<Accepted, Span>();
  const table = tableOf(first);
  if (table || members.some(isEmbedded) || isPartOfGrammar(page, last)) {
    for (const member of table ? members : []) {
      const cell = enclosing(firstLine(member), /^t[dh]$/);
      if (cell?.parent && cell.to < cell.parent.to - 1)
        descriptions.set(member, { from: cell.to, to: cell.parent.to - 1 });
    }
    // A list of names is described by the sentence that leads into it.
    const isListed =
      first.evidence.recognizer === "name-list" && first.candidate.form.nameToken.start === 0;
    const opening =
      (isListed ? page.lines[firstLine(first).index - 1] : undefined) ?? firstLine(first);
    // A grammar is part of the explanation that its section opens with.
    const enclosingSection = sectionAt(sections, opening.from);
    const isGrammar =
      first.evidence.recognizer === "grammar" &&
      enclosingSection &&
      enclosingSection.bodyFrom >= floor;
    const from = isGrammar
      ? enclosingSection.bodyFrom
      : (table?.from ?? opening.pre?.from ?? outerStart(page, opening));
    return {
      members,
      head: { from, to: from },
      body: { from, to: Infinity },
      section,
      descriptions,
    };
  }

  const { passage, proseStart } = last.candidate;
  const names = new Set(namesOf(members));
  const onlyNames = section?.title
    .toLowerCase()
    .split(/[\s,]+/)
    .every((word) => names.has(word) || word === "and");
  const from =
    section && onlyNames
      ? section.from
      : outerStart(page, captionOf(page, firstLine(first)) ?? firstLine(first));
  const to = proseStart === undefined ? outerEnd(page, passage.last) : passage.offsetAt(proseStart);
  return { members, head: { from, to }, body: { from: to, to: Infinity }, section, descriptions };
}

function namesOf(members: readonly Accepted[]): string[] {
  return members.flatMap(({ candidate }) =>
    candidate.forms.map(({ parsed }) => parsed.name.toLowerCase()),
  );
}

/** The heading that holds the first signature, or stands just above it and names a definition. */
function namingSection(
  page: Page,
  sections: readonly Section[],
  members: readonly Accepted[],
): Section | undefined {
  const line = firstLine(members[0] as Accepted);
  const section = sectionAt(sections, line.from);
  if (!section || line.headingDepth > 0) return section;
  if (!page.lines[line.index - 1]?.headingDepth) return undefined;
  const words = section.title.toLowerCase().split(/[\s,]+/);
  return namesOf(members).some((name) => words.includes(name)) ? section : undefined;
}

/** The start of the outermost element that begins with `line`, so that its anchors go with it. */
function outerStart(page: Page, line: Line): number {
  const floor = page.lines[line.index - 1]?.to ?? 0;
  let from = line.from;
  for (let box = line.runs[0]?.box; box && box.from >= floor; box = box.parent) {
    if (/^(?:body|html|dl|ul|ol)$/.test(box.element.tagName)) break;
    from = box.from;
  }
  return from;
}

/** The end of the outermost element that ends with `line`. */
function outerEnd(page: Page, line: Line): number {
  const ceiling = page.lines[line.index + 1]?.from ?? line.to;
  let to = line.to;
  for (let box = line.runs.at(-1)?.box; box && box.to <= ceiling; box = box.parent) to = box.to;
  return to;
}

/** A description runs to the next heading, but takes in the subheadings of its own heading. */
function sectionEnd(page: Page, sections: readonly Section[], { section, head }: Placed): number {
  const next = sections[countAtMost(sections, head.to - 1, ({ from }) => from)];
  const own = section && section.to >= head.to ? section.to : undefined;
  return own ?? next?.from ?? page.spans.get(page.tree)?.to ?? head.to;
}

function descriptionEnd(
  page: Page,
  { members, head }: Placed,
  limit: number,
  meetsEntry: boolean,
): number {
  const lines = linesIn(page, { from: head.to, to: limit });
  const signature = lastLine(members.at(-1) as Accepted);
  const [opening] = lines;
  if (!opening) return head.to;

  // A description that opens inside a list item, or indented, ends where that layout ends.
  const item = enclosing(signature, /^(?:li|dd)$/);
  const indent = enclosing(opening, /^(?:dd|blockquote)$/);
  // An indented formula is only the first part of a description.
  const isFormula =
    indent?.element.tagName === "blockquote" && !/\p{L}{2} \p{L}+ \p{L}{2}/u.test(opening.text);
  const isIndented = indent !== undefined && indent.from >= signature.to && !isFormula;
  const staysInside = (line: Line): boolean => {
    if (!isIndented) return !item || opening.from > item.to || line.from < item.to;
    return (
      closest(line.block, ({ tagName }) => tagName === indent.element.tagName) !== undefined ||
      (line.pre !== undefined && line.from < (indent.parent?.to ?? 0)) ||
      isInside(line, indent)
    );
  };
  const outside = lines.findIndex((line) => !staysInside(line));
  if (outside >= 0) lines.length = outside;
  else if (meetsEntry && lines.length > 1 && introducesNext(lines.at(-1) as Line)) lines.pop();
  const last = lines.at(-1);
  return last ? Math.min(outerEnd(page, last), limit) : head.to;
}

function isInside(line: Line, box: Box): boolean {
  return line.from >= box.from && line.to <= box.to;
}

function introducesNext({ text, pre, opensWith }: Line): boolean {
  return (
    !pre &&
    opensWith !== "break" &&
    (text.endsWith(":") || /^The (?:following|next|remaining) /.test(text))
  );
}
