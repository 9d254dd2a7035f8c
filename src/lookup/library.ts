import type { Definition } from "../model/definition.js";
import type { Metadata } from "../model/metadata.js";

/** The R7RS name of the library that exports a definition. Null in a draft that names none. */
export function libraryOf({ srfi }: Pick<Metadata, "srfi">, definition: Definition): string | null {
  return definition.library ?? (srfi === null ? null : `(srfi ${srfi})`);
}

export function importForm(library: string): string {
  return `(import ${library})`;
}
