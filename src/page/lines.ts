// Look-ups between lines, runs and tree offsets.
import { countAtMost } from "../read/locator.js";
import type { Line, Page, Run, Span } from "./page.js";

const startOf = (run: Run): number => run.start;
const fromOf = (span: { from: number }): number => span.from;
const toOf = (span: Span): number => span.to;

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
  if (isVerbatim(line, run)) return run.from + index - run.start;
  let at = run.nodeIndex;
  for (let shown = run.start; shown < index; shown++)
    at = after(run.node.value, at, line.text.charCodeAt(shown));
  return run.from + at - run.nodeIndex;
}

/** Whether each character of a run stands for one of its node. */
function isVerbatim({ pre }: Line, { node, nodeIndex, start, end }: Run): boolean {
  return pre !== undefined || node.value.length - nodeIndex === end - start;
}

const SPACES = /\s+/y;

/** Where `value` goes on after the character at `at`, which is shown as `code`. */
function after(value: string, at: number, code: number): number {
  if (code !== 0x20) return at + 1;
  SPACES.lastIndex = at;
  return SPACES.test(value) ? SPACES.lastIndex : at + 1;
}

/** The span of `line.text.slice(start, end)`. */
export function spanOf(line: Line, start: number, end: number): Span {
  const from = treeOffsetAt(line, start);
  return { from, to: end > start ? treeOffsetAt(line, end - 1) + 1 : from };
}

/** The lines that lie in `span`, wholly or in part. */
export function linesIn(page: Page, span: Span): Line[] {
  return page.lines.slice(
    countAtMost(page.lines, span.from, toOf),
    countAtMost(page.lines, span.to - 1, fromOf),
  );
}

/** The index in `line.text` of the first character at or after a tree offset. */
export function indexAt(line: Line, treeOffset: number): number {
  if (treeOffset <= line.from) return 0;
  if (treeOffset >= line.to) return line.text.length;
  const run = line.runs[countAtMost(line.runs, treeOffset, fromOf) - 1] as Run;
  const wanted = treeOffset - run.from;
  if (isVerbatim(line, run)) return Math.min(run.start + wanted, run.end);
  let shown = run.start;
  for (let at = run.nodeIndex; shown < run.end && at - run.nodeIndex < wanted; shown++)
    at = after(run.node.value, at, line.text.charCodeAt(shown));
  return shown;
}

/** The visible text of `span`, with a newline between lines. */
export function textIn(page: Page, span: Span): string {
  return linesIn(page, span)
    .map((line) => line.text.slice(indexAt(line, span.from), indexAt(line, span.to)))
    .join("\n");
}
