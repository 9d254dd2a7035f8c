// Pairs the names in a spec or an export list with those that a document defines.
import type { FoundDefinition } from "../extract/extraction.js";
import type { Document } from "../model/document.js";
import type { Position } from "../model/position.js";
import { identifierKey } from "../sexp/lexical.js";
import { nearestName } from "../signature/near-miss.js";
import type { Related } from "./place.js";

/** As much of a document as a comparison needs. */
export interface DocumentApi extends Pick<Document, "path" | "srfi"> {
  definitions: readonly FoundDefinition[];
  /** See `findMentions`. With them, a name that is not defined is traced to where it is used. */
  mentions?: ReadonlyMap<string, Position>;
}

export interface Matching<Item> {
  matched: [Item, FoundDefinition][];
  /** Names that only one side has, but that are nearly the same. */
  misspelt: [Item, FoundDefinition][];
  extra: Item[];
  missing: FoundDefinition[];
}

/** With more pairs of stray names than this, the two are not about the same library. */
const MAX_COMPARISONS = 250_000;

/** Only what is `expected` of the items can be missing or misspelt. */
export function matchNames<Item extends { name: string }>(
  items: readonly Item[],
  document: DocumentApi,
  expected: readonly FoundDefinition[],
): Matching<Item> {
  const defined = new Map(document.definitions.map((each) => [identifierKey(each.name), each]));
  const unmatched = new Map(expected.map((each) => [identifierKey(each.name), each]));
  const matching: Matching<Item> = { matched: [], misspelt: [], extra: [], missing: [] };
  const strays = items.filter((item) => {
    const definition = defined.get(identifierKey(item.name));
    if (definition) matching.matched.push([item, definition]);
    unmatched.delete(identifierKey(item.name));
    return !definition && !isElided(item.name, defined);
  });
  const isAffordable = strays.length * unmatched.size <= MAX_COMPARISONS;
  for (const item of strays) {
    const meant = isAffordable ? nearestName(item.name, unmatched.keys()) : undefined;
    const definition = meant === undefined ? undefined : unmatched.get(meant);
    if (definition) matching.misspelt.push([item, definition]);
    else matching.extra.push(item);
    unmatched.delete(meant ?? "");
  }
  return { ...matching, missing: [...unmatched.values()].filter(({ optional }) => !optional) };
}

/** Scheme's reports list the compositions of `car` and `cdr` as "`caar`, `cadr` … `cddddr`". */
function isElided(name: string, defined: ReadonlyMap<string, unknown>): boolean {
  const prefix = name.replace(/c[ad]{2,4}r$/, "");
  return prefix !== name && defined.has(`${prefix}caar`) && defined.has(`${prefix}cddddr`);
}

export function titleOf({ srfi }: DocumentApi): string {
  return srfi === null ? "the document" : `SRFI ${srfi}`;
}

export function definitionPlace({ path }: DocumentApi, definition: FoundDefinition): Related {
  const message = definition.signatures[0]?.text ?? definition.name;
  return { path, ...definition.position, message };
}

/** The place in the document for a name that it lacks. */
export function documentPlace({ path, definitions, mentions }: DocumentApi, name: string): Related {
  const mention = mentions?.get(identifierKey(name));
  if (mention) return { path, ...mention, message: "it is mentioned here" };
  const first = definitions[0]?.position;
  const message = first ? "the definitions begin here" : "no definition was found here";
  return { path, ...(first ?? { line: 1, column: 1 }), message };
}
