// The name of an SRFI's library, however it is spelled.

/** A library's name, as the SRFI's number and the words after it. */
export interface SrfiLibrary {
  srfi: number;
  words: string[];
  /** R6RS writes `(srfi :1 lists)`, whose first word names the SRFI as a whole. */
  isR6rs?: boolean;
}

/** Reads `(srfi 146 hash)` and `(srfi :1 lists)`. */
export function parseLibraryName(name: string): SrfiLibrary | undefined {
  const match = /^\(srfi (:?)(\d+)((?: [^\s()]+)*)(?: \([^()]*\))?\)$/.exec(name.toLowerCase());
  if (!match) return undefined;
  const [, colon, number, rest = ""] = match;
  return { srfi: Number(number), words: rest.split(" ").slice(1), isR6rs: colon === ":" };
}

/** The same for every spelling of one name. */
export function libraryKey(name: string): string {
  const library = parseLibraryName(name);
  return library ? `(${["srfi", library.srfi, ...library.words].join(" ")})` : name;
}

/**
 * Which of a document's libraries is meant by a name. R7RS systems drop the word for the whole
 * SRFI from an R6RS name, and may put the rest in the singular.
 */
export function matchLibrary(known: readonly string[], wanted: SrfiLibrary): string | undefined {
  const loosely = (words: readonly string[]): string =>
    words.map((word) => word.replace(/s$/, "")).join(" ");
  const named = known.flatMap((name) => {
    const library = parseLibraryName(name);
    return library?.srfi === wanted.srfi ? { name, ...library } : [];
  });
  const find = (words: string[], skipped: number): string | undefined =>
    named.find(
      (each) =>
        (skipped === 0 || each.isR6rs) && loosely(each.words.slice(skipped)) === loosely(words),
    )?.name;
  const short = wanted.isR6rs ? find(wanted.words.slice(1), 0) : undefined;
  return find(wanted.words, 0) ?? short ?? find(wanted.words, 1);
}
