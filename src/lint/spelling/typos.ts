// The words of the dictionary that a typist's one slip turns into a given word.
import { editDistance } from "../../signature/near-miss.js";
import { isWord, wordsStartingWith } from "./dictionary.js";

export interface Correction {
  meant: string;
  /** `shape`: two letters swapped, or one doubled or not. These hardly ever make a real word. */
  slip: "shape" | "lost" | "extra" | "other";
}

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** Keys that are side by side, and letters that sound alike. */
const CONFUSED = ["qwertyuiop", "asdfghjkl", "zxcvbnm", "aeaiaoaueieoeuiyiuoucsctszdtckbp"].join(
  " ",
);

/** Likeliest first. The first letter is taken as right, unless it changed places. */
export function correctionsOf(word: string): Correction[] {
  const found: Record<Correction["slip"], string[]> = { shape: [], lost: [], extra: [], other: [] };
  for (let at = 1; at <= word.length; at++) {
    const [head, previous, own] = [word.slice(0, at), word.charAt(at - 1), word.charAt(at)];
    const rest = word.slice(at + 1);
    for (const letter of LETTERS) {
      found[letter === previous ? "shape" : "lost"].push(head + letter + own + rest);
      if (own && (CONFUSED.includes(own + letter) || CONFUSED.includes(letter + own)))
        found.other.push(head + letter + rest);
    }
    if (own === "") break;
    found.shape.push(head.slice(0, -1) + own + previous + rest);
    found[own === previous ? "shape" : "extra"].push(head + rest);
  }
  return (["shape", "lost", "extra", "other"] as const).flatMap((slip) =>
    found[slip].filter(isWord).map((meant) => ({ meant, slip })),
  );
}

/** The words that are two slips from a long word, and that start and end as it does. */
export function distantCorrectionsOf(word: string): string[] {
  const ending = word.slice(-2);
  return wordsStartingWith(word.slice(0, 2)).filter(
    (each) => each.endsWith(ending) && editDistance(word, each, 2) <= 2,
  );
}
