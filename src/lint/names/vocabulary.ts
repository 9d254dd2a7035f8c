// The names and words that a whole document uses.
import { visibleText } from "../../page/search.js";
import type { Extraction } from "../../extract/extraction.js";
import { Style } from "../../page/page.js";
import { once } from "../../model/once.js";
import { countWords } from "../spelling/count-words.js";
import { type Mention, mentionsIn } from "./mentions.js";

const isNameStyle = (style: number): boolean =>
  (style & (Style.code | Style.link | Style.variable)) !== 0;

const isPlain = (style: number): boolean => !isNameStyle(style);

/** Shorter names are too like each other to be compared, and they are most of all words. */
const LONG_WORD = /[^\s()[\]{}"'`,;|‘’“”—…]{5,}/g;

const HYPHENATED = /(?<![^\s(])\w+-[\w?!*<=>/:-]+/g;

/** Where each long name stands in code style, in italics or as a link; or, with a hyphen, in any type. */
export const mentionsByName = once(({ page }: Extraction): Map<string, Mention[]> => {
  const byName = new Map<string, Mention[]>();
  for (const line of page.lines) {
    const plain = !line.pre && line.text.includes("-") ? mentionsIn(line, isPlain, HYPHENATED) : [];
    for (const mention of mentionsIn(line, isNameStyle, LONG_WORD).concat(plain)) {
      if (!byName.get(mention.name)?.push(mention)) byName.set(mention.name, [mention]);
    }
  }
  return byName;
});

const wordCounts = once(({ page }: Extraction) => countWords(visibleText(page)));

/** How often a run of letters stands in the text, as a word or as a part of a name. */
export function countWord(extraction: Extraction, word: string): number {
  return wordCounts(extraction).get(word) ?? 0;
}
