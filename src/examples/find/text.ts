// Finding one datum in text that is Scheme only in part.
import { tokenize } from "../../sexp/tokenize.js";

/** No example is longer. The bound keeps the work in step with the size of the document. */
export const MAX_LENGTH = 8000;

/** A literal in braces, with a sign before it, as reader extensions have them. */
export const BRACED = /[&#@][\w-]*\{/y;

/** Where the datum at `start` ends, or undefined if it never does. */
export function datumEnd(text: string, start: number): number | undefined {
  if (text.startsWith("#<", start)) return nestedEnd(text, start, /#<|(?<![-=])>|\n\n/g);
  if (matchAt(BRACED, text, start)) return nestedEnd(text, start, /[{}]/g);
  const window = text.slice(start, start + MAX_LENGTH);
  let depth = 0;
  for (const { type, end, unterminated } of tokenize(window)) {
    if (type === "open") depth++;
    else if (type === "close") depth--;
    if (unterminated || depth < 0) return undefined;
    if (depth > 0 || type === "quote" || type === "label") continue;
    // Such as `#f64(1.0)` and `|a b|:`.
    const isPrefix =
      (type === "hash" && window[end] === "(") || (type === "barred" && window[end] === ":");
    if (!isPrefix) return start + end;
  }
  return undefined;
}

function nestedEnd(text: string, start: number, marks: RegExp): number | undefined {
  let depth = 0;
  for (const mark of text.slice(start, start + MAX_LENGTH).matchAll(marks)) {
    if (mark[0] === "\n\n") break;
    depth += mark[0] === "#<" || mark[0] === "{" ? 1 : -1;
    if (depth === 0) return start + mark.index + 1;
  }
  return undefined;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** What stands before `offset` on its line, or the last 200 characters of that. */
export function lineBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(offset - 200, 0), offset);
  return before.slice(before.lastIndexOf("\n") + 1);
}

/** What a sticky pattern matches at `offset`. */
export function matchAt(sticky: RegExp, text: string, offset: number): string | undefined {
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}
