// Where an entry of the index would spoil the text as an entry of a manual.
import type { Entry, Extraction } from "../../extract/extraction.js";
import { closest } from "../../page/elements.js";
import { linesIn } from "../../page/lines.js";
import type { Box, Page } from "../../page/page.js";
import { childSpans } from "../../page/spans.js";
import { seeBlocks } from "./blocks.js";
import { isDefinition } from "./definitions.js";
import type { DefinitionPart, Part } from "./manual.js";
import { titleOf } from "./sections.js";

interface Shown {
  entry: Entry;
  /** Its place among the extraction's entries. */
  group: number;
  /** For an entry that follows the numbered list that describes it: `item 3`. */
  item?: string;
}

/** The entries that get a heading. A numbered list stays whole, since the text may cite its items. */
export function shownEntries({ page, entries, definitions }: Extraction): Shown[] {
  const binding = new Set(definitions.filter((each) => !each.notation).map(({ group }) => group));
  const shown: Shown[] = [];
  entries.forEach((entry, group) => {
    const list = numberedListOf(page, entry);
    if (!list) return void shown.push({ entry, group });
    const above = shown.at(-1);
    const next = entries[group + 1]?.head.from ?? Infinity;
    if (!binding.has(group)) {
      // Notation stays in its item, and the description that holds the start of the list goes on.
      const to = Math.min(Math.max(entry.body.to, list.to), next);
      if (above && above.entry.body.to > list.from)
        above.entry = { ...above.entry, body: { ...above.entry.body, to } };
      return;
    }
    const outer = numberedListAround(list);
    const isFree = (above?.entry.body.to ?? 0) <= (outer ?? list).from;
    if (isFree && outer && next >= outer.to) {
      const item = `item ${numberOf(page, list, outer)}`;
      shown.push({ entry: movedTo(entry, outer.to, outer.to), group, item });
    } else if (isFree && interruptsFirstItem(page, entry, list))
      shown.push({ entry: movedTo(entry, list.from, entry.body.to), group });
    else shown.push({ entry, group });
  });
  return shown;
}

function movedTo(entry: Entry, from: number, to: number): Entry {
  return { ...entry, head: { from, to: from }, body: { from, to } };
}

/** The number of the item of `list` that holds `inner`. */
function numberOf(page: Page, inner: Box, list: Box): number {
  const before = childSpans(page, list).filter(
    (child) => "element" in child && child.element.tagName === "li" && child.to <= inner.from,
  );
  return Number(list.element.properties.start ?? 1) + before.length;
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
