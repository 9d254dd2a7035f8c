// An index from an earlier release lacks these fields, so they are read in one place.
import type { Definition, Variant } from "./definition.js";
import { matchLibrary, type SrfiLibrary } from "./library-name.js";

/** False for notation, which a reader can look up but no library binds. */
export function isImportable({ importable }: Pick<Definition, "importable">): boolean {
  return importable !== false;
}

/** Every library that exports a definition. */
export function librariesOf(
  definition: Pick<Definition, "importable" | "library" | "libraries">,
): string[] {
  if (!isImportable(definition)) return [];
  return definition.libraries ?? (definition.library === null ? [] : [definition.library]);
}

/** The library of a document that a name means. Undefined if it has none such. */
export function libraryAmong(
  definitions: readonly Pick<Definition, "importable" | "library" | "libraries">[],
  wanted: SrfiLibrary,
): string | undefined {
  return matchLibrary([...new Set(definitions.flatMap(librariesOf))], wanted);
}

/** The entry that holds in a library: that of the fewest libraries, since later ones extend it. */
export function variantIn({ variants = [] }: Definition, library: string): Variant | undefined {
  return variants
    .filter(({ libraries }) => libraries.includes(library))
    .sort((a, b) => a.libraries.length - b.libraries.length)[0];
}

/** A definition with the signatures and text of one of its entries alone. */
export function narrowedTo(definition: Definition, variant: Variant): Definition {
  const { libraries, group, summary, description } = variant;
  return {
    ...definition,
    signatures: definition.signatures.filter((_, place) => variant.signatures.includes(place)),
    summary: summary ?? definition.summary,
    description: description ?? definition.description,
    group,
    library: libraries[0] ?? null,
    libraries,
    variants: undefined,
  };
}
