// Searches the whole page at once, which is many times faster than a search of each line.
import { once } from "../model/once.js";
import { countAtMost } from "../read/locator.js";
import type { Line, Page } from "./page.js";

/** The page's text, and where each line starts in it. */
export const joined = once(({ lines }: Page): { text: string; starts: number[] } => {
  let next = 0;
  const starts = lines.map(({ text }) => (next += text.length + 1) - text.length - 1);
  return { text: lines.map(({ text }) => text).join("\n"), starts };
});

/** All that a reader sees, with a newline between lines. */
export function visibleText(page: Page): string {
  return joined(page).text;
}

/** The lines in which a match starts. `pattern` must be global, and multiline if it has `^`. */
export function linesMatching(page: Page, pattern: RegExp): Line[] {
  const { text, starts } = joined(page);
  const found: Line[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const count = countAtMost(starts, match.index, (start) => start);
    found.push(page.lines[count - 1] as Line);
    pattern.lastIndex = starts[count] ?? text.length + 1;
  }
  return found;
}
