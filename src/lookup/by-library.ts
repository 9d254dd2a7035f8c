import { isImportable, librariesOf, libraryAmong } from "../model/binding.js";
import type { Definition } from "../model/definition.js";
import { librariesTyped } from "../model/library-aliases.js";
import type { Metadata } from "../model/metadata.js";
import { libraryOf } from "./library.js";

type Placed = Pick<Definition, "name" | "importable" | "notation" | "library" | "libraries">;

const bare = (library: string): string =>
  library
    .split(/[\s()]+/)
    .filter(Boolean)
    .join(" ");

/**
 * The definitions of a document that any of some libraries export, by whichever of their names.
 * Notation goes with its form, or else with all, since the forms would be of no use without it.
 */
export function inLibraries<Some extends Placed>(
  metadata: Pick<Metadata, "srfi">,
  definitions: readonly Some[],
  names: readonly string[],
): Some[] {
  const homesOf = (definition: Placed): string[] => {
    const libraries = librariesOf(definition);
    return libraries.length > 0 ? libraries : [libraryOf(metadata, definition) ?? []].flat();
  };
  const placed = definitions.map((each) => ({ library: null, libraries: homesOf(each) }));
  // A library that renames what it exports has other names than the document's.
  const meant = names.flatMap(librariesTyped).filter(({ spell }) => !spell);
  const wanted = new Set(
    [...names, ...meant.flatMap((each) => libraryAmong(placed, each) ?? [])].map(bare),
  );
  const exported = definitions.filter((each) =>
    homesOf(each).some((home) => wanted.has(bare(home))),
  );
  const kept = new Set(exported.map(({ name }) => name));
  const goesAlong = ({ notation }: Placed): boolean =>
    notation?.of ? kept.has(notation.of) : kept.size > 0;
  return definitions.filter((each) => (isImportable(each) ? kept.has(each.name) : goesAlong(each)));
}
