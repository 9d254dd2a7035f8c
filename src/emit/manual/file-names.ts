// Names for files and ids, made from identifiers such as `string<?` and `call/cc`.

/** How Scheme programmers say punctuation. Longer signs come first. */
const WORDS_OF_SIGNS = new Map([
  ["...", "ellipsis"],
  ["->", "to"],
  ["=>", "arrow"],
  ["<=", "le"],
  [">=", "ge"],
  ["<", "lt"],
  [">", "gt"],
  ["=", "eq"],
  ["?", "p"],
  ["!", "bang"],
  ["*", "star"],
  ["+", "plus"],
  ["/", "slash"],
  ["&", "and"],
  ["%", "percent"],
  ["@", "at"],
  ["$", "dollar"],
  ["^", "caret"],
  ["~", "tilde"],
  ["_", "underscore"],
]);

const SIGN = /\.\.\.|->|=>|<=|>=|[^a-z\d-]/gu;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;
const MAX_LENGTH = 80;

/** Lower-case ASCII letters, digits and inner hyphens, which every file system and URL takes. */
export function portableName(identifier: string): string {
  const spelled = identifier
    .normalize("NFKD")
    .toLowerCase()
    .replace(/^-$|(?<=[a-z])-$/, "-minus")
    .replace(SIGN, (sign) => `-${WORDS_OF_SIGNS.get(sign) ?? codeOf(sign)}-`);
  const name = spelled.slice(0, MAX_LENGTH).split("-").filter(Boolean).join("-") || "name";
  return RESERVED_ON_WINDOWS.test(name) ? `${name}-1` : name;
}

function codeOf(sign: string): string {
  return sign > "~" && /\p{L}/u.test(sign) ? `u${sign.codePointAt(0)?.toString(16)}` : "";
}

/** Hands out names that differ from each other, and from those `taken`, by more than case. */
export function nameDealer(
  taken: Iterable<string> = [],
  separator = "-",
): (wish: string) => string {
  const counts = new Map([...taken].map((name) => [name.toLowerCase(), 1]));
  return (wish) => {
    let name = wish;
    let count = counts.get(wish.toLowerCase()) ?? 1;
    while (counts.has(name.toLowerCase())) name = `${wish}${separator}${++count}`;
    counts.set(wish.toLowerCase(), count).set(name.toLowerCase(), name === wish ? count : 1);
    return name;
  };
}

/** The last part of a path. Standard input has the name `draft`. */
export function baseName(path: string): string {
  return path === "-" ? "draft" : (path.split(/[\\/]/).at(-1) ?? path);
}

/** The path of a document's main page. */
export function manualName(srfi: number | null, inputPath: string): string {
  if (srfi !== null) return `srfi-${srfi}`;
  const name = portableName(
    baseName(inputPath)
      .replace(/\.\w+$/, "")
      .replaceAll("_", "-"),
  );
  return name === INDEX_NAME ? "draft" : name;
}

export const INDEX_NAME = "index";

/** The way from one page to another. Pages lie in the output folder or one folder down. */
export function relativePath(from: string, to: string): string {
  const folder = from.slice(0, from.indexOf("/") + 1);
  if (folder === "") return to;
  return to.startsWith(folder) ? to.slice(folder.length) : `../${to}`;
}
