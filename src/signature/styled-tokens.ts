// A change of style can end a word where no space does.
import { isLabel } from "./labels.js";
import type { StyleAt } from "./style.js";
import { type Token, tokenize } from "./tokens.js";

/** A shorter stem, or one that ends in a sign, has a placeholder after it: `on-<var>event</var>`. */
const WHOLE_NAME = /^.{2,}[-:>/].*[\p{L}\d?!*]$|^\p{L}{4,}[?!*]?$/u;
const PUNCTUATION = /^(?:[:.;]$|[—–])/;
const ARROW = /^(?:=+|--)>$/;

/** The tokens of `text` from `from` on, without those that are struck out. */
export function styledTokens(text: string, from: number, styleAt: StyleAt): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  let isName = true;
  for (const token of tokenize(text, from)) {
    if (styleAt(token.start) === "struck") continue;
    if (token.kind === "open") depth++;
    if (token.kind === "close") depth--;
    const split =
      token.kind === "word" && (isName || depth === 0)
        ? wordEnd(token, text, isName, styleAt)
        : token.end;
    if (split === token.end) tokens.push(token);
    else {
      tokens.push(...tokenize(text.slice(0, split), token.start));
      tokens.push(...tokenize(text.slice(0, token.end), split));
    }
    isName &&= token.kind === "open";
  }
  return tokens;
}

function wordEnd({ start, end }: Token, text: string, isName: boolean, styleAt: StyleAt): number {
  const [first, last] = [styleAt(start), styleAt(end - 1)];
  if (first === last) return end - start > 1 && endsInColon(text, end, isName) ? end - 1 : end;
  let split = start;
  while (styleAt(split) === first) split++;
  const rest = text.slice(split, end);
  if (ARROW.test(rest) || (last === "plain" && PUNCTUATION.test(rest))) return split;
  if (!isName) return end;
  // A style sheet may float a label to the margin, so that it needs no space before it.
  if (isLabel(text.slice(split))) return split;
  const isParameter = styleAt(split) === "variable" && last === "variable" && /^\p{L}/u.test(rest);
  return isParameter && WHOLE_NAME.test(text.slice(start, split)) ? split : end;
}

/** A sentence after it, or the types of a name, tell a colon from the end of a keyword. */
function endsInColon(text: string, end: number, isName: boolean): boolean {
  if (text[end - 1] !== ":" || (text[0] === "(" && isName)) return false;
  const rest = text.slice(end, end + 90);
  return /^ \p{Lu}\p{Ll}*,? \p{Ll}/u.test(rest) || (isName && /^ [^.]*(?:->|→)/.test(rest));
}
