// What follows a signature on its line: results, a label, a note, or the start of its description.
import { type Label, trailingLabel } from "./labels.js";
import type { ParsedSignature } from "./parse.js";
import { parseResults } from "./results.js";
import type { StyleAt } from "./style.js";
import type { Token } from "./tokens.js";
import { countTypes } from "./typed.js";

export interface Tail {
  label: Label | null;
  /** A few words that are no sentence, such as `[R5RS]`. */
  note: string | null;
  /** Where running text starts, if it does. */
  proseStart: number | undefined;
}

const BRACKETED = /^(?:(?:\([^()]*\)|\[[^[\]]*\])(?:, (?=\(srfi )|\s*))+$/;
/** A remark such as `[SRFI 4]` or `POSIX open()`, which no result begins with. */
const REMARK = /^[([]?(?:[A-Z][A-Z\d]{2,}|;)/;
/** A comment that gives no example's result. */
const COMMENT = /^;+ *[\p{L}[]/u;
/** Punctuation, a heading's permanent link, or markup that was not understood. */
const STRAY_SIGN = /^[.:,;#¶§🔗+*\\`'_|>]{0,2}$/u;
/** Where a description follows the results. */
const SENTENCE = /^(?:[—–:]|--? |\p{Lu}\p{Ll}+,? \p{Ll}+ \S)/u;
const MAX_NOTE_WORDS = 5;

/** Reads the tokens after the last form. Its results go into `signature`. */
export function readTail(
  text: string,
  tokens: readonly Token[],
  signature: ParsedSignature,
  styleAt: StyleAt,
): Tail {
  if (isStray(tokens)) return readTail(text, tokens.slice(1), signature, styleAt);
  const count = signature.parenthesized ? countTypes(tokens, styleAt) : 0;
  if (count > 0) {
    const types = text.slice(tokens[0]?.start, tokens[count - 1]?.end).replace(/^:+ ?/, "");
    const tail = readTail(text, tokens.slice(count), signature, styleAt);
    return { ...tail, note: `${types} ${tail.note ?? ""}`.trim() || null };
  }
  let start = tokens[0]?.start ?? text.length;
  if (tokens[0]?.kind === "arrow") start = readResults(text, tokens, signature, styleAt);

  const trailing = trailingLabel(text, start);
  const label = trailing?.label ?? null;
  start = trailing?.end ?? start;
  const rest = text.slice(start).trim();
  if (STRAY_SIGN.test(rest)) return { label, note: null, proseStart: undefined };

  const isShort = rest.split(/\s+/, MAX_NOTE_WORDS + 1).length <= MAX_NOTE_WORDS;
  if (BRACKETED.test(rest) || COMMENT.test(rest) || (isShort && REMARK.test(rest))) {
    return { label, note: rest.replace(/\s+/g, " "), proseStart: undefined };
  }
  return { label, note: null, proseStart: text.length - text.slice(start).trimStart().length };
}

/** One sign between a form and its arrow or its description. */
function isStray([sign, next]: readonly Token[]): boolean {
  if (!sign || !next || !/^[.+\\`]$/.test(sign.text)) return false;
  return next.kind === "arrow" || /^[:—–]|^\p{Lu}/u.test(next.text);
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
        SENTENCE.test(rest) ||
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
    .replace(/,$/, "")
    .replaceAll("…", "...")
    .normalize("NFC");
  signature.results = parseResults(signature.resultText);
  return resumeAt;
}
