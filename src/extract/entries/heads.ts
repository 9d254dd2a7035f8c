// Where an entry starts, and which text its heading replaces in a manual.
import type { Line, Page, Span } from "../../page/page.js";
import { type Section, sectionAt } from "../../page/sections.js";
import type { Accepted } from "../candidates/candidate.js";
import type { Outline } from "../outline.js";
import { captionOf, firstLine, isEmbedded, lastLine, tableOf } from "./groups.js";

export interface Headed {
  members: Accepted[];
  head: Span;
  section: Section | undefined;
}

export const C_PROTOTYPE = /^\w+ [\w *]{0,80}\w\(/;

const CONTAINERS = new Set(["html", "body", "dl", "ul", "ol"]);

export function placeHeads(outline: Outline, groups: readonly Accepted[][]): Headed[] {
  const placed: Headed[] = [];
  for (const members of groups) {
    const previous = placed.at(-1);
    const section = namingSection(outline, members);
    const { from, to } = staysInPlace(outline.page, members)
      ? emptyHead(outline, members, previous)
      : liftedHead(outline.page, members, section);
    // Two entries in one sentence or table cannot both start before it.
    const floor = previous?.head.to ?? 0;
    placed.push({
      members,
      section,
      head: { from: Math.max(from, floor), to: Math.max(to, floor) },
    });
  }
  return placed;
}

function staysInPlace(page: Page, members: readonly Accepted[]): boolean {
  const last = members.at(-1) as Accepted;
  return tableOf(last) !== undefined || members.some(isEmbedded) || opensGrammar(page, last);
}

/** Lifting signatures out of a block that goes on with their grammar would cut it in two. */
function opensGrammar(page: Page, member: Accepted): boolean {
  const { pre, index } = lastLine(member);
  const next = page.lines.slice(index + 1, index + 4).filter((line) => pre && line.pre === pre);
  return next.some(
    ({ text }) => /^\S.{0,60}? (?:-{1,3}>|::?=|[→⟶])(?: |$)/.test(text) && /^[<⟨〈]|:=/.test(text),
  );
}

function emptyHead(
  { page, sections }: Outline,
  members: readonly Accepted[],
  previous: Headed | undefined,
): Span {
  const first = members[0] as Accepted;
  const { recognizer } = first.evidence;
  let line = firstLine(first);
  // A list of names is described by the sentence that leads into it.
  if (recognizer === "name-list" && first.candidate.form.nameToken.start === 0) {
    line = page.lines[line.index - 1] ?? line;
  }
  // A grammar is part of the explanation that its section opens with.
  const sectionStart = sectionAt(sections, line.from)?.bodyFrom ?? -1;
  const floor = previous ? lastLine(previous.members.at(-1) as Accepted).to : 0;
  const from =
    recognizer === "grammar" && sectionStart >= floor
      ? sectionStart
      : (tableOf(first)?.from ?? line.pre?.from ?? outerStart(page, line));
  return { from, to: from };
}

function liftedHead(page: Page, members: readonly Accepted[], section: Section | undefined): Span {
  const line = firstLine(members[0] as Accepted);
  const { passage, proseStart } = (members.at(-1) as Accepted).candidate;
  const names = section && namesOf(members);
  const onlyNames = names && wordsOf(section).every((word) => names.has(word) || word === "and");
  const top = captionOf(page, line) ?? lastFellowTerm(page, line, -1);
  return {
    from: onlyNames ? section.from : outerStart(page, top),
    to:
      proseStart === undefined
        ? outerEnd(page, lastFellowTerm(page, passage.last, 1))
        : passage.offsetAt(proseStart),
  };
}

/** Terms that share one description go together, though some are no Scheme. */
function lastFellowTerm({ lines }: Page, line: Line, step: 1 | -1): Line {
  const list = line.block?.element.tagName === "dt" ? line.block.parent : undefined;
  let last = line;
  for (let next = lines[line.index + step]; list && next; next = lines[next.index + step]) {
    if (next.block?.parent !== list || next.block.element.tagName !== "dt") break;
    if (!C_PROTOTYPE.test(next.text)) break;
    last = next;
  }
  return last;
}

/** The heading that holds the first signature, or stands just above it and names a definition. */
function namingSection(
  { page, sections }: Outline,
  members: readonly Accepted[],
): Section | undefined {
  const line = firstLine(members[0] as Accepted);
  const section = sectionAt(sections, line.from);
  if (!section || line.headingDepth > 0) return section;
  if (!page.lines[line.index - 1]?.headingDepth) return undefined;
  const names = namesOf(members);
  return wordsOf(section).some((word) => names.has(word)) ? section : undefined;
}

export function namesOf(members: readonly Accepted[]): Set<string> {
  const forms = members.flatMap(({ candidate }) => candidate.forms);
  return new Set(forms.map(({ parsed }) => parsed.name.toLowerCase()));
}

function wordsOf({ title }: Section): string[] {
  return title.toLowerCase().split(/[\s,]+/);
}

/** The start of the outermost element that begins with `line`, so that its anchors go with it. */
function outerStart(page: Page, line: Line): number {
  const floor = page.lines[line.index - 1]?.to ?? 0;
  let from = line.from;
  for (let box = line.runs[0]?.box; box && box.from >= floor; box = box.parent) {
    if (CONTAINERS.has(box.element.tagName)) break;
    from = box.from;
  }
  return from;
}

/** The end of the outermost element that ends with `line`. */
export function outerEnd(page: Page, line: Line): number {
  const ceiling = page.lines[line.index + 1]?.from ?? line.to;
  let to = line.to;
  for (let box = line.runs.at(-1)?.box; box && box.to <= ceiling; box = box.parent) to = box.to;
  return to;
}
