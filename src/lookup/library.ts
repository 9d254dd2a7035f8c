import { isImportable } from "../model/binding.js";
import type { Definition } from "../model/definition.js";
import type { Metadata } from "../model/metadata.js";

/** The R7RS name of the library that exports a definition. Null for notation and in a draft. */
export function libraryOf(
  { srfi }: Pick<Metadata, "srfi">,
  definition: Pick<Definition, "library" | "importable">,
): string | null {
  if (!isImportable(definition)) return null;
  return definition.library ?? (srfi === null ? null : `(srfi ${srfi})`);
}

export function importForm(library: string): string {
  return `(import ${library})`;
}

/** Reads `133`, `srfi-133`, `SRFI 133` and `(srfi 133)`. */
export function srfiNumber(text: string): number | undefined {
  const digits = /^(?:srfi[ -]?)?(\d{1,9})$/i.exec(text.replace(/^\((srfi .*)\)$/, "$1"))?.[1];
  return digits === undefined ? undefined : Number(digits);
}
