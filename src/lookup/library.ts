import type { Definition } from "../model/definition.js";
import type { Metadata } from "../model/metadata.js";

/** The R7RS name of the library that exports a definition. Null in a draft that names none. */
export function libraryOf(
  { srfi }: Pick<Metadata, "srfi">,
  definition: Pick<Definition, "library">,
): string | null {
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
