// Scheme's names have a vocabulary of their own, which someone who is searching may not know.
import { wordsIn } from "./terms.js";

const SIGNS: [sign: RegExp, meaning: string][] = [
  [/->/, "convert turn"],
  [/\?$/, "check"],
  [/-set!$/, "insert put store"],
];

const WORDS = new Map([
  ["add", "push insert"],
  ["adjoin", "add insert"],
  ["alist", "association list"],
  ["any", "exists"],
  ["append", "concatenate join"],
  ["assume", "assert"],
  ["back", "end"],
  ["concatenate", "append flatten join"],
  ["contains", "member find"],
  ["count", "number"],
  ["delete", "remove"],
  ["downcase", "lower case"],
  ["drop", "skip"],
  ["each", "iterate"],
  ["every", "all"],
  ["filter", "keep select"],
  ["fold", "reduce accumulate"],
  ["guard", "catch"],
  ["handler", "catch"],
  ["index", "position find"],
  ["ior", "inclusive or"],
  ["length", "size number"],
  ["make", "create new"],
  ["max", "largest maximum"],
  ["min", "smallest minimum"],
  ["null", "empty"],
  ["parameter", "dynamic"],
  ["parameterize", "dynamic bind"],
  ["ref", "get nth lookup"],
  ["remove", "delete pop"],
  ["size", "length number"],
  ["sqrt", "square root"],
  ["symlink", "symbolic link"],
  ["take", "first"],
  ["temp", "temporary"],
  ["unbox", "get box"],
  ["upcase", "upper case"],
  ["values", "multiple"],
  ["walk", "iterate"],
  ["xor", "exclusive or"],
]);

/** What the signs and words of a name say in plain English. */
export function glossOf(name: string): string {
  return [
    ...SIGNS.flatMap(([sign, meaning]) => (sign.test(name) ? meaning : [])),
    ...wordsIn(name).flatMap((word) => WORDS.get(word) ?? []),
  ].join(" ");
}
