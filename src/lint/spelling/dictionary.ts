// American and British English, from the sorted list that scripts/write-word-list.js makes.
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
  return FIELD_WORDS.has(word) || isEnglish(word);
}

/** Whether a word in lower case is a name or an abbreviation, once it has its capital. */
export function isProperName(word: string): boolean {
  return isEnglish(word.charAt(0).toUpperCase() + word.slice(1));
}

/** Searches the bytes where they lie: splitting them into words would take longer than all rules. */
export function isEnglish(word: string): boolean {
  const bytes = (list ??= readList());
  let [low, high] = [1, bytes.length];
  while (low < high) {
    let start = (low + high) >>> 1;
    while (bytes[start - 1] !== NEWLINE) start--;
    let same = 0;
    while (same < word.length && bytes[start + same] === word.charCodeAt(same)) same++;
    const order =
      (same < word.length ? word.charCodeAt(same) : NEWLINE) - (bytes[start + same] ?? 0);
    if (order === 0) return true;
    if (order < 0) high = start;
    else for (low = start + same + 1; bytes[low - 1] !== NEWLINE;) low++;
  }
  return false;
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
