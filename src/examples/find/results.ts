// What follows an arrow: its words and data, over as many lines as they take.
import { Style } from "../../page/page.js";
import { ARROW } from "./arrows.js";
import { hasStyle, type Passage, pieceAt } from "./passages.js";
import { datumEnd, lineBefore, lineEnd, matchAt, MAX_LENGTH } from "./text.js";

export interface Item {
  text: string;
  /** In the passage. */
  start: number;
  /** False where its parentheses never close. */
  isWhole: boolean;
}

export interface Result {
  items: Item[];
  text: string;
  /** The comments beside it, or the rest of its sentence. */
  remark: string;
  end: number;
}

export const NEXT_ARROW = new RegExp(`[\\s)]*(?:;+[ \\t]*)?${ARROW.source}`, "y");

const ARROW_BESIDE = new RegExp(` *${ARROW.source}`, "y");
const DASH = /(?:--?|[–—]) [a-z]{2}/iy;
const CLAUSE = /(?:and|or|if|but|as|because|since|which|when|assuming|provided) [a-z]/y;
/** Under a result that is not indented, this begins more code, and no further value. */
const CODE = /\((?:define|set!|let|[^\s()]+[-!?])|[a-z;]/iy;
const GAP = /(?:[ \t)]|,(?=\s)|(?<=\))\.(?!\S))*/y;
const LINE_BREAK = /\n */y;
const ALTERNATIVE = /(?:or|and)\s/iy;
const SENTENCE_END = /[.,;:](?=\s|$)/y;

/** `column` is where the expression starts on its line. */
export function readResult(
  passage: Passage,
  offset: number,
  arrow: string,
  column: number,
): Result {
  const base = offset + arrow.length;
  const rest = passage.text.slice(base, base + MAX_LENGTH);
  const text = arrow.startsWith(";") ? uncommented(rest) : rest;
  const columnOf = (at: number): number => lineBefore(passage.text, base + at).length;
  const items: Item[] = [];
  let remark = "";
  let end = 0;

  /** Adds the items from `at` to the end of the line on which the last one ends. */
  function readLine(at: number): void {
    while ((at += matchAt(GAP, text, at)?.length ?? 0) < lineEnd(text, at)) {
      const isInProse = !pieceAt(passage, base + at).line.pre;
      const isOver = items.length > 0 && (isInProse ? endsCode(at) : beginsClause(at));
      if (text[at] === ";" || isOver) {
        remark += text.slice(at, lineEnd(text, at));
        // The rest of a sentence may hold another example.
        if (isInProse) return;
        break;
      }
      const whole = datumEnd(text, at);
      // Another example may stand in a second column.
      if (items.length > 0 && text[at] === "(" && whole && matchAt(ARROW_BESIDE, text, whole))
        return;
      const word = text.slice(at, whole ?? lineEnd(text, at));
      const isPunctuated = /^(?!#\\,$).*[^.],$/.test(word) || (isInProse && endsSentence(word, at));
      items.push({
        text: isPunctuated ? word.slice(0, -1) : word,
        start: base + at,
        isWhole: whole !== undefined,
      });
      end = at += word.length;
      if (isPunctuated && isInProse) return;
    }
    end = lineEnd(text, at);
  }
  const isCode = (at: number): boolean => hasStyle(passage, base + at, Style.code);
  const endsSentence = (word: string, at: number): boolean =>
    /[^.][.,:]$/.test(word) && !isCode(at + word.length - 1);
  const beginsClause = (at: number): boolean =>
    matchAt(DASH, text, at) !== undefined ||
    (text.slice(end - 1, at).includes(",") && matchAt(CLAUSE, text, at) !== undefined);
  const endsCode = (at: number): boolean =>
    /[,.]/.test(text.slice(end, at)) ||
    matchAt(SENTENCE_END, text, at) !== undefined ||
    (isCode(end - 1) && !isCode(at) && !/^or /i.test(text.slice(at, at + 3)));

  readLine(0);
  if (items.length === 0 && /^;+\s*(?:an )?error/i.test(remark))
    items.push({ text: remark.replace(/^;+\s*/, ""), start: base, isWhole: false });
  for (let space; (space = matchAt(LINE_BREAK, text, end));) {
    const next = end + space.length;
    const [first] = items;
    if (matchAt(NEXT_ARROW, text, datumEnd(text, next) ?? next) && text[next] !== ";") break;
    const isAligned =
      first &&
      (columnOf(next) > column ||
        (columnOf(first.start - base) === column && !matchAt(CODE, text, next))) &&
      Math.abs(columnOf(next) - columnOf(first.start - base)) < 2;
    const isJoined = matchAt(ALTERNATIVE, text, next) || /^or$/i.test(items.at(-1)?.text ?? "");
    if (first && !isAligned && !(isJoined && isCode(next))) break;
    readLine(next);
  }
  const [first, last] = [items[0], items.at(-1)];
  const written =
    first && last && first.start > base
      ? text.slice(first.start - base, last.start - base + last.text.length)
      : items.map((item) => item.text).join(" ");
  return { items, text: written, remark, end: base + end };
}

/** The rest of a comment and the comment lines under it, with spaces for their semicolons. */
function uncommented(text: string): string {
  const [comment = ""] = /^.*(?:\n *;.*)*/.exec(text) ?? [];
  if (comment.trim() === "") return text;
  return comment.replace(/\n *;+/g, (margin) => margin.replaceAll(";", " "));
}
