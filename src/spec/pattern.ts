// The patterns of macros, between data and the text that a reader is shown.
import { keepOpaque } from "../sexp/atoms.js";
import { type Datum, headOf, list, string, symbol, symbolName, unfold } from "../sexp/datum.js";
import { ABBREVIATIONS } from "../sexp/lexical.js";
import { printDatum } from "../sexp/print.js";
import { tryReadData } from "../sexp/read.js";

export const APPEND = "_append";

const PREFIXES = new Map([...ABBREVIATIONS].map(([prefix, name]) => [name, prefix]));

/** `(_append "#" (x ...))` is `#(x ...)`. */
export function patternText(pattern: Datum): string {
  if (pattern.type !== "list") return printDatum(pattern);
  const { items, tail } = unfold(pattern);
  const [head, ...rest] = items;
  if (symbolName(head) === APPEND) {
    return rest.map((part) => (part.type === "string" ? part.value : patternText(part))).join("");
  }
  // A head that starts where its list does was written as a prefix, such as `'`.
  const prefix =
    head?.start === pattern.start && head.end > 0 && PREFIXES.get(symbolName(head) ?? "");
  if (prefix && rest[0]) return prefix + patternText(rest[0]);
  return `(${[...items.map(patternText), ...(tail ? [".", patternText(tail)] : [])].join(" ")})`;
}

/** A pattern that is shown as `text`. */
export function patternFromText(text: string): Datum {
  const { data, faults } = tryReadData(text);
  const [datum] = data;
  const isExact = datum && faults.length === 0 && isPlain(datum) && printDatum(datum) === text;
  return isExact ? datum : verbatimPattern(text);
}

/** The same for a macro's rule, where upstream shows an outermost `_append` as it is written. */
export function rulePattern(text: string): Datum {
  const { data, faults } = tryReadData(text, { onUnknownHash: keepOpaque });
  const [datum, surplus] = data;
  const plain = (part: Datum): Datum => {
    const written = text.slice(part.start, part.end);
    if (part.type !== "list" || !written.startsWith("(") || headOf(part) === APPEND)
      return patternFromText(written);
    return list(part.items.map(plain), part.tail && plain(part.tail));
  };
  if (datum && !surplus && faults.length === 0 && text.startsWith("(")) return plain(datum);
  const inside = /^\(_ (.*)\)$/s.exec(text)?.[1];
  return list([symbol("_"), verbatimPattern(inside ?? text)]);
}

export function verbatimPattern(text: string): Datum {
  return list([symbol(APPEND), string(text)]);
}

function isPlain(datum: Datum): boolean {
  if (datum.type !== "list") return datum.type === "symbol" || datum.type === "boolean";
  return (
    headOf(datum) !== APPEND && datum.items.every(isPlain) && (!datum.tail || isPlain(datum.tail))
  );
}

/** The relaxed spelling wraps each pattern of a subsig as if it were a `syntax-rules` rule. */
export function areWrappedTwice(patterns: readonly Datum[]): boolean {
  return patterns.every(
    (each) =>
      each.type === "list" &&
      !each.tail &&
      each.items.length === 1 &&
      each.items[0]?.type === "list",
  );
}
