// Where a form stops, and the rest of its line begins.
import { isLabel, labelAt } from "./labels.js";
import { closingIndex } from "./parse.js";
import type { StyleAt } from "./style.js";
import type { Token } from "./tokens.js";

const OPENS_SENTENCE = /^\p{Lu}\p{Ll}*,? \p{Ll}+ \p{Ll}/u;
const PERMALINK = /^[¶§🔗]$/u;

/** Where a form in parentheses ends, allowing for one too few or too many. */
export function callEnd(tokens: readonly Token[], start: number, styleAt: StyleAt): number {
  const close = closingIndex(tokens, start + 1);
  const arrow = tokens.findIndex(({ kind }, index) => kind === "arrow" && index > (close ?? start));
  const limit = arrow < 0 ? tokens.length : arrow;
  if (close === undefined) {
    const isCode = styleAt(tokens[start]?.start ?? 0) === "code";
    const prose = tokens.findIndex(
      (token, index) => index > start && token.kind === "word" && styleAt(token.start) === "plain",
    );
    return isCode && prose >= 0 ? Math.min(prose, limit) : limit;
  }
  const stray = closingIndex(tokens, close + 1);
  return stray !== undefined && stray === limit - 1 && stray - close < 8 ? limit : close + 1;
}

/** In any style, `string parameter` after a name is its kind, and not two arguments. */
function isTypedParameter(text: string, { start, end }: Token): boolean {
  return text.startsWith(" parameter", end) && labelAt(text, start)?.role === "parameter";
}

/** Where a form without parentheses ends: at an arrow, a label, or a return to plain prose. */
export function bareEnd(
  tokens: readonly Token[],
  start: number,
  text: string,
  styleAt: StyleAt,
): number {
  const nameStyle = styleAt(tokens[start]?.start ?? 0);
  const hasArrow = tokens.slice(start, start + 20).some(({ kind }) => kind === "arrow");
  let depth = 0;
  for (let index = start + 1; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const style = styleAt(token.start);
    if (token.kind === "arrow" || PERMALINK.test(token.text)) return index;
    if (depth === 0) {
      if (
        index === start + 1 &&
        OPENS_SENTENCE.test(text.slice(token.start, token.start + 40)) &&
        !hasArrow
      )
        return index;
      if (token.kind === "comma" || (/^[;:—–-]/.test(token.text) && !/^[:-]\w/.test(token.text)))
        return index;
      const isSetOff =
        token.kind === "open" ||
        (style === "plain" && nameStyle !== "plain") ||
        (index === start + 1 && isTypedParameter(text, token));
      if (isSetOff && isLabel(text.slice(token.start))) return index;
      if (
        style === "plain" &&
        nameStyle !== "plain" &&
        !hasArrow &&
        /^[\p{L}(.]/u.test(token.text) &&
        token.kind !== "ellipsis"
      ) {
        if (token.kind === "word") return index;
        const inner = tokens.slice(index + 1, index + 4).find(({ kind }) => kind !== "open");
        const isStyled =
          styleAt(token.end) !== "plain" || (inner && styleAt(inner.start) === "variable");
        if (!isStyled && inner?.kind !== "variable") return index;
      }
    }
    if (token.kind === "open") depth++;
    if (token.kind === "close") depth--;
  }
  return tokens.length;
}
