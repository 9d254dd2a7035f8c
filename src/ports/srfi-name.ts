// Which SRFI a library is named for, in the spelling of any Scheme.
import { sep } from "node:path";

export interface SrfiName {
  srfi: number;
  /** What follows the number: `hash` in `(srfi 146 hash)`. */
  words: string[];
  /** In `(srfi :1 lists)`, the first word is the SRFI's own name and no sub-library. */
  hasTitle: boolean;
}

/** The parts of `(a b c)`, `a.b.c` or `a/b/c`, without an R6RS version. */
export function nameWords(name: string): string[] {
  if (!name.startsWith("(")) return name.split(/[./]/).filter(Boolean).map(unescaped);
  const parts = name.slice(1).replace(/\(.*/, "");
  return parts.split(/[\s)|]+/).filter(Boolean);
}

/** The name that a file's path gives it: without `.sls` or `.chezscheme.sls`. */
export function pathWords(path: string): string[] {
  const words = path.split(sep).filter(Boolean);
  const file = (words.pop() ?? "").replace(/(?:\.[a-z][\w-]*)?\.sls$|\.\w+$/i, "");
  return [...words, ...file.split(".")].map(unescaped);
}

/** R6RS systems keep `(srfi :1)` in `%3a1.sls`. */
function unescaped(word: string): string {
  return word.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Reads `(srfi 1)`, `(srfi :1 lists)`, `(srfi s1 lists)`, `(srfi srfi-1)`, `srfi.1` and `srfi/1`. */
export function srfiNameOf(name: string | null): SrfiName | undefined {
  return srfiNameIn(nameWords(name ?? ""));
}

export function srfiNameIn(words: readonly string[]): SrfiName | undefined {
  // The last number counts, since the folders above a file may be named for an SRFI too.
  for (let index = words.length - 1; index >= 0; index--) {
    const [, prefix, digits] = /^(srfi-?|[:s]?)(\d{1,6})$/i.exec(words[index] ?? "") ?? [];
    if (prefix === undefined) continue;
    // Thunderchez and its like call their collection `surfage`.
    if (!/^srfi/i.test(prefix) && !/^(?:srfis?|surfage)$/i.test(words[index - 1] ?? "")) continue;
    return { srfi: Number(digits), words: words.slice(index + 1), hasTitle: prefix.length === 1 };
  }
  return undefined;
}
