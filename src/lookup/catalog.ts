// The whole collection in memory, arranged for the questions that an editor asks.
import type { Document } from "../model/document.js";
import { groupBy } from "../model/group-by.js";
import { identifierKey } from "../sexp/lexical.js";
import { canonicalLibrary } from "../spec/library-name.js";
import { entriesOf, type Entry, type ReadableDocument } from "./entry.js";

/** What each name means. Several SRFIs may define one name. */
export type Scope = ReadonlyMap<string, readonly Entry[]>;

export interface Catalog {
  everything: Scope;
  srfis: ReadonlyMap<number, { document: Document; entries: Entry[] }>;
}

/** A library's name, as the SRFI's number and the words after it. */
export interface SrfiLibrary {
  srfi: number;
  words: string[];
}

export function createCatalog(documents: readonly ReadableDocument[]): Catalog {
  const srfis = documents.flatMap((readable) => {
    const { document } = readable;
    if (document.srfi === null) return [];
    return [[document.srfi, { document, entries: entriesOf([readable]) }] as const];
  });
  return { everything: scopeOf(entriesOf(documents).map(bindingOf)), srfis: new Map(srfis) };
}

export type Binding = [name: string, entry: Entry];

export function scopeOf(bindings: readonly Binding[]): Scope {
  const scope = new Map<string, Entry[]>();
  for (const [name, entry] of bindings) {
    const entries = scope.get(name) ?? [];
    if (!entries.includes(entry)) entries.push(entry);
    scope.set(name, entries);
  }
  return scope;
}

/** What a library exports. One that the SRFI doesn't name is taken for its main library. */
export function exportsOf(catalog: Catalog, { srfi, words }: SrfiLibrary): Binding[] {
  const entries = catalog.srfis.get(srfi)?.entries ?? [];
  const libraries = groupBy(entries, ({ definition }) => sublibraryOf(definition.library));
  const main = libraries.get("") ?? [];
  libraries.delete("");
  // R6RS puts the SRFI's own name first, as in `(srfi :146 mappings hash)`.
  const named = libraries.get(words.join(" ")) ?? libraries.get(words.slice(1).join(" "));
  // Where an SRFI is mostly cut into parts, its main library gathers them.
  const gathers = main.length === 0 || (libraries.size > 1 && main.length < entries.length / 2);
  return (named ?? (gathers ? entries : main)).map(bindingOf);
}

function sublibraryOf(library: string | null): string {
  return /^\(srfi \d+ (.+)\)$/.exec(canonicalLibrary(library ?? ""))?.[1] ?? "";
}

function bindingOf(entry: Entry): Binding {
  return [identifierKey(entry.definition.name), entry];
}
