// Paragraphs that tell of an entry by name, but stand outside its text.
import { once } from "../../model/once.js";
import { linesIn } from "../../page/lines.js";
import type { Line, Span } from "../../page/page.js";
import { plainTitle, sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import { lineAbove } from "../entries/bodies.js";
import { pointsAhead, subjectsIn } from "../entries/introductions.js";
import type { Entry, Extraction } from "../extraction.js";

/** "The syntax", or a sentence like it, may stand between an introduction and the signature. */
const MAX_ANNOUNCEMENT = 80;

const namesIn = once(({ definitions }: Extraction) => new Set(definitions.map(({ name }) => name)));

function tellsOf(extraction: Extraction, line: Line, entry: Entry | undefined): boolean {
  if (!entry || line.pre || line.headingDepth > 0) return false;
  const subjects = subjectsIn(line.text, namesIn(extraction));
  return entry.signatures.some(({ parsed }) => subjects.includes(parsed.name));
}

/** "The procedure `x` does this." above the signature of `x`. The entry before may share it. */
export function introductionOf(
  extraction: Extraction,
  group: number,
  ofPrevious: Line | undefined,
): Line | undefined {
  const { page, entries } = extraction;
  const entry = entries[group] as Entry;
  const floor = entries[group - 1]?.body.to ?? 0;
  let line = lineAbove(page, entry.head);
  if (line && line.from >= floor && line.text.length < MAX_ANNOUNCEMENT && pointsAhead(line.text))
    line = page.lines[line.index - 1];
  const isSentence = line && line.from >= floor && /\.["”]?$/.test(line.text.slice(-2));
  if (line && isSentence && tellsOf(extraction, line, entry)) return line;
  return ofPrevious && tellsOf(extraction, ofPrevious, entry) ? ofPrevious : undefined;
}

/** The text after an entry, where that comes back to the entry before it. */
export function returningText(extraction: Extraction, group: number): Span | undefined {
  const { page, sections, entries } = extraction;
  const [previous, entry, next] = [entries[group - 1], entries[group], entries[group + 1]];
  if (!previous || !entry || entry.body.to === next?.head.from) return undefined;
  const from = entry.body.to;
  const heading = sections[countAtMost(sections, from - 1, (section) => section.from)];
  const to = Math.min(next?.head.from ?? page.end, heading?.from ?? page.end);
  const [opening] = linesIn(page, { from, to });
  const returns =
    opening !== undefined &&
    tellsOf(extraction, opening, previous) &&
    !(to === next?.head.from && tellsOf(extraction, opening, next)) &&
    sectionAt(sections, previous.head.to) === sectionAt(sections, opening.from);
  return returns ? { from, to } : undefined;
}

const EXPLAINS = /\b(?:semantics|description)$/;

/**
 * Where a part of the document defines one name, its "Semantics" is that name's. The text runs
 * from the start of its "Syntax" to there.
 */
export function wholeAccount(
  { page, sections, entries }: Extraction,
  group: number,
): Span | undefined {
  const { head, body, signatures } = entries[group] as Entry;
  const own = sectionAt(sections, head.to);
  const part = own?.parent;
  if (!part || !/\bsyntax\b/i.test(own.title)) return undefined;
  const [first, last] = [part.from, part.to].map((end) =>
    countAtMost(entries, end, (entry) => entry.head.to),
  );
  const inPart = entries.slice(first, Math.min(last ?? 0, (first ?? 0) + MAX_FORMS));
  const name = signatures[0]?.parsed.name;
  if (!inPart.every((entry) => entry.signatures.every(({ parsed }) => parsed.name === name)))
    return undefined;
  const start = sections.indexOf(own);
  const explaining = sections
    .slice(start + 1, start + 1 + MAX_FORMS)
    .findLast((section) => section.parent === part && EXPLAINS.test(plainTitle(section)));
  if (!explaining) return undefined;
  const opens = lineAbove(page, head)?.headingDepth !== 0;
  return { from: opens ? body.from : own.bodyFrom, to: explaining.to };
}

/** Bounds the search. */
const MAX_FORMS = 12;
