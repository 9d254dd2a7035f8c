// The ways in which a name gets miswritten.
import { editDistance } from "../../signature/near-miss.js";
import { createNearIndex } from "./near-index.js";

export type Slip =
  /** One word of the name is mistyped, as `word`. */
  | { kind: "letters"; word: string; meantWord: string }
  /** Other marks between or after the words; another order; a word lost or added. */
  | { kind: "marks" | "order" | "inner-word" | "outer-word" };

export interface NearMiss {
  meant: string;
  slip: Slip;
}

interface SplitName {
  name: string;
  words: string[];
  /** What is left without the words. */
  marks: string;
}

/** Shorter words are too close to each other: `u8` and `s8`, `min` and `max`. */
const MIN_WORD = 3;
/** From this length, a word is still known with two letters wrong. */
const LONG_WORD = 8;
/** In a larger group, only the names within a letter or two are compared. */
const MAX_COMPARED = 100;

/** Gives the one of `names` that a name is a slip for. Mistyped letters are the likeliest. */
export function createSlipFinder(names: readonly string[]): (name: string) => NearMiss | undefined {
  const groups = new Map<string, SplitName[]>();
  for (const name of names.map(splitName)) {
    for (const key of keysOf(name)) if (!groups.get(key)?.push(name)) groups.set(key, [name]);
  }
  let near: ((name: string) => string[]) | undefined;
  return (name) => {
    const written = splitName(name);
    const misses = keysOf(written)
      .flatMap((key) => {
        const group = groups.get(key) ?? [];
        if (group.length <= MAX_COMPARED) return group;
        return (near ??= createNearIndex(names))(name).map(splitName);
      })
      .flatMap((meant) => {
        const slip = slipBetween(written, meant);
        return slip ? { meant: meant.name, slip } : [];
      });
    return misses.find(({ slip }) => !slip.kind.endsWith("word")) ?? misses[0];
  };
}

function splitName(name: string): SplitName {
  return { name, words: name.match(/[a-z\d]+/g) ?? [], marks: name.replace(/[a-z\d]+/g, " ") };
}

/** A name has one of these in common with each of its slips, so that few need be compared. */
function keysOf({ name, words }: SplitName): string[] {
  if (words.length === 1) return [`1 ${name[0]}`, `= ${words[0]}`];
  const withoutOne = words.map((_, index) => words.toSpliced(index, 1).join("-"));
  return [...withoutOne, words.toSorted().join(), words.join("-"), `= ${words.join("")}`];
}

function slipBetween(written: SplitName, meant: SplitName): Slip | undefined {
  const [ours, theirs] = [written.words, meant.words];
  if (ours.join("") === theirs.join("")) {
    return (ours.length > 1 || written.name === `${meant.name}!`) &&
      written.name[0] === meant.name[0]
      ? { kind: "marks" }
      : undefined;
  }
  if (ours.length !== theirs.length) {
    return ours.length > theirs.length ? extraWord(written, meant) : extraWord(meant, written);
  }
  if (written.marks !== meant.marks) return undefined;
  const [index, ...others] = ours.flatMap((word, at) => (word === theirs[at] ? [] : at));
  if (index !== undefined && others.length === 0) {
    const [word = "", meantWord = ""] = [ours[index], theirs[index]];
    return isMistyped(word, meantWord, ours.length)
      ? { kind: "letters", word, meantWord }
      : undefined;
  }
  // The words around the arrow of a conversion make another name when they change places.
  const isShuffle =
    ours.toSorted().join() === theirs.toSorted().join() && !written.marks.includes(">");
  return isShuffle ? { kind: "order" } : undefined;
}

function extraWord(longer: SplitName, shorter: SplitName): Slip | undefined {
  const index = longer.words.findIndex(
    (word, at) => longer.name.replace(at === 0 ? `${word}-` : `-${word}`, "") === shorter.name,
  );
  if ((longer.words[index] ?? "").length < 2) return undefined;
  if (index > 0 && index < shorter.words.length) return { kind: "inner-word" };
  return index >= 0 && shorter.words.length > 1 ? { kind: "outer-word" } : undefined;
}

function isMistyped(word: string, meant: string, wordCount: number): boolean {
  if (/\d/.test(word + meant) || Math.max(word.length, meant.length) < MIN_WORD) return false;
  const hasSameEnds = word[0] === meant[0] && word.at(-1) === meant.at(-1);
  // Alone, a word with another letter at either end, or a new one within, is another name.
  if (wordCount === 1 && (word.length < 6 || !hasSameEnds)) return false;
  if (wordCount === 1 && [...word].some((letter) => !meant.includes(letter))) return false;
  const limit = meant.length >= LONG_WORD && hasSameEnds ? 2 : 1;
  return editDistance(word, meant, limit) <= limit;
}
