// Words that a writer may coin from known ones, and that no dictionary could list.
import { isWord } from "./dictionary.js";

const PREFIX =
  /^(?:anti|auto|bi|co|de|hyper|inter|meta|mis|mono|multi|non|over|poly|post|pre|pseudo|quasi|re|semi|sub|super|un|under)(?=.{3})/;

/** Each ending, with what the word may have ended in without it. */
const ENDINGS: [ending: RegExp, stems: string[]][] = [
  [/(?<![sxzy]|[cs]h)s$/, [""]],
  [/(?<=[sxz]|[cs]h)es$/, [""]],
  [/(?<=[^aeiou])i(?:es|ed|er|able|ness)$/, ["y"]],
  [/(?<!e)(?:ed|er|ing|able|ably|ability|ish|ify|i[sz]e|i[sz]ation)$/, ["", "e"]],
  [/(?<=e)able$/, [""]],
  [/(?<=([b-df-hj-np-tv-z]))\1(?:ed|es|er|ing|able)$/, [""]],
  [/(?<![ly])ly$/, [""]],
  [/(?<=at)or$/, ["e"]],
  [/(?<=i[sz])ation$/, ["e"]],
  [/(?:ness|less|like|wise)$/, [""]],
];

/** The shortest words that count as the first and the second half of a compound. */
const MIN_HALVES = [4, 3] as const;
const MAX_AFFIXES = 2;

/** Whether a word is a known one with regular affixes, or two known ones run together. */
export function isDerived(word: string, affixes = MAX_AFFIXES): boolean {
  if (affixes === 0) return false;
  return stemsOf(word).some((stem) => isWord(stem) || isDerived(stem, affixes - 1));
}

export function isCompound(word: string): boolean {
  for (let at: number = MIN_HALVES[0]; at <= word.length - MIN_HALVES[1]; at++) {
    if (isWord(word.slice(0, at)) && isWord(word.slice(at))) return true;
  }
  return false;
}

function stemsOf(word: string): string[] {
  const stems = ENDINGS.flatMap(([ending, olds]) =>
    ending.test(word) ? olds.map((old) => word.replace(ending, old)) : [],
  );
  return [...stems, word.replace(PREFIX, "")].filter((stem) => stem !== word && stem.length > 2);
}
