// From text to the terms that are indexed and searched for.
import { stemmer } from "stemmer";
import { words } from "../../model/words.js";

/** Scheme has names such as `and`, `if` and `for-each`, so these are dropped from prose alone. */
const STOP_WORDS = new Set(
  words(`a an and are as at be by can do does for from how i if in into is it its of on onto or over some
    that the their then there these this through to what whether which will with`),
);

export const LETTER = "[a-z\\d\\u00c0-\\u1fff]";
const WORD = new RegExp(`${LETTER}+`, "g");

export const wordsIn = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

export const isStopWord = (word: string): boolean => STOP_WORDS.has(word);

export const stemOf = (word: string): string => stemmer(word);

/** The words of a query that tell something, or all of them if none does. */
export function queryWords(query: string): string[] {
  const all = [...new Set(wordsIn(query))];
  const telling = all.filter((word) => !isStopWord(word));
  return telling.length > 0 ? telling : all;
}

/** Whether `text` has each word of the query, or a longer one that starts with it. */
export function hasWords(text: string, query: string): boolean {
  const stems = wordsIn(text).map(stemOf);
  const wanted = queryWords(query).map(stemOf);
  return wanted.length > 0 && wanted.every((word) => stems.some((stem) => stem.startsWith(word)));
}
