// Writes data so that an R7RS `read` gives them back.
import { type Atom, type Datum, headOf, type ListDatum, type VectorDatum } from "./datum.js";
import { CHARACTER_NAMES, isIdentifier } from "./lexical.js";

export interface PrintOptions {
  /** Write the newlines of a string as they are, not as `\n`. */
  rawNewlines?: boolean;
}

export interface LayoutOptions extends PrintOptions {
  /** The default is 80. */
  width?: number;
  /** The column, from 0, at which the datum starts. */
  indent?: number;
}

const OPENERS = { list: "(", vector: "#(", bytevector: "#u8(" } as const;
const SHORT_ESCAPES = new Map([
  ["\n", "\\n"],
  ["\t", "\\t"],
  ["\r", "\\r"],
  ["\\", "\\\\"],
  ['"', '\\"'],
  ["|", "\\|"],
]);

/** The datum on one line. */
export function printDatum(datum: Datum, options: PrintOptions = {}): string {
  if (!("items" in datum)) return labelOf(datum) + printAtom(datum, options);
  const parts = datum.items.map((item) => printDatum(item, options));
  if (datum.type === "list" && datum.tail) parts.push(".", printDatum(datum.tail, options));
  return `${labelOf(datum)}${OPENERS[datum.type]}${parts.join(" ")})`;
}

/** The datum with each list that is too wide broken into an item a line. */
export function layOutDatum(datum: Datum, options: LayoutOptions = {}): string {
  const { width = 80, indent = 0 } = options;
  const flat = printDatum(datum, options);
  if (indent + flat.length <= width || !isBreakable(datum)) return flat;
  const opener = labelOf(datum) + OPENERS[datum.type];
  const inner = indent + opener.length + (headOf(datum) === undefined ? 0 : 1);
  const parts = datum.items.map((item) => layOutDatum(item, { ...options, indent: inner }));
  if (datum.type === "list" && datum.tail) {
    parts.push(`. ${layOutDatum(datum.tail, { ...options, indent: inner + 2 })}`);
  }
  return `${opener}${parts.join(`\n${" ".repeat(inner)}`)})`;
}

/** A pair such as `(key . "long text")` gains nothing from a break. */
function isBreakable(datum: Datum): datum is ListDatum | VectorDatum {
  if (!("items" in datum)) return false;
  const tail = datum.type === "list" ? datum.tail : undefined;
  return !(tail && !("items" in tail) && datum.items.length === 1);
}

function labelOf({ label }: Datum): string {
  return label === undefined ? "" : `#${label}=`;
}

function printAtom(atom: Atom, options: PrintOptions): string {
  switch (atom.type) {
    case "symbol":
      return printSymbol(atom.name);
    case "string":
      return printString(atom.value, options);
    case "character":
      return printCharacter(atom.value);
    case "boolean":
      return atom.value ? "#t" : "#f";
    default:
      return atom.text;
  }
}

export function printSymbol(name: string): string {
  return isIdentifier(name) ? name : `|${name.replace(/[|\\\p{Cc}\u2028\u2029]/gu, escape)}|`;
}

export function printString(value: string, { rawNewlines }: PrintOptions = {}): string {
  const body = value.replace(/["\\\p{Cc}\u2028\u2029]/gu, (character) =>
    rawNewlines && character === "\n" ? character : escape(character),
  );
  return `"${body}"`;
}

function printCharacter(value: string): string {
  const name = [...CHARACTER_NAMES].find(([, named]) => named === value)?.[0];
  if (name !== undefined && !"\v\f".includes(value)) return `#\\${name}`;
  return /[\s\p{C}\p{M}]/u.test(value) ? `#\\x${hexOf(value)}` : `#\\${value}`;
}

function escape(character: string): string {
  return SHORT_ESCAPES.get(character) ?? `\\x${hexOf(character)};`;
}

function hexOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16);
}
