// What a typist may have meant by a word, one slip away or two.
import { editDistance } from "../../signature/near-miss.js";
import { wordsStartingWith } from "./dictionary.js";

/** `shape`: two letters swapped, or one doubled or not. These hardly ever make a real word. */
export type Slip = "shape" | "lost" | "extra" | "other";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/** Letters that stand together here are side by side on a keyboard, or sound alike. */
const CONFUSED = "qwertyuiop asdfghjkl zxcvbnm aeaiaoau eieoeu iyiu ou csctsz dt ck bp";

/** What each slip may have been made in, given the letters before a place and those after it. */
const UNDONE: Record<Slip, (head: string, tail: string) => string[]> = {
  shape: (head, tail) => {
    const [previous, own] = [head.slice(-1), tail.charAt(0)];
    const swapped = head.slice(0, -1) + own + previous + tail.slice(1);
    return [head + previous + tail, own === previous ? head + tail.slice(1) : swapped];
  },
  lost: (head, tail) => LETTERS.map((letter) => head + letter + tail),
  extra: (head, tail) => [head + tail.slice(1)],
  other: (head, tail) => {
    const own = tail.charAt(0);
    return LETTERS.filter(
      (letter) =>
        own !== "" && (CONFUSED.includes(own + letter) || CONFUSED.includes(letter + own)),
    ).map((letter) => head + letter + tail.slice(1));
  },
};

/** The strings that one slip turns into `word`. Its first letter is right, unless it was swapped. */
export function undo(slip: Slip, word: string): string[] {
  return [...word].flatMap((_, at) => UNDONE[slip](word.slice(0, at + 1), word.slice(at + 1)));
}

/** The words that are two slips from a long word, and that start and end as it does. */
export function distantCorrectionsOf(word: string): string[] {
  const ending = word.slice(-2);
  return wordsStartingWith(word.slice(0, 2)).filter(
    (each) => each.endsWith(ending) && editDistance(word, each, 2) <= 2,
  );
}
