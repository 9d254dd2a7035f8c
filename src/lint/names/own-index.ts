// The document's own index: a list of the names that it defines.
import type { Extraction } from "../../extract/extraction.js";
import { linesIn, runAt } from "../../page/lines.js";
import { type Line, Style } from "../../page/page.js";
import { plainTitle } from "../../page/sections.js";
import { once } from "../../model/once.js";
import { isSignatureLine } from "../../extract/signature-lines.js";
import { definitionsByName } from "../signatures.js";
import { type Mention, mentionsIn } from "./mentions.js";

const INDEX_TITLE = /^(?:\w+ (?:and \w+ )?)?index(?: of [\w ]+)?$/;

/** What a list without such a heading must name to be an index: a count, and a share of all. */
const UNTITLED = { names: 8, share: 0.7 };

/** A list of names goes on over this many lines of other text, such as its labels. */
const MAX_GAP = 2;

/** The items of the index, in order. Empty where the document has none. */
export const findOwnIndex = once((extraction: Extraction): Mention[] => {
  const defined = definitionsByName(extraction);
  const countDefined = (items: Mention[]): number =>
    new Set(items.map(({ name }) => name).filter((name) => defined.has(name))).size;
  if (defined.size === 0) return [];

  const titled = titledLines(extraction).flatMap((line) => itemsOf(extraction, line));
  if (countDefined(titled) >= Math.min(defined.size / 3, UNTITLED.names)) return titled;
  const needed = Math.max(UNTITLED.names, UNTITLED.share * defined.size);
  return (
    nameLists(extraction).find(
      (items) => countDefined(items) >= Math.max(needed, items.length / 2),
    ) ?? []
  );
});

function titledLines(extraction: Extraction): Line[] {
  const { page, sections, entries } = extraction;
  return sections
    .filter((section) => INDEX_TITLE.test(plainTitle(section)))
    .flatMap(({ bodyFrom: from, to }) => {
      const firstEntry = entries.find(({ head }) => head.from >= from)?.head.from ?? to;
      return linesIn(page, { from, to: Math.min(to, firstEntry) });
    });
}

/** The runs of lines that hold little but names, above the first definition. */
function nameLists(extraction: Extraction): Mention[][] {
  const lists: Mention[][] = [];
  const to = extraction.entries[0]?.head.from ?? 0;
  for (const line of linesIn(extraction.page, { from: 0, to })) {
    // A table sets names beside those of other systems, or beside their meanings.
    const items = line.block?.element.tagName === "td" ? [] : itemsOf(extraction, line);
    if (items.length === 0) continue;
    const list = lists.at(-1);
    const gap = line.index - (list?.at(-1)?.line.index ?? 0) - 1;
    if (list && gap <= MAX_GAP) list.push(...items);
    else lists.push(items);
  }
  return lists;
}

/** The names of a line that is a list of them, after any label. A sentence has none. */
function itemsOf(extraction: Extraction, line: Line): Mention[] {
  if (line.headingDepth > 0 || hasExpression(line) || isSignatureLine(extraction, line)) return [];
  const defined = definitionsByName(extraction);
  const items = mentionsIn(line, (style) => (style & (Style.code | Style.link)) !== 0)
    .flatMap((item) => splitPair(item, defined))
    .filter((item) => (defined.has(item.name) ? !isLabel(item) : looksLikeName(item)));
  const listed = items.reduce((length, { start, end }) => length + end - start + 2, 0);
  return 2 * listed >= line.text.length - (items[0]?.start ?? 0) && (items[0]?.start ?? 0) < 60
    ? items
    : [];
}

/** A capitalised word, or one of the words of a link to a section. */
function isLabel({ line, start, end, style }: Mention): boolean {
  if (/^\p{Lu}\p{Ll}/u.test(line.text.slice(start, end))) return true;
  if (style & Style.code) return false;
  const run = runAt(line, start);
  return line.text[end] === ":" || /^\p{Lu}.* /u.test(line.text.slice(run.start, run.end));
}

function looksLikeName(item: Mention): boolean {
  if (isLabel(item) || item.style & Style.variable || !/[a-z]/.test(item.name)) return false;
  return item.style & Style.code
    ? !(item.style & Style.bold) || item.name.includes("-")
    : /[a-z][-?!]/.test(item.name);
}

function hasExpression({ text, runs }: Line): boolean {
  return runs.some(
    ({ start, end, style }) => style & Style.code && text.slice(start, end).includes("("),
  );
}

/** `drop/list-tail` lists two synonyms. */
function splitPair(item: Mention, defined: ReadonlyMap<string, unknown>): Mention[] {
  const [left = "", right = "", ...more] = item.name.split("/");
  if (defined.has(item.name) || more.length > 0 || !defined.has(left) || !defined.has(right))
    return [item];
  return [
    { ...item, name: left, end: item.start + left.length },
    { ...item, name: right, start: item.end - right.length },
  ];
}
