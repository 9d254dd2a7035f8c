import type { Line } from "../../page/page.js";
import { matchesIn } from "../matches.js";

export interface Sentence {
  line: Line;
  text: string;
  /** Where it starts in the line's text. */
  start: number;
}

/** A name may open a sentence in small letters, so only known abbreviations don't end one. */
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|cf|vs|resp)|\.)\.\)? (?=\S)/g;

export function sentencesOf(line: Line): Sentence[] {
  const ends = matchesIn(line.text, SENTENCE_END).map((end) => end.index + end[0].length);
  return [0, ...ends].map((start, index) => ({
    line,
    text: line.text.slice(start, ends[index]).trimEnd(),
    start,
  }));
}

/** The words of a text that could be names, without the punctuation of the sentence. */
export function wordsIn(text: string): string[] {
  return text
    .split(/[\s(),;"“”‘’]+/)
    .map((word) => word.replace(/(?<=[^.:])[.:]$/, ""))
    .filter((word) => word !== "");
}
