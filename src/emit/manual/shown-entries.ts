// Where an entry of the index would spoil the text as an entry of a manual.
import type { Entry, Extraction } from "../../extract/extraction.js";
import { closest } from "../../page/elements.js";
import { linesIn } from "../../page/lines.js";
import type { Box, Page, Span } from "../../page/page.js";
import { childSpans } from "../../page/spans.js";
import { countAtMost } from "../../read/locator.js";
import { seeBlocks } from "./blocks.js";
import { isDefinition } from "./definitions.js";
import type { DefinitionPart, Part } from "./manual.js";
import { titleOf } from "./sections.js";

interface Shown {
  entry: Entry;
  /** Its place among the extraction's entries. */
  group: number;
  /** For an entry that follows the numbered list that describes it: `item 3`. */
  items?: string;
}

/** The entries that get a heading. A numbered list stays whole, since the text may cite its items. */
export function shownEntries({ page, sections, entries, definitions }: Extraction): Shown[] {
  const main = new Set(definitions.map(({ group }) => group));
  const binding = new Set(definitions.filter((each) => !each.notation).map(({ group }) => group));
  const shown: Shown[] = [];
  // Notation that a list describes follows the text that holds the list.
  const waiting: Shown[] = [];
  const release = (limit: number): void => {
    for (const { entry, ...rest } of waiting.splice(0)) {
      const next = sections[countAtMost(sections, entry.head.to, ({ from }) => from)];
      const place = Math.min(limit, next?.from ?? limit);
      shown.push({ ...rest, entry: movedTo(entry, place, place) });
    }
  };
  entries.forEach((entry, group) => {
    const list = numberedListOf(page, entry);
    const next = entries[group + 1]?.head.from ?? Infinity;
    if (!list || binding.has(group)) {
      release(entry.head.from);
      const free = { from: shown.at(-1)?.entry.body.to ?? 0, to: next };
      shown.push({ group, ...(list ? besideList(page, entry, list, free) : { entry }) });
      return;
    }
    // The description that holds the start of the list takes in its items.
    const above = shown.at(-1);
    const to = Math.min(Math.max(entry.body.to, list.to), next);
    if (above && above.entry.body.to > list.from)
      above.entry = { ...above.entry, body: { ...above.entry.body, to } };
    if (main.has(group)) waiting.push({ entry, group, items: itemsOf(page, entry, list) });
  });
  release(page.end);
  return shown;
}

/** A binding's heading goes above its list, or below one that holds that list, if `free` has room. */
function besideList(page: Page, entry: Entry, list: Box, free: Span): Omit<Shown, "group"> {
  const outer = numberedListAround(list);
  if (free.from > (outer ?? list).from) return { entry };
  if (outer && free.to >= outer.to)
    return { entry: movedTo(entry, outer.to, outer.to), items: itemsOf(page, entry, outer) };
  const opensList = interruptsFirstItem(page, entry, list);
  return { entry: opensList ? movedTo(entry, list.from, entry.body.to) : entry };
}

function movedTo(entry: Entry, from: number, to: number): Entry {
  return { ...entry, head: { from, to: from }, body: { from, to } };
}

function itemsOf(page: Page, { signatures }: Entry, list: Box): string {
  const ends = childSpans(page, list).flatMap((child) =>
    "element" in child && child.element.tagName === "li" ? child.to : [],
  );
  const numbers = signatures.map(
    ({ nameSpan }) =>
      Number(list.element.properties.start ?? 1) + countAtMost(ends, nameSpan.from, (to) => to),
  );
  const [first, last] = [numbers[0], numbers.at(-1)];
  return first === last ? `item ${first}` : `items ${first} to ${last}`;
}

function numberedListOf(page: Page, { signatures: [first] }: Entry): Box | undefined {
  return numberedListAround(first && linesIn(page, first.nameSpan)[0]?.block);
}

function numberedListAround(box: Box | undefined): Box | undefined {
  const list = closest(box, ({ tagName }) => tagName === "li")?.parent;
  return list?.element.tagName === "ol" ? list : undefined;
}

function interruptsFirstItem(page: Page, { head }: Entry, list: Box): boolean {
  const [opening, ...others] = linesIn(page, { from: list.from, to: head.from });
  const item = closest(opening?.block, ({ tagName }) => tagName === "li");
  return item !== undefined && others.length === 0 && item.to > head.from;
}

/** Where "Syntax" and "Description" head the parts of one entry, its name heads them all. */
export function withoutSyntaxHeadings(parts: readonly Part[]): Part[] {
  return parts.filter((part, index) => {
    const first = parts[index + 1];
    if (part.type !== "heading" || !first || !isDefinition(first)) return true;
    if (titleOf(part) !== "syntax") return true;
    let last = index + 1;
    while (parts[last + 1]?.type === "definition") last++;
    const { children } = parts[last] as DefinitionPart;
    if (!children.some((child) => titleOf(child) === "description")) return true;
    first.anchors.push(...part.anchors);
    return false;
  });
}

/** Constants that a description only lists must not take it from the signature above. */
export function returnDescriptions(parts: readonly Part[]): void {
  parts.forEach((part, index) => {
    const next = parts[index + 1];
    if (!isDefinition(part) || part.children.length > 0 || !next || !isDefinition(next)) return;
    const [owner] = part.signatures;
    const listsValues = next.isInText && next.signatures.every(({ kind }) => kind === "value");
    if (!owner || owner.kind === "value" || !listsValues) return;
    if (next.children[0]?.type !== "paragraph") return;
    part.children = next.children;
    next.children = seeBlocks(part);
  });
}
