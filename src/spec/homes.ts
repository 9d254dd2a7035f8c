// The libraries of a document, and what each exports.
import type { FoundDefinition } from "../extract/extraction.js";
import { isImportable, librariesOf } from "../model/binding.js";
import { matchLibrary, parseLibraryName } from "../model/library-name.js";
import { canonicalLibrary } from "./library-name.js";

interface Defining<Definition> {
  srfi: number | null;
  definitions: readonly Definition[];
}

/** A draft with no number need not name its library. */
export function mainLibrary({ srfi }: { srfi: number | null }): string {
  return srfi === null ? "" : `(srfi ${srfi})`;
}

/** By the library's name as the document writes it. Notation is in none. */
export function homesOf<Definition extends FoundDefinition>(
  document: Defining<Definition>,
): Map<string, Definition[]> {
  const homes = new Map<string, Definition[]>();
  for (const definition of document.definitions.filter(isImportable)) {
    const named = librariesOf(definition);
    for (const name of named.length > 0 ? named : [mainLibrary(document)])
      if (!homes.get(name)?.push(definition)) homes.set(name, [definition]);
  }
  const whole = homes.get(mainLibrary(document))?.length;
  for (const [name, { length }] of homes) {
    const parsed = parseLibraryName(name);
    // `(srfi :1 lists)` is only another name for `(srfi 1)`.
    const isAlias = parsed?.isR6rs && parsed.words.length === 1 && length === whole;
    // One document may add a library to another SRFI, and its own ports are not bound by that.
    const isForeign = parsed && whole !== undefined && parsed.srfi !== document.srfi;
    // A name without the SRFI's number is the author's, which ports don't keep.
    const isOwnName = !parsed && whole !== undefined && name !== mainLibrary(document);
    if (isAlias || isForeign || isOwnName) homes.delete(name);
  }
  return homes;
}

/** The one of `homes` that a name means, however it is spelt. */
export function homeNamed(name: string, homes: readonly string[]): string | undefined {
  if (homes.includes(name)) return name;
  const parsed = parseLibraryName(name) ?? parseLibraryName(canonicalLibrary(name));
  return parsed && matchLibrary(homes, parsed);
}

/** What those libraries should have: everything, unless the document knows them all. */
export function expectedOf(
  document: Defining<FoundDefinition>,
  libraries: readonly (string | null)[],
): FoundDefinition[] {
  const homes = homesOf(document);
  const lists = libraries.map((name) => homes.get(homeNamed(name ?? "", [...homes.keys()]) ?? "?"));
  return definitionsIn(
    document,
    lists.every((list) => list !== undefined) ? lists : homes.values(),
  );
}

/** Those of any of the lists, each once and in the document's order. */
export function definitionsIn(
  { definitions }: Defining<FoundDefinition>,
  lists: Iterable<FoundDefinition[]>,
): FoundDefinition[] {
  const wanted = new Set([...lists].flat());
  return definitions.filter((each) => wanted.has(each));
}
