// American and British English, from the sorted list that scripts/word-list.js makes.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { FIELD_WORDS } from "./field-words.js";

const NEWLINE = 10;

/** One word a line, with a newline at either end. */
let list: Buffer | undefined;

/** Whether a word in lower case is one of English or of our field. */
export function isWord(word: string): boolean {
  return (
    FIELD_WORDS.has(word) ||
    (word.endsWith("s") && FIELD_WORDS.has(word.slice(0, -1))) ||
    isEnglish(word)
  );
}

/** Whether a word in lower case is a name or an abbreviation, once it has its capital. */
export function isProperName(word: string): boolean {
  return isEnglish(word.charAt(0).toUpperCase() + word.slice(1));
}

export function isEnglish(word: string): boolean {
  const bytes = (list ??= readList());
  const start = firstFrom(bytes, word);
  return bytes[start + word.length] === NEWLINE && sharedLength(bytes, start, word) === word.length;
}

/** The English words that start with `prefix`. */
export function wordsStartingWith(prefix: string): string[] {
  const bytes = (list ??= readList());
  const [start, end] = [firstFrom(bytes, prefix), firstFrom(bytes, `${prefix}~`)];
  return bytes.toString("latin1", start, end).split("\n").slice(0, -1);
}

/**
 * Where the first word starts that does not sort before `word`. The bytes are searched where they
 * lie, since splitting them would take longer than all the rules.
 */
function firstFrom(bytes: Buffer, word: string): number {
  let [low, high] = [1, bytes.length];
  while (low < high) {
    let start = (low + high) >>> 1;
    while (bytes[start - 1] !== NEWLINE) start--;
    const same = sharedLength(bytes, start, word);
    if (same === word.length || word.charCodeAt(same) < (bytes[start + same] ?? 0)) high = start;
    else for (low = start + same + 1; bytes[low - 1] !== NEWLINE;) low++;
  }
  return low;
}

function sharedLength(bytes: Buffer, start: number, word: string): number {
  let same = 0;
  while (same < word.length && bytes[start + same] === word.charCodeAt(same)) same++;
  return same;
}

/** The sources, the library and the bundle lie at different depths, so the package finds itself. */
function readList(): Buffer {
  const root = dirname(createRequire(import.meta.url).resolve("srfidoc/package.json"));
  const path = join(root, "dist", "words", "english.txt");
  try {
    return readFileSync(path);
  } catch {
    throw new SrfidocError(`cannot read the word list ${path}, which \`npm run build\` writes`);
  }
}
