// The one place that turns places on the page into places in the source file.
import type { Text } from "hast";
import type { Position } from "../model/position.js";
import { countAtMost } from "../read/locator.js";
import type { Page, Run, Span } from "./page.js";

/** How far ahead in the source a character may stand, past markup that the tree dropped. */
const MAX_SKIP = 200;
const CHARACTER_REFERENCE = /&(?:#\d{1,8};?|#x[\da-f]{1,8};?|[a-z][a-z\d]{1,31};)/iy;

const alignments = new WeakMap<Text, Uint32Array>();

/** The source offset of the visible character at a tree offset, or of the nearest before it. */
function sourceOffsetAt(page: Page, treeOffset: number): number {
  const run = runNear(page, treeOffset);
  return run ? offsetInNode(page, run, run.nodeIndex + Math.max(treeOffset - run.from, 0)) : 0;
}

/** The stretch of source text from the first visible character of `span` to its last. */
export function sourceRangeOf(page: Page, span: Span): { start: number; end: number } {
  const start = sourceOffsetAt(page, span.from);
  const last = span.to > span.from ? runNear(page, span.to - 1) : undefined;
  const end = last ? offsetInNode(page, last, last.nodeIndex + span.to - last.from) : start;
  return { start, end: Math.max(start, end) };
}

export function positionAt(page: Page, treeOffset: number): Position {
  return page.locate(sourceOffsetAt(page, treeOffset));
}

function runNear({ lines }: Page, treeOffset: number): Run | undefined {
  const line = lines[Math.max(countAtMost(lines, treeOffset, ({ from }) => from) - 1, 0)];
  return line?.runs[Math.max(countAtMost(line.runs, treeOffset, ({ from }) => from) - 1, 0)];
}

function offsetInNode(page: Page, run: Run, nodeIndex: number): number {
  const { node } = run;
  const index = Math.min(Math.max(nodeIndex, 0), node.value.length);
  let { position } = node;
  // Text that came from Markdown code has no position of its own.
  for (let box = run.box; !position && box; box = box.parent) position = box.element.position;
  let start = position?.start.offset ?? 0;
  // After the newline that `<pre>` drops, the parser places text at the end of a first `&lt;`.
  const { text } = page.source;
  if (text[start] === ";" && node.value[0] !== ";")
    start = Math.max(text.lastIndexOf("&", start), 0);
  const end = position?.end.offset ?? start;
  if (end - start === node.value.length) return start + index;

  let offsets = alignments.get(node);
  if (!offsets) alignments.set(node, (offsets = align(node.value, text, start, end)));
  return offsets[index] ?? end;
}

/** The source offset of each character of `value`, and of its end. */
function align(value: string, source: string, start: number, end: number): Uint32Array {
  const offsets = new Uint32Array(value.length + 1);
  let at = start + fenceLength(source, start, value);
  for (let index = 0; index < value.length; index++) {
    const character = value.charAt(index);
    for (let skipped = 0; skipped < MAX_SKIP && at + skipped < end; skipped++) {
      const length = spelledLength(source, at + skipped, value, index);
      if (length === 0) continue;
      offsets[index] = at + skipped;
      at += skipped + length;
      break;
    }
    offsets[index] ||= index === 0 ? start : at;
    if (character >= "\ud800" && character < "\udc00" && source[at - 1] !== character) {
      offsets[++index] = at;
    }
  }
  offsets[value.length] = at;
  return offsets;
}

/** The length of a Markdown fence's opening line, whose letters would match the code's. */
function fenceLength(source: string, start: number, value: string): number {
  const fence = /^(?:```|~~~).*(?=[\r\n])/.exec(source.slice(start, start + MAX_SKIP));
  return fence && !value.startsWith(fence[0]) ? fence[0].length + 1 : 0;
}

/** How many characters at `at` spell `value[index]`; 0 if they spell something else. */
function spelledLength(source: string, at: number, value: string, index: number): number {
  const found = source[at];
  if (found === "&") {
    CHARACTER_REFERENCE.lastIndex = at;
    const reference = CHARACTER_REFERENCE.exec(source)?.[0];
    if (reference && !value.startsWith(reference, index)) return reference.length;
  }
  if (found === "\r" && value[index] === "\n") return source[at + 1] === "\n" ? 2 : 1;
  return found === value[index] || (found === "\n" && value[index] === " ") ? 1 : 0;
}
