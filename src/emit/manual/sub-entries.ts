// The clauses of a form, or the values of a result, are often listed within its description.
import type { Entry, Extraction } from "../../extract/extraction.js";
import { linesIn } from "../../page/lines.js";
import type { Page } from "../../page/page.js";
import type { Part } from "./manual.js";
import { BELOW_ALL } from "./sections.js";

/** Notation that stands in a deeper list than the entry just above goes below that entry. */
export function nestSubEntries(parts: readonly Part[], { page, entries }: Extraction): void {
  let open: number[] = [];
  parts.forEach((part, index) => {
    if (part.type === "heading") open = [];
    if (part.type !== "definition") return;
    const level = listLevel(page, entries[part.group]);
    const mayNest = part.depth === BELOW_ALL && part.signatures.every(({ notation }) => notation);
    const opensList = level > (open.at(-1) ?? 0);
    const isApart = opensList && parts[index - 1]?.type !== "definition";
    open = mayNest && !isApart ? open.filter((outer) => outer < level) : [];
    part.depth += open.length;
    open.push(level);
  });
}

function listLevel(page: Page, entry: Entry | undefined): number {
  const span = entry?.signatures[0]?.nameSpan;
  let level = 0;
  for (let box = span && linesIn(page, span)[0]?.block; box; box = box.parent) {
    if (/^[dou]l$/.test(box.element.tagName)) level++;
  }
  return level;
}
