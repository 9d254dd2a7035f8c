// Scheme's names have a vocabulary of their own, which someone who is searching may not know.
import { wordsIn } from "./terms.js";

const SIGNS: [sign: RegExp, meaning: string][] = [
  [/->/, "convert turn"],
  [/\?$/, "check"],
];

const WORDS = new Map([
  ["alist", "association list"],
  ["filter", "keep"],
  ["guard", "catch"],
  ["handler", "catch"],
  ["make", "create"],
  ["max", "largest"],
  ["min", "smallest"],
  ["take", "first"],
  ["values", "multiple"],
]);

/** What the signs and words of a name say in plain English. */
export function glossOf(name: string): string {
  return [
    ...SIGNS.flatMap(([sign, meaning]) => (sign.test(name) ? meaning : [])),
    ...wordsIn(name).flatMap((word) => WORDS.get(word) ?? []),
  ].join(" ");
}
