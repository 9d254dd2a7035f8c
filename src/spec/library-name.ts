// The names of libraries, as R7RS writes them.
import { basename } from "node:path";
import { libraryKey } from "../model/library-name.js";
import { type Datum, itemsOf } from "../sexp/datum.js";
import { printDatum } from "../sexp/print.js";

/** Undefined if `datum` is no library name. A version, as in `(rnrs base (6))`, is kept. */
export function libraryName(datum: Datum | undefined): string | undefined {
  const isPart = (part: Datum, index: number): boolean =>
    part.type === "symbol" || part.type === "number" || (index > 0 && part.type === "list");
  const parts = itemsOf(datum);
  return datum && (datum.type === "symbol" || (parts?.length && parts.every(isPart)))
    ? printDatum(datum)
    : undefined;
}

/**
 * `(srfi :146 mappings hash)` and `(srfi srfi-146 hash)` are both `(srfi 146 hash)`. So is
 * `(srfi :146 hash)`, if that is `known`: otherwise its last word is the SRFI's own name.
 */
export function canonicalLibrary(name: string, known?: ReadonlySet<string>): string {
  const wordForWord = name.replace(/^\(srfi :/, "(srfi ");
  if (known?.has(wordForWord)) return wordForWord;
  return name
    .replace(/^\(srfi :(\d+)(?: [^\s()]+)?/, "(srfi $1")
    .replace(/^\(srfi srfi-(\d+)/, "(srfi $1")
    .replace(/^\(srfi-(\d+)/, "(srfi $1");
}

export function srfiOfLibrary(name: string | null): number | null {
  const digits = /^\(srfi (\d{1,6})[ )]/.exec(canonicalLibrary(name ?? ""))?.[1];
  return digits === undefined ? null : Number(digits);
}

/** `srfi.146.hash` for `(srfi 146 hash)`. Undefined for a name with no word to go by. */
export function stemOfLibrary(name: string): string | undefined {
  const words = libraryKey(name).match(/[\p{L}\p{N}_+-]+/gu);
  return words?.join(".");
}

/** Upstream keeps `(srfi 146 hash)` in `srfi.146.hash.scm`. */
export function libraryOfPath(path: string): string | null {
  const [, number, rest = ""] =
    /^srfi[.-](\d{1,6})((?:\.[^.\s()]+)*)\.scm$/i.exec(basename(path)) ?? [];
  return number === undefined ? null : `(srfi ${Number(number)}${rest.replaceAll(".", " ")})`;
}
