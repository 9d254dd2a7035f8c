// The whole collection in memory, arranged for the questions that an editor asks.
import { isImportable } from "../model/binding.js";
import type { Document } from "../model/document.js";
import type { AliasedLibrary } from "../model/library-aliases.js";
import { identifierKey } from "../sexp/lexical.js";
import { entriesIn, entriesOf, type Entry, type ReadableDocument } from "./entry.js";

/** What each name means. Several SRFIs may define one name. */
export type Scope = ReadonlyMap<string, readonly Entry[]>;

export type Binding = [name: string, entry: Entry];

export interface Catalog {
  /** All that can be imported from anywhere. */
  everything: Binding[];
  srfis: ReadonlyMap<number, { document: Document; entries: Entry[] }>;
}

export function createCatalog(documents: readonly ReadableDocument[]): Catalog {
  const srfis = documents.flatMap((readable) => {
    const { document } = readable;
    if (document.srfi === null) return [];
    return [[document.srfi, { document, entries: entriesOf([readable]) }] as const];
  });
  const everything = entriesOf(documents)
    .filter(({ definition }) => isImportable(definition))
    .map((entry): Binding => [identifierKey(entry.definition.name), entry]);
  return { everything, srfis: new Map(srfis) };
}

export function scopeOf(bindings: readonly Binding[]): Scope {
  const scope = new Map<string, Entry[]>();
  for (const [name, entry] of bindings) {
    const entries = scope.get(name) ?? [];
    // Two libraries of one SRFI may give the same name.
    const isKnown = ({ document, definition }: Entry): boolean =>
      document === entry.document && definition.name === entry.definition.name;
    if (!entries.some(isKnown)) entries.push(entry);
    scope.set(name, entries);
  }
  return scope;
}

/** What a library exports. */
export function exportsOf(catalog: Catalog, library: AliasedLibrary): Binding[] {
  const all = catalog.srfis.get(library.srfi)?.entries ?? [];
  const entries = entriesIn(all, library) ?? unnamedPart(all, library);
  return entries.flatMap((entry): Binding[] => {
    const key = identifierKey(entry.definition.name);
    const name = library.spell ? library.spell(key) : key;
    return name === undefined ? [] : [[name, entry]];
  });
}

/**
 * A library that the SRFI doesn't name may be called after its title or one of its sections.
 * Otherwise it is an implementation's own, such as `(srfi srfi-9 gnu)`.
 */
function unnamedPart(entries: readonly Entry[], { words }: AliasedLibrary): Entry[] {
  const stem = words.at(-1)?.replace(/s$/, "").replaceAll("-", " ") ?? "";
  const holdsStem = (title: string | null): boolean =>
    ` ${title?.toLowerCase().replace(/\W+/g, " ")}`.includes(` ${stem}`);
  return entries.filter(
    ({ document, definition }) =>
      isImportable(definition) && [document.title, ...definition.section].some(holdsStem),
  );
}
