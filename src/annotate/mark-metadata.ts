import type { Extraction } from "../extract/extraction.js";
import { classesOf, closest } from "../page/elements.js";
import { linesIn } from "../page/lines.js";
import type { Page, Span } from "../page/page.js";
import { boxAround, boxAt, showsOnly, tagNameEnd, wrappableRange } from "./enclose.js";
import type { Marker, Target } from "./marker.js";

/** Adds the classes of the 2019 proposal for the authors, status, revisions and abstract. */
export function markMetadata({ page, places }: Extraction, marker: Marker): void {
  const { authors, status, revisions, abstract } = places;
  const parts: [name: string, spans: Span[], within?: Span][] = [
    ["srfi-author", authors],
    ["srfi-status", status ? [status] : []],
    ["srfi-revision", revisions],
    ["srfi-abstract", abstract ? linesIn(page, abstract) : [], abstract],
  ];
  for (const [name, spans, within] of parts) {
    const isMarked = (span: Span): boolean =>
      closest(boxAt(page, span), (element) => classesOf(element).includes(name)) !== undefined;
    const targets = spans
      .filter((span) => !isMarked(span))
      .map((span) => (within && outermostElement(page, span, within)) ?? exactTarget(page, span));
    // A class is trusted over the layout, so marking only some authors would lose the others.
    if (!targets.every((target) => target !== undefined)) continue;
    for (const target of targets) marker.mark(target, { classes: [name] });
  }
}

function exactTarget(page: Page, span: Span): Target | undefined {
  const box = boxAround(page, span);
  const fits = box && tagNameEnd(page, box.element) && showsOnly(page, box, span);
  return fits ? box.element : wrappableRange(page, span);
}

/** The largest element around `span` that lies within `limit`. */
function outermostElement(page: Page, span: Span, limit: Span): Target | undefined {
  let found: Target | undefined;
  for (
    let box = boxAround(page, span);
    box && box.from >= limit.from && box.to <= limit.to;
    box = box.parent
  ) {
    if (tagNameEnd(page, box.element)) found = box.element;
  }
  return found;
}
