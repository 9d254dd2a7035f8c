// Most wordings count only in the prose of the specification, which is well under half of a page.
import { once } from "../model/once.js";
import type { Line, Page } from "../page/page.js";
import { linesMatching } from "../page/search.js";
import type { Outline } from "./outline.js";

export const normativeProse = once(({ page, sections, isNormative }: Outline): Page => {
  const lines: Line[] = [];
  let passed = 0;
  let counts = true;
  for (const line of page.lines) {
    if (line === sections[passed]?.heading) {
      counts = isNormative(line);
      passed++;
    }
    if (counts && !line.pre) lines.push(line);
  }
  return { ...page, lines };
});

/** As `linesMatching`, but not in code, nor where a document defines nothing. */
export function proseMatching(outline: Outline, pattern: RegExp): Line[] {
  return linesMatching(normativeProse(outline), pattern);
}
