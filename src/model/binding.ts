// An index from an earlier release lacks these fields, so they are read in one place.
import type { Definition } from "./definition.js";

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
