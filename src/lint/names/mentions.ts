// The names that a line of text mentions.
import { runAt, spanOf } from "../../page/lines.js";
import type { Line, Span } from "../../page/page.js";
import { identifierKey } from "../../sexp/lexical.js";

export interface Mention {
  /** In the form that names are compared by. */
  name: string;
  line: Line;
  start: number;
  end: number;
  /** The style of its first character. */
  style: number;
}

const WORD = /[^\s()[\]{}"'`,;|‘’“”—…]+/g;

/** Names are compared without case, since old documents set them in capitals. */
export function nameKey(name: string): string {
  return identifierKey(name).toLowerCase();
}

/** The words of a line that begin in a run whose style passes `test`. */
export function mentionsIn(line: Line, test: (style: number) => boolean): Mention[] {
  const mentions: Mention[] = [];
  const { runs, text } = line;
  for (let index = 0; index < runs.length; index++) {
    const first = runs[index];
    if (!first || !test(first.style)) continue;
    // A word ends with its style: the "s" of "<code>list</code>s" is no part of it.
    let end = first.end;
    for (let next = runs[index + 1]; next && test(next.style); next = runs[++index + 1])
      end = next.end;
    for (const { 0: word, index: at } of text.slice(first.start, end).matchAll(WORD)) {
      const { length } =
        word.endsWith(".") || word.endsWith(":") ? word.replace(/(?<![.:])[.:]+$/, "") : word;
      const start = first.start + at;
      const name = nameKey(word.slice(0, length));
      if (length > 0)
        mentions.push({ name, line, start, end: start + length, style: runAt(line, start).style });
    }
  }
  return mentions;
}

export function spanOfMention({ line, start, end }: Mention): Span {
  return spanOf(line, start, end);
}

export function textOf({ line, start, end }: Mention): string {
  return line.text.slice(start, end);
}
