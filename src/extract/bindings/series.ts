// A document says what its entries are once, for several: in a heading, or in the text above them.
import { once } from "../../model/once.js";
import { linesIn, textIn } from "../../page/lines.js";
import type { Line, Page } from "../../page/page.js";
import { plainTitle, type Section, sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import type { Entry, EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import { sentencesOf } from "./sentences.js";

/** Entries of one section that are set alike, and that the same words introduce. */
export interface Series {
  entries: Entry[];
  signatures: EntrySignature[];
  /** From the innermost section outwards, short of those that hold the whole specification. */
  topics: Topic[];
  /** The sentence just above the first entry, where it announces what follows. */
  lead: string;
  /** The entry above in the same section, whose description the lead may be part of. */
  above: Entry | undefined;
  /** Whether it is indented within the description of that entry. */
  isNested: boolean;
}

export interface Topic {
  section: Section;
  title: string;
  /** The prose between the heading and the first entry or subheading. */
  preamble: string;
  /** Whether an entry comes before its first subheading. */
  hasEntries: boolean;
}

interface Setting {
  style: string;
  depth: number;
}

const ANNOUNCES = /:$|\b(?:following|these|below|follows?)\b/i;
const WHOLE_TITLE = /\bspecifications?$/;
/** Alternatives that are no entries may stand between a lead and its first entry. */
const MOST_LINES_SKIPPED = 30;

export function startOf({ head, signatures }: Entry): number {
  return Math.min(head.from, signatures[0]?.span.from ?? Infinity);
}

export function findSeries(outline: Outline, entries: readonly Entry[]): Series[] {
  const topicsOf = createTopics(outline, entries);
  const all: Series[] = [];
  let open: (Setting & { series: Series })[] = [];
  entries.forEach((entry, index) => {
    const previous = entries[index - 1];
    const home = homeOf(outline, entry);
    const above = previous && homeOf(outline, previous) === home ? previous : undefined;
    const lead = leadOf(outline.page, entry, above, home);
    const { style, depth } = settingOf(outline.page, entry);
    // A series goes on after one that is nested in it.
    open = above ? open.filter((each) => each.depth <= depth) : [];
    const current = open.at(-1);
    const isAlike = current?.depth === depth && current.style === style;
    if (
      lead === "" &&
      isAlike &&
      !listsResults(outline.page, entry, above) &&
      !endsWords(entry, current.series)
    ) {
      current.series.entries.push(entry);
      for (const signature of entry.signatures) current.series.signatures.push(signature);
    } else {
      open = open.filter((each) => each.depth < depth);
      const topics = home ? topicsOf(home) : [];
      const signatures = [...entry.signatures];
      const series = {
        entries: [entry],
        signatures,
        topics,
        lead,
        above,
        isNested: open.length > 0,
      };
      all.push(series);
      open.push({ series, style, depth });
    }
  });
  return all;
}

/** Bare words may follow the procedure that returns them, with nothing to lead into them. */
function listsResults(page: Page, { signatures }: Entry, above: Entry | undefined): boolean {
  return (
    signatures.every(({ parsed }) => parsed.form === "name" && parsed.resultText === null) &&
    pointsToSymbols(page, above)
  );
}

/** A call ends a list of words that a description has led into. */
function endsWords({ signatures }: Entry, series: Series): boolean {
  return signatures.some(({ parsed }) => parsed.parenthesized) && listsWordsOfEntry(series);
}

export function listsWordsOfEntry({ above, lead, signatures }: Series): boolean {
  return (
    above !== undefined &&
    lead !== "" &&
    signatures.length > 2 &&
    signatures.every(({ parsed }) => parsed.form === "name")
  );
}

export function pointsToSymbols(page: Page, entry: Entry | undefined): boolean {
  return entry !== undefined && returnsSymbol(entry) && ANNOUNCES.test(textIn(page, entry.body));
}

export function returnsSymbol(entry: Entry | undefined): boolean {
  return (entry?.signatures ?? []).some(({ parsed }) =>
    /^\W*symbol\b/.test(parsed.resultText ?? ""),
  );
}

/** The innermost section around an entry, other than its own. */
function homeOf({ sections }: Outline, entry: Entry): Section | undefined {
  return entry.section ? entry.section.parent : sectionAt(sections, startOf(entry));
}

function createTopics(outline: Outline, entries: readonly Entry[]): (inner: Section) => Topic[] {
  const { page, sections } = outline;
  const topicsOf = once((section: Section): Topic[] => {
    const title = plainTitle(section);
    if (section === sections[0] || WHOLE_TITLE.test(title)) return [];
    const entry = entries[countAtMost(entries, section.from, startOf)];
    const next = sections[countAtMost(sections, section.from, ({ from }) => from)];
    const to = Math.min(entry ? startOf(entry) : Infinity, next?.from ?? section.to);
    const lines = linesIn(page, { from: section.bodyFrom, to }).filter(({ pre }) => !pre);
    const preamble = lines.map(({ text }) => text).join("\n");
    const topic = { section, title, preamble, hasEntries: !!entry && startOf(entry) === to };
    return [topic, ...(section.parent ? topicsOf(section.parent) : [])];
  });
  return topicsOf;
}

function leadOf(page: Page, entry: Entry, above?: Entry, home?: Section): string {
  const limit = above?.signatures.at(-1)?.span.to ?? home?.bodyFrom ?? 0;
  // In a description, "these" points back at what it describes.
  const points = above ? /:$|following|below[.,]|(?:are these|follows?)\.$/ : /:$|following|These/;
  const last = countAtMost(page.lines, startOf(entry), ({ to }) => to) - 1;
  for (let index = last; index >= Math.max(last - MOST_LINES_SKIPPED, 0); index--) {
    const line = page.lines[index] as Line;
    if (line.from < limit) break;
    if (!line.text.endsWith(":") && (line.pre || /^[(<⟨]/.test(line.text))) continue;
    if (!ANNOUNCES.test(line.text)) break;
    // Code after a colon is an example, unless the entry is more of the same.
    if (index < last && !/[>⟩]/.test(line.text)) break;
    const sentence = sentencesOf(line).findLast(({ text }) => points.test(text));
    return sentence?.text ?? "";
  }
  return "";
}

function settingOf(page: Page, { signatures: [first] }: Entry): Setting {
  const [line] = first ? linesIn(page, first.nameSpan) : [];
  const style = `${line?.block?.element.tagName} ${first?.label === null}`;
  return { style, depth: line ? depthOf(line) : 0 };
}

const INDENTS = new Set(["dd", "li", "blockquote"]);

/** How many lists and indentations a line stands in. */
export function depthOf({ block }: Line): number {
  let depth = 0;
  for (let box = block; box; box = box.parent) if (INDENTS.has(box.element.tagName)) depth++;
  return depth;
}
