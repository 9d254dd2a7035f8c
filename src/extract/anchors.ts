import { anchorOf } from "../page/elements.js";
import { linesIn } from "../page/lines.js";
import type { Span } from "../page/page.js";
import { sectionAt } from "../page/sections.js";
import { countAtMost } from "../read/locator.js";
import type { Entry, EntrySignature } from "./extraction.js";
import type { Outline } from "./outline.js";

/** Gives the anchor that leads best to a signature: its own, its entry's, or its section's. */
export function createAnchorFinder({
  page,
  sections,
}: Outline): (signature: EntrySignature, entry: Entry) => string | null {
  const anchors = page.attributed
    .map(({ element, from }) => ({ id: anchorOf(element) ?? "", from }))
    .filter(({ id }) => id !== "");
  const countBefore = (offset: number): number =>
    countAtMost(anchors, offset - 1, ({ from }) => from);

  /** The anchors from the end of the text before `span` to the end of `span`. */
  function anchorsAt(span: Span): string[] {
    const previous = page.lines[countAtMost(page.lines, span.from, ({ to }) => to) - 1];
    const end = countBefore(span.to);
    return anchors
      .slice(Math.max(countBefore(previous?.to ?? 0), end - MAX_STACKED), end)
      .map(({ id }) => id);
  }

  return ({ parsed, nameSpan }, entry) => {
    const [line = nameSpan] = linesIn(page, nameSpan);
    // Authors stack the anchors of signatures that share a description, or put them just after.
    const near = anchorsAt({ from: Math.min(entry.head.from, line.from), to: line.to });
    if (near.includes(parsed.name)) return parsed.name;
    const own = anchorsAt({ from: line.from, to: nameSpan.to }).at(-1) ?? near[0];
    if (own !== undefined) return own;
    for (let section = sectionAt(sections, nameSpan.from); section; section = section.parent) {
      const [anchor] = anchorsAt({ from: section.from, to: section.bodyFrom });
      if (anchor !== undefined) return anchor;
    }
    return null;
  };
}

/** Bounds the search in an entry with thousands of signatures. */
const MAX_STACKED = 200;
