// Scheme's names have a vocabulary of their own, which someone who is searching may not know.
import { wordsIn } from "./terms.js";

const SIGNS: [sign: RegExp, meaning: string][] = [
  [/->/, "convert turn"],
  [/\?$/, "check"],
  [/!$/, "in place"],
  [/-set!$/, "insert put store"],
];

const WORDS = new Map([
  ["add", "push insert"],
  ["adjoin", "add insert"],
  ["alist", "association list"],
  ["any", "exists"],
  ["append", "concatenate join"],
  ["args", "command line"],
  ["assoc", "look up association"],
  ["assume", "assert"],
  ["back", "end"],
  ["car", "first head"],
  ["cdr", "rest tail"],
  ["clear", "empty"],
  ["concatenate", "append flatten join"],
  ["cons", "prepend"],
  ["contains", "member find"],
  ["delete", "remove"],
  ["downcase", "lower case"],
  ["drop", "skip"],
  ["dups", "duplicates"],
  ["each", "iterate"],
  ["ephemeron", "weak"],
  ["every", "all"],
  ["filter", "keep select"],
  ["fold", "reduce accumulate"],
  ["guard", "catch"],
  ["handler", "catch"],
  ["index", "position find"],
  ["ior", "inclusive or"],
  ["iota", "consecutive numbers"],
  ["length", "size number"],
  ["make", "create new"],
  ["max", "largest maximum"],
  ["min", "smallest minimum"],
  ["null", "empty"],
  ["parameter", "dynamic"],
  ["parameterize", "dynamic bind"],
  ["partition", "split"],
  ["ref", "get nth look up lookup"],
  ["remove", "delete pop"],
  ["size", "length number"],
  ["span", "split"],
  ["sqrt", "square root"],
  ["symlink", "symbolic link"],
  ["tabulate", "generate"],
  ["take", "first"],
  ["temp", "temporary"],
  ["unbox", "get box"],
  ["unfold", "generate"],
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
