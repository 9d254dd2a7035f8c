// Other names under which an SRFI's library is known.
import type { SrfiLibrary } from "./library-name.js";

/** A library of an SRFI, as some other name gives it. */
export interface AliasedLibrary extends SrfiLibrary {
  /** What a name is called there, or undefined if it is left out. */
  spell?(name: string): string | undefined;
}

/**
 * `(scheme NAME)`. From `types/index.scm` of index.scheme.org, by Arvydas Silanskas and
 * contributors. `mapping hash` is as Chibi Scheme has it.
 */
const R7RS: Record<string, (number | [srfi: number, part: string])[]> = {
  // What R7RS-small took in
  base: [0, 6, 9, 11, 23, 34, 39],
  "case-lambda": [16],
  // The Red Edition of R7RS-large
  box: [111],
  charset: [14],
  comparator: [128],
  ephemeron: [124],
  generator: [158],
  "hash-table": [125],
  ideque: [134],
  ilist: [116],
  list: [1],
  "list-queue": [117],
  lseq: [127],
  set: [113],
  sort: [132],
  stream: [41],
  text: [135],
  vector: [133],
  // The Tangerine Edition
  bitwise: [151],
  division: [141],
  fixnum: [143],
  flonum: [144],
  mapping: [146],
  "mapping hash": [[146, "hash"]],
  hashmap: [[146, "hash"]],
  regex: [115],
  show: [159],
  ...Object.fromEntries(
    "base u8 s8 u16 s16 u32 s32 u64 s64 f32 f64 c64 c128"
      .split(" ")
      .map((part) => [`vector ${part}`, [[160, part] as [number, string]]]),
  ),
};

const RLIST_NAMES = new Map([
  ["quote", undefined],
  ["make-list", "make-rlist"],
  ["random-access-list->linear-access-list", "rlist->list"],
  ["linear-access-list->random-access-list", "list->rlist"],
]);

const RLIST: AliasedLibrary = {
  srfi: 101,
  words: [],
  spell: (name) => (RLIST_NAMES.has(name) ? RLIST_NAMES.get(name) : `r${name}`),
};

const ALIASES = new Map<string, AliasedLibrary[]>([
  ["scheme rlist", [RLIST]],
  ...Object.entries(R7RS).map(([name, parts]): [string, AliasedLibrary[]] => [
    `scheme ${name}`,
    parts.map((part) =>
      typeof part === "number" ? { srfi: part, words: [] } : { srfi: part[0], words: [part[1]] },
    ),
  ]),
]);

/** The helpers for implementers in SRFI 13, which Guile 3.0 does not bind. */
const NOT_IN_GUILE = /kmp-|start\+end$|substring-spec/;

/** What every Guile module has without asking. */
export const GUILE_CORE: AliasedLibrary[] = [
  { srfi: 13, words: [], spell: (name) => (NOT_IN_GUILE.test(name) ? undefined : name) },
  { srfi: 14, words: [] },
];

/**
 * The SRFI libraries that a name stands for, given as its parts: `(srfi :1 lists)`, `(srfi 1 13)`,
 * `(srfi srfi-1)`, `srfi-1`, `srfi.1`, `(scheme list)`, Racket's `srfi/1`, Gerbil's `:std/srfi/1`.
 */
export function librariesNamed(parts: readonly string[]): AliasedLibrary[] {
  const [only = "", ...others] = parts;
  const all =
    others.length > 0 ? parts : only.replace(/^:(?:std\/)?/, "").split(/[./]|(?<=^srfi)-/);
  const alias = ALIASES.get(all.join(" "));
  if (alias) return alias;
  const [first, number = "", ...words] = all;
  const [, colon, digits] = /^(?:(:|%3a)|srfi-)?(\d{1,9})$/.exec(number) ?? [];
  if (first !== "srfi" || digits === undefined) return [];
  return words.every((word) => /^\d+$/.test(word))
    ? [digits, ...words].map((each) => ({ srfi: Number(each), words: [] }))
    : [{ srfi: Number(digits), words, isR6rs: colon !== undefined }];
}

/** The same for a name as it is typed on a command line, where the parentheses may be left out. */
export function librariesTyped(text: string): AliasedLibrary[] {
  return librariesNamed(
    text
      .toLowerCase()
      .split(/[\s()]+/)
      .filter(Boolean),
  );
}

/** The names that R7RS gives to one of an SRFI's libraries. */
export function aliasesOf({ srfi, words }: SrfiLibrary): string[] {
  const isIt = (each: AliasedLibrary): boolean =>
    each.srfi === srfi && !each.spell && each.words.join(" ") === words.join(" ");
  return [...ALIASES].flatMap(([name, libraries]) => (libraries.some(isIt) ? `(${name})` : []));
}
