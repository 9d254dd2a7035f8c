// Fits styled text to a width. The packages for this take longer to load than `show` may run.
import type { TextBlock } from "../../prose/flat-text.js";
import { type Line, type Piece, spaced } from "./styled.js";

const TAB_STOP = 8;
const COMBINING = /[\u0300-\u036f]|[\u200b-\u200d]|[\ufe00-\ufe0f]/;
/** East Asian scripts, full-width forms and emoji. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** How many columns of a terminal `text` fills. */
export function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let columns = 0;
  for (const character of text) {
    if (!COMBINING.test(character)) columns += WIDE.test(character) ? 2 : 1;
  }
  return columns;
}

/** Breaks at spaces. `first` starts the first line, and `indent` spaces start each of the others. */
export function wrap(
  pieces: readonly Piece[],
  width: number,
  indent = 0,
  first = " ".repeat(indent),
): Line[] {
  let line: Line = [{ text: first }];
  let used = columnsOf(first);
  const lines = [line];
  for (const word of wordsOf(pieces)) {
    const columns = word.reduce((sum, { text }) => sum + columnsOf(text), 0);
    if (line.length > 1 && (word.length === 0 || used + 1 + columns > width)) {
      line = [{ text: " ".repeat(indent) }];
      used = indent;
      lines.push(line);
    }
    const gap = line.length > 1 ? " " : "";
    if (word.length > 0) line.push({ text: gap }, ...word);
    used += gap.length + columns;
  }
  return lines;
}

/** A word may change style midway. An empty word is a forced line break. */
function wordsOf(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [];
  let word: Piece[] | undefined;
  for (const { text, style } of pieces) {
    for (const [part] of text.matchAll(/[^ \t\n]+|[ \t]+|\n/g)) {
      if (part === "\n") words.push([]);
      if (/^[ \t\n]/.test(part)) {
        word = undefined;
        continue;
      }
      if (!word) words.push((word = []));
      word.push({ text: part, style });
    }
  }
  return words;
}

/** Prose, with a blank line between blocks. Code is never wrapped. */
export function blockLines(blocks: readonly TextBlock[], width: number, margin: number): Line[] {
  return spaced(
    blocks.map(({ indent, marker = "", verbatim, runs }) => {
      const first = marker.padStart(margin + indent);
      if (!verbatim) return wrap(runs, width, margin + indent, first);
      return runs
        .flatMap(({ text }) => text.split("\n"))
        .map((text, index): Line => [
          { text: index === 0 ? first : " ".repeat(margin + indent) },
          { text: expandTabs(text), style: text.trim() ? "code" : undefined },
        ]);
    }),
  );
}

function expandTabs(text: string): string {
  return text
    .trimEnd()
    .split("\t")
    .reduce((done, part) => done + " ".repeat(TAB_STOP - (done.length % TAB_STOP)) + part);
}

/** `text`, cut short with an ellipsis if it is wider than `width`. */
export function truncate(text: string, width: number): string {
  if (columnsOf(text) <= width) return text;
  let kept = "";
  let used = 1;
  for (const character of text) {
    used += columnsOf(character);
    if (used > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}
