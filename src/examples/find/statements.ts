// The top-level forms of a passage, each with what an arrow says of it.
import { Style } from "../../page/page.js";
import type { Extent } from "../../sexp/datum.js";
import { ARROW, EQUALS } from "./arrows.js";
import { hasStyle, type Passage } from "./passages.js";
import { NEXT_ARROW, readResult, type Result } from "./results.js";
import { datumEnd, lineBefore, lineEnd, matchAt, MAX_LENGTH } from "./text.js";

export interface Statement extends Extent {
  passage: Passage;
  text: string;
  /** False where its parentheses never close. */
  isWhole: boolean;
  /** It begins its line, so it is no part of a sentence. */
  isDisplayed: boolean;
  outcome?: { arrow: string; result: Result };
}

const ARROW_HERE = new RegExp(`(?:;+[ \\t]*)?${ARROW.source}`, "y");
const SPACE = /\s*/y;
const OPENER = /['`]?#?\w{0,4}\(/y;
const WORD = /[^\s(;⇒⟹]+|[^]/y;
/** A line that tells what an example prints, before the line with its result. */
const OUTPUT_NOTE = /(?:prints?|displays?|writes?|outputs?|-\||⊣)[:\s].*/iy;
const PROMPT = /^\s*(?:\w*>\s+)?$/;

export function readStatements(passage: Passage): Statement[] {
  const { text } = passage;
  const statements: Statement[] = [];
  /** The form that an arrow here would belong to. */
  let last: Statement | undefined;
  for (let at = 0; (at += matchAt(SPACE, text, at)?.length ?? 0) < text.length;) {
    const arrow =
      matchAt(ARROW_HERE, text, at) ?? (last?.isDisplayed ? matchAt(EQUALS, text, at) : undefined);
    const isCode = hasStyle(passage, at, Style.code);
    if (arrow && last) {
      const result = readResult(passage, at, arrow, lineBefore(text, last.start).length);
      last.outcome = { arrow, result };
      [at, last] = [Math.max(result.end, at + arrow.length), undefined];
    } else if (isCode && (text[at] === ";" || (last && matchAt(OUTPUT_NOTE, text, at)))) {
      at = lineEnd(text, at);
    } else if (last && text[at] === ")") {
      // One parenthesis too many leaves the meaning clear.
      at++;
    } else {
      last = arrow ? undefined : statementAt(passage, at, isCode);
      if (last) statements.push(last);
      at = last?.end ?? at + (arrow ?? matchAt(WORD, text, at) ?? " ").length;
    }
  }
  return statements;
}

function statementAt(passage: Passage, start: number, isCode: boolean): Statement | undefined {
  const { text } = passage;
  const before = lineBefore(text, start);
  const isDisplayed = PROMPT.test(before);
  const isList = matchAt(OPENER, text, start) !== undefined && !/^\w/.test(text.charAt(start));
  if (!isList && !(isDisplayed && isCode)) return undefined;
  // The arguments in `f(x)` are no form.
  if (isList && /[\w}]$/.test(before)) return undefined;
  const wholeEnd = datumEnd(text, start);
  const end = wholeEnd ?? (isList && isDisplayed ? brokenEnd(text, start, before) : undefined);
  if (end === undefined) return undefined;
  const isCertain = isList && (isCode || (isDisplayed && text.startsWith("(define", start)));
  if (!isCertain && !matchAt(NEXT_ARROW, text, end)) return undefined;
  const isWhole = wholeEnd !== undefined;
  return { passage, start, end, text: text.slice(start, end).trimEnd(), isWhole, isDisplayed };
}

/** A form that never closes reaches to an arrow, or to a line that is indented no further. */
function brokenEnd(text: string, start: number, before: string): number {
  const end = new RegExp(`\\s;*${ARROW.source}|\\n(?! {${before.length + 1}})|$`);
  return start + text.slice(start, start + MAX_LENGTH).search(end);
}
