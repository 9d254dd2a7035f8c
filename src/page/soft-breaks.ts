// Markdown and wiki text join the lines of a paragraph, but an author who puts a signature on a
// line of its own means it to stand apart.
import { countAtMost } from "../read/locator.js";
import { runAt, treeOffsetAt } from "./lines.js";
import { type Line, Style } from "./page.js";

/** A form in parentheses, with at most a label before it, and a result or a label after it. */
const FORM =
  /^(?:\[?[\w ]{1,24}(?:\]|:|(?<=^\w+)) ?)?\(\S.*\)(?: ?(?:[-=]+>|[→⇒⟶]).{0,60}| \S{1,12})?$/;
const ENDS_SENTENCE = /[.:]\)?$/;

/** `lines`, with each signature that has a source line to itself made a line. */
export function splitAtSoftBreaks(lines: readonly Line[]): Line[] {
  const split = lines.flatMap((line) => (line.pre || line.headingDepth ? line : splitLine(line)));
  split.forEach((line, index) => (line.index = index));
  return split;
}

function splitLine(line: Line): Line[] {
  const starts = [0, ...softBreaksOf(line)];
  if (starts.length === 1) return [line];
  const texts = starts.map((start, index) => line.text.slice(start, starts[index + 1]).trim());
  const isForm = texts.map((text, index) => isSignature(line, text, starts[index] as number));
  const cuts = new Set([0]);
  for (let first = 0; first < texts.length; first++) {
    if (!isForm[first]) continue;
    let end = first;
    while (isForm[end]) end++;
    const isOpened = first === 0 || ENDS_SENTENCE.test(texts[first - 1] as string);
    const next = starts[end];
    const isClosed = next === undefined || opensSentence(line, next);
    if (isOpened && isClosed) for (const start of starts.slice(first, end + 1)) cuts.add(start);
    first = end;
  }
  const kept = [...cuts];
  return kept.length === 1 ? [line] : kept.map((start, at) => partOf(line, start, kept[at + 1]));
}

/** Where each source line but the first starts in the line's text. */
function softBreaksOf(line: Line): number[] {
  const starts = new Set<number>();
  for (const { node, nodeIndex, from, start, end } of line.runs) {
    if (!node.value.includes("\n", nodeIndex)) continue;
    let shown = start;
    const visible = node.value.slice(nodeIndex, nodeIndex + line.to - from);
    for (const [piece] of visible.matchAll(/\s+|\S+/g)) {
      shown += /^\s/.test(piece) ? 1 : piece.length;
      if (piece.includes("\n") && shown <= end && shown < line.text.length) starts.add(shown);
    }
  }
  return [...starts];
}

function isSignature(line: Line, text: string, start: number): boolean {
  if (text.length > 200) return false;
  const { style, end } = runAt(line, start);
  if (style & Style.code && end === start + text.length && !text.includes(" ")) return true;
  return FORM.test(text) && runAt(line, start + text.indexOf("(") + 1).style !== 0;
}

function opensSentence(line: Line, start: number): boolean {
  return /[\p{Lu}:]/u.test(line.text.charAt(start)) || runAt(line, start).style !== 0;
}

function partOf(line: Line, start: number, next: number | undefined): Line {
  const text = line.text.slice(start, next).trimEnd();
  const end = start + text.length;
  const countBefore = (index: number): number => countAtMost(line.runs, index, (run) => run.start);
  const runs = line.runs.slice(countBefore(start) - 1, countBefore(end - 1)).map((run) => {
    const from = run.start < start ? treeOffsetAt(line, start) : run.from;
    return {
      ...run,
      start: Math.max(run.start - start, 0),
      end: Math.min(run.end, end) - start,
      nodeIndex: run.nodeIndex + from - run.from,
      from,
    };
  });
  const from = runs[0]?.from ?? line.from;
  const opensWith = start === 0 ? line.opensWith : "break";
  return { ...line, from, to: treeOffsetAt(line, end - 1) + 1, text, runs, opensWith };
}
