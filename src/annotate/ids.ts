import type { Entry, Extraction } from "../extract/extraction.js";
import { findAnchors } from "../lint/markup/anchors.js";
import { allSignatures } from "../lint/signatures.js";
import type { Page, Span } from "../page/page.js";
import { spansOf } from "../page/spans.js";
import { countAtMost } from "../read/locator.js";

/**
 * An id is the name. An entry that has an anchor of the name needs no other; where the name is
 * taken elsewhere, the id is `def-name`, then `def-name-2` and so on.
 */
export function createIdMaker(
  extraction: Extraction,
): (name: string, entry: Entry) => string | undefined {
  const { page } = extraction;
  const anchors = findAnchors(page);
  const taken = new Set(anchors.keys());
  const names = new Set(allSignatures(extraction).map(({ parsed }) => parsed.name));
  const tried = new Map<string, number>();
  const hasAnchor = (entry: Entry, id: string): boolean => {
    const [element] = anchors.get(id) ?? [];
    const offset = (element && spansOf(page).get(element)?.from) ?? -1;
    const { from, to } = openingOf(page, entry);
    return offset >= from && offset < to;
  };
  return (name, entry) => {
    if (hasAnchor(entry, name)) return undefined;
    let id = name;
    for (
      let count = tried.get(name) ?? 1;
      taken.has(id) || (id !== name && names.has(id));
      count++
    ) {
      id = count === 1 ? `def-${name}` : `def-${name}-${count}`;
      tried.set(name, count);
    }
    taken.add(id);
    return id;
  };
}

/** From the end of the text before an entry or its heading, to the end of its signatures. */
function openingOf({ lines }: Page, { head, body, section }: Entry): Span {
  const start = Math.min(head.from, section?.from ?? Infinity);
  const previous = lines[countAtMost(lines, start, ({ to }) => to) - 1];
  return { from: previous?.to ?? 0, to: head.to > head.from ? head.to : body.to };
}
