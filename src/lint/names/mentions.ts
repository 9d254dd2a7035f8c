// The names that a line of text mentions.
import { runAt, spanOf } from "../../page/lines.js";
import type { Line, Run, Span } from "../../page/page.js";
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

/** The words of a line that stand in runs whose style passes `test`. */
export function mentionsIn(line: Line, test: (style: number) => boolean, word = WORD): Mention[] {
  const mentions: Mention[] = [];
  const { runs } = line;
  for (let index = 0; index < runs.length; index++) {
    const { start, style } = runs[index] as Run;
    if (!test(style)) continue;
    // A word ends with its style: the "s" of "<code>list</code>s" is no part of it.
    while (index + 1 < runs.length && test((runs[index + 1] as Run).style)) index++;
    const text = line.text.slice(start, runs[index]?.end);
    for (let match = word.exec(text); match; match = word.exec(text)) {
      const mention = toMention(line, start + match.index, match[0]);
      if (mention.name !== "") mentions.push(mention);
    }
  }
  return mentions;
}

/** Leaves out the punctuation that ends a sentence or a label. */
function toMention(line: Line, start: number, word: string): Mention {
  let { length } = word;
  while (word[length - 1] === "." || word[length - 1] === ":") length--;
  const { style } = runAt(line, start);
  return { name: nameKey(word.slice(0, length)), line, start, end: start + length, style };
}

export function spanOfMention({ line, start, end }: Mention): Span {
  return spanOf(line, start, end);
}

export function textOf({ line, start, end }: Mention): string {
  return line.text.slice(start, end);
}
