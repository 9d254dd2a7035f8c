// results = "[" value* "]" | "(values" value* ")" | value ([","] value)*
// value   = word ("or" word)* ["..."]
import type { Result } from "../model/signature.js";
import { type Token, tokenize } from "./tokens.js";

/** Words that qualify the next one, so that `exact integer` is one value. */
const QUALIFIER = /^(?:an?|the|exact|inexact|non-?\w+|positive|negative|new|proper|same)$/i;
const ALTERNATIVE = /^(?:or|\||of)$/;

/** The values that the text after an arrow stands for. */
export function parseResults(text: string): Result[] {
  if (/^(?:no|zero) values$/i.test(text)) return [];
  const tokens = unwrap(tokenize(text));
  // With alternatives in a list, such as `a, b or c`, the commas part no values.
  const isChoice = tokens.some(({ kind }) => kind === "comma") && /\bor\b/.test(text);
  const results: Result[] = [];
  let start = 0;
  let depth = 0;
  tokens.forEach((token, index) => {
    if (token.kind === "open") depth++;
    if (token.kind === "close") depth--;
    const next = tokens[index + 1];
    if (next && (depth > 0 || isChoice || joins(token, next))) return;
    const own = tokens.slice(start, index + 1).filter(({ kind }) => kind !== "comma");
    const repeated = own.length > 1 && own.at(-1)?.kind === "ellipsis";
    const last = own.at(repeated ? -2 : -1);
    if (last) results.push({ text: text.slice(own[0]?.start, last.end), repeated });
    start = index + 1;
  });
  return results;
}

function joins(token: Token, next: Token): boolean {
  if (next.kind === "ellipsis" || next.kind === "comma" || next.text === "(") return true;
  if (ALTERNATIVE.test(token.text) || ALTERNATIVE.test(next.text)) return true;
  return (QUALIFIER.test(token.text) && next.text.length > 2) || /^['`]$/.test(token.text);
}

function unwrap(tokens: Token[]): Token[] {
  const inner = tokens.slice(1, -1);
  if (tokens.at(-1)?.kind !== "close") return tokens;
  if (tokens[0]?.text === "(" && inner[0]?.text === "values") return inner.slice(1);
  return tokens[0]?.text === "[" && !inner.some(({ text }) => text === "[") ? inner : tokens;
}
