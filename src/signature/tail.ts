// What follows a signature on its line: results, a label, a note, or the start of its description.
import { type Label, trailingLabel } from "./labels.js";
import type { StyleAt } from "./line.js";
import type { ParsedSignature } from "./parse.js";
import { parseResults } from "./results.js";
import type { Token } from "./tokens.js";

export interface Tail {
  label: Label | null;
  /** A few words that are no sentence, such as `[R5RS]`. */
  note: string | null;
  /** Where running text starts, if it does. */
  proseStart: number | undefined;
}

const BRACKETED = /^(?:(?:\([^()]*\)|\[[^[\]]*\])\s*)+$/;
/** A remark such as `[SRFI 4]` or `POSIX open()`, which no result begins with. */
const REMARK = /^[([]?(?:[A-Z][A-Z\d]{2,}|;)/;
/** A comment that gives no example's result. */
const COMMENT = /^;+ *[\p{L}[]/u;
const MAX_NOTE_WORDS = 5;

/** Reads the tokens after the last form. Its results go into `signature`. */
export function readTail(
  text: string,
  tokens: readonly Token[],
  signature: ParsedSignature,
  styleAt: StyleAt,
): Tail {
  let start = tokens[0]?.start ?? text.length;
  if (tokens[0]?.kind === "arrow") start = readResults(text, tokens, signature, styleAt);

  const trailing = trailingLabel(text, start);
  const label = trailing?.label ?? null;
  start = trailing?.end ?? start;
  const rest = text.slice(start).trim();
  // A sign at the end of a heading is its permanent link.
  if (/^[.:,;#¶§]?$/.test(rest)) return { label, note: null, proseStart: undefined };

  const isShort = rest.split(/\s+/, MAX_NOTE_WORDS + 1).length <= MAX_NOTE_WORDS;
  if (BRACKETED.test(rest) || COMMENT.test(rest) || (isShort && REMARK.test(rest))) {
    return { label, note: rest.replace(/\s+/g, " "), proseStart: undefined };
  }
  return { label, note: null, proseStart: text.length - text.slice(start).trimStart().length };
}

/** Gives the index in `text` at which the results end. */
function readResults(
  text: string,
  tokens: readonly Token[],
  signature: ParsedSignature,
  styleAt: StyleAt,
): number {
  const [arrow, first] = tokens;
  if (!first) return arrow?.end ?? text.length;
  const isStyled = styleAt(first.start) !== "plain";
  let depth = 0;
  let end = first.start;
  let resumeAt = text.length;
  for (const token of tokens.slice(1)) {
    if (token.kind === "close" && depth === 0) {
      signature.faults.push({ code: "stray-bracket", message: `\`${token.text}\` closes nothing` });
      continue;
    }
    if (depth === 0 && token !== first) {
      const rest = text.slice(token.start, token.start + 60);
      const isSetOff = isStyled && styleAt(token.start) === "plain";
      const isLabel = (token.kind === "open" || isSetOff) && trailingLabel(text, token.start);
      if (
        isLabel ||
        REMARK.test(rest) ||
        /^[—–:]/.test(rest) ||
        (isSetOff && /^[A-Z]/.test(rest))
      ) {
        resumeAt = token.start;
        break;
      }
    }
    if (token.kind === "open") depth++;
    if (token.kind === "close") depth--;
    end = token.end;
  }
  signature.resultText = text
    .slice(first.start, end)
    .replace(/\s+/g, " ")
    .replaceAll("…", "...")
    .normalize("NFC");
  signature.results = parseResults(signature.resultText);
  return resumeAt;
}
