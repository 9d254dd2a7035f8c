// Scheme data as they are written: each knows its place, and nothing is evaluated.

/** Offsets in the text. Both are 0 in a datum that was built and not read. */
export interface Extent {
  start: number;
  end: number;
}

interface Base extends Extent {
  /** The `n` of a `#n=` before it. References stay opaque, so data never form a cycle. */
  label?: string;
}

export interface SymbolDatum extends Base {
  type: "symbol";
  name: string;
}

export interface StringDatum extends Base {
  type: "string";
  value: string;
}

export interface CharacterDatum extends Base {
  type: "character";
  value: string;
}

export interface BooleanDatum extends Base {
  type: "boolean";
  value: boolean;
}

/** Kept as written: a number, a `#n#` reference, or an implementation's own syntax. */
export interface VerbatimDatum extends Base {
  type: "number" | "opaque";
  text: string;
}

/** `'x` is the list `(quote x)`. `(a . (b))` keeps its tail: see `unfold`. */
export interface ListDatum extends Base {
  type: "list";
  items: Datum[];
  tail?: Datum;
}

export interface VectorDatum extends Base {
  type: "vector" | "bytevector";
  items: Datum[];
}

export type Atom = SymbolDatum | StringDatum | CharacterDatum | BooleanDatum | VerbatimDatum;
export type Datum = Atom | ListDatum | VectorDatum;

const NOWHERE: Extent = { start: 0, end: 0 };

export const symbol = (name: string): SymbolDatum => ({ type: "symbol", name, ...NOWHERE });
export const string = (value: string): StringDatum => ({ type: "string", value, ...NOWHERE });
export const boolean = (value: boolean): BooleanDatum => ({ type: "boolean", value, ...NOWHERE });
export const number = (value: number): Datum => ({ type: "number", text: `${value}`, ...NOWHERE });
export const vector = (items: Datum[]): VectorDatum => ({ type: "vector", items, ...NOWHERE });

export function list(items: Datum[], tail?: Datum): ListDatum {
  return { type: "list", items, ...(tail && { tail }), ...NOWHERE };
}

/** The list as Scheme sees it: `(a . (b . c))` is `(a b . c)`. */
export function unfold(datum: ListDatum): ListDatum {
  if (datum.tail?.type !== "list") return datum;
  const { tail, ...rest } = datum;
  const inner = unfold(tail);
  return {
    ...rest,
    items: [...datum.items, ...inner.items],
    ...(inner.tail && { tail: inner.tail }),
  };
}

/** The items of a proper list; undefined for anything else. */
export function itemsOf(datum: Datum | undefined): Datum[] | undefined {
  if (datum?.type !== "list") return undefined;
  const { items, tail } = unfold(datum);
  return tail ? undefined : items;
}

export function symbolName(datum: Datum | undefined): string | undefined {
  return datum?.type === "symbol" ? datum.name : undefined;
}

/** The symbol that a list begins with. */
export function headOf(datum: Datum | undefined): string | undefined {
  return datum?.type === "list" ? symbolName(datum.items[0]) : undefined;
}

/** What follows the key in an association list's entry: its `cdr`. */
export function restOf(entry: ListDatum): Datum {
  const [, ...items] = entry.items;
  if (items.length === 0 && entry.tail) return entry.tail;
  return { ...list(items, entry.tail), start: items[0]?.start ?? entry.start, end: entry.end };
}

/** The entry of an association list that has the given key. */
export function assoc(key: string, entries: readonly Datum[]): ListDatum | undefined {
  return entries.find((entry): entry is ListDatum => headOf(entry) === key);
}
