// The data in a result, apart from the words around them.
import { Style } from "../../page/page.js";
import { isNumber } from "../../sexp/lexical.js";
import { type Token, tokenize } from "../../sexp/tokenize.js";
import type { Code } from "./code.js";
import { isEllipsis } from "./dependencies.js";
import { hasStyle } from "./passages.js";
import type { Item } from "./results.js";
import { datumEnd } from "./text.js";

/** What tells a symbol from a word of prose. */
export interface Wording {
  /** The example or its prerequisites have the word. */
  mentions(word: string): boolean;
  /** They have it, and not as a variable. */
  isQuoted(word: string): boolean;
  /** The rest of the document shows it to be a symbol or a constant. */
  isSymbol(word: string): boolean;
}

export const VAGUE =
  /unspecified|undefined|implementation|for example|e\.g\.|possibl|perhaps|might|may be/i;
const COUNT_OF_VALUES = /^(?:\d|two|three|four|multiple) values?:?$/i;

export function isDatum(
  item: Item,
  code: Code,
  { mentions, isQuoted, isSymbol }: Wording,
): boolean {
  const tokens = [...tokenize(item.text)];
  const isSet = (token: Token, style: number): boolean =>
    hasStyle(code.passage, item.start + token.end - 1, style);
  if (!item.isWhole || tokens.some((token) => isSet(token, Style.superscript))) return false;
  const symbols = tokens.filter(({ type, text }) => type === "atom" && !isNumeral(text));
  const isElision = ({ text }: Token): boolean =>
    (isEllipsis(text) && code.form?.prefix !== "`") || /.…|\w\.\.\.|^<.+>$/.test(text);
  if (symbols.some(isElision)) return false;
  if (tokens.length === 1 && symbols.length === 1) {
    if (/^(?:true|false)$/i.test(item.text)) return true;
    if (!/\p{L}/u.test(item.text)) return isQuoted(item.text);
    return mentions(item.text) || isSymbol(item.text);
  }
  return !symbols.some((token) => isSet(token, Style.variable) && !isQuoted(token.text));
}

/** A number, whose digits may trail off. */
const isNumeral = (text: string): boolean => isNumber(text.replace(/(?<=\.\d+)(?:\.{3}|…)$/, ""));

export function symbolsIn({ text }: Item): string[] {
  return [...tokenize(text)].flatMap((token) => (token.type === "atom" ? token.text : []));
}

export function isOpaque({ text }: Item): boolean {
  return [...tokenize(text)].some(
    (token) =>
      token.type === "label" || (token.type === "hash" && /^#(?:[<{!,]|$)/.test(token.text)),
  );
}

/** Drops "2 values:" before the data, and words in parentheses after them. */
export function withoutAside(items: Item[], mentions: (word: string) => boolean): Item[] {
  const [count, noun] = items;
  const data = COUNT_OF_VALUES.test(`${count?.text} ${noun?.text}`) ? items.slice(2) : items;
  const last = data.at(-1);
  const said = last?.text.startsWith("(")
    ? symbolsIn(last).filter((word) => /^[a-z]{3}/i.test(word))
    : [];
  const isAside =
    data.length > 1 && said.filter((word) => !mentions(word)).length > said.length / 2;
  return isAside && !VAGUE.test(last?.text ?? "") ? data.slice(0, -1) : data;
}

export function splitAlternatives(items: Item[]): Item[][] {
  const alternatives: Item[][] = [[]];
  for (const item of items) {
    if (/^or$/i.test(item.text) && items.length > 2) alternatives.push([]);
    else if (!/^(?:and|either)$/.test(item.text) || items.length < 3)
      alternatives.at(-1)?.push(item);
  }
  return alternatives;
}

/** `(values a b)` and `[a b]` are two values. */
export function valuesIn(text: string): string[] {
  const inside = /^(?:\(values\b([^]*)\)|\[([^]*)\])$/.exec(text);
  if (!inside) return [text];
  const values: string[] = [];
  for (let rest = (inside[1] ?? inside[2] ?? "").trim(); rest !== "";) {
    const end = datumEnd(rest, 0) ?? rest.length;
    values.push(rest.slice(0, end));
    rest = rest.slice(end).trim();
  }
  return values;
}
