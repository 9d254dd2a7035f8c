// Look-ups between lines, runs and tree offsets.
import { countAtMost } from "../read/locator.js";
import type { Line, Page, Run, Span } from "./page.js";

const startOf = (run: Run): number => run.start;

/** The run that holds `line.text[index]`. */
export function runAt(line: Line, index: number): Run {
  const first = line.runs[0] as Run;
  if (index < first.end) return first;
  return line.runs[countAtMost(line.runs, index, startOf) - 1] as Run;
}

/** The tree offset of `line.text[index]`; the line's end for an index past its text. */
export function treeOffsetAt(line: Line, index: number): number {
  if (index >= line.text.length) return line.to;
  const run = runAt(line, index);
  const { value } = run.node;
  const isVerbatim = line.pre !== undefined || value.length - run.nodeIndex === run.end - run.start;
  if (isVerbatim) return run.from + index - run.start;
  let at = run.nodeIndex;
  for (let shown = run.start; shown < index; shown++) {
    at++;
    if (line.text[shown] === " ") while (/\s/.test(value[at] ?? "")) at++;
  }
  return run.from + at - run.nodeIndex;
}

/** The span of `line.text.slice(start, end)`. */
export function spanOf(line: Line, start: number, end: number): Span {
  const from = treeOffsetAt(line, start);
  return { from, to: end > start ? treeOffsetAt(line, end - 1) + 1 : from };
}

/** The lines that lie in `span`, wholly or in part. */
export function linesIn(page: Page, span: Span): Line[] {
  return page.lines.slice(
    countAtMost(page.lines, span.from, (line) => line.to),
    countAtMost(page.lines, span.to - 1, (line) => line.from),
  );
}

/** The index in `line.text` of the first character at or after a tree offset. */
export function indexAt(line: Line, treeOffset: number): number {
  if (treeOffset <= line.from) return 0;
  let low = 0;
  let high = line.text.length;
  if (treeOffset >= line.to) return high;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (treeOffsetAt(line, middle) < treeOffset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The visible text of `span`, with a newline between lines. */
export function textIn(page: Page, span: Span): string {
  return linesIn(page, span)
    .map((line) => line.text.slice(indexAt(line, span.from), indexAt(line, span.to)))
    .join("\n");
}
