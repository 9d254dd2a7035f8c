// A name is made of words, and prose that is about it tends to use them.
import { once } from "../../model/once.js";

const WORD = /[a-z]+|\d+|->|[<>=]+|!/g;

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** For each name, the words that tell it from the others. */
export const contrastsOf = once((names: readonly string[]): Map<string, string[]> => {
  const all = names.map(wordsOf);
  const common = all[0]?.filter((word) => all.every((words) => words.includes(word))) ?? [];
  return new Map(
    names.map((name, index) => [name, all[index]?.filter((word) => !common.includes(word)) ?? []]),
  );
});

/** How prose says what names abbreviate. */
const SPELLINGS: [words: string, prose: RegExp][] = [
  ["=", /^(?!.* or ).*\b(?:equal|same)\b/],
  ["<", /^(?!.*(?: or |non)).*\b(?:less|increasing|proper subset)\b/],
  [">", /^(?!.*(?: or |non)).*\b(?:greater|decreasing|proper superset)\b/],
  ["<=", /less.* or equal|non-?decreasing|(?<!proper )subset/],
  [">=", /greater.* or equal|non-?increasing|(?<!proper )superset/],
  ["ci", /case-insensitiv|ignoring case|fold-?case|case-fold/],
  ["ref get", /\b(?:retriev|get|fetch)/],
  ["set", /\bstor(?:e|es|ing)\b/],
  ["xor", /\b(?:symmetric|exclusive)/],
  ["upcase", /\b(?:raise|upper)/],
  ["downcase", /\blower/],
  ["foldcase", /case-fold/],
  ["remove break skip until unless", /\b(?:not|false)\b/],
  ["right reverse", /\b(?:right|last|reverse|back(?:ward)?|decreasing|suffix|trailing)/],
  ["every all", /\b(?:every|all)\b/],
  ["u", /\bunsigned/],
  ["s", /\bsigned/],
  ["32", /\bsingle\b/],
  ["64", /\bdouble\b/],
];
const SPELLING_OF = new Map(
  SPELLINGS.flatMap(([words, prose]) => words.split(" ").map((word) => [word, prose] as const)),
);

/** The same word, but for an ending or a prefix: `max` and "maximum", `list` and "sublist". */
function isAkin(word: string, other: string): boolean {
  const [short, long] = word.length < other.length ? [word, other] : [other, word];
  if (short.length < 3 || (short.length === 3 && short !== word)) return word === other;
  return long.startsWith(short.slice(0, 5)) || (short.length > 3 && long.endsWith(short));
}

/** Gives how strongly `phrase` uses some words: two for each that it has, one for each that is akin. */
export function echoIn(phrase: string): (words: readonly string[]) => number {
  const lower = phrase.toLowerCase();
  const used = wordsOf(lower);
  const echoOf = (word: string): number => {
    if (used.includes(word) || SPELLING_OF.get(word)?.test(lower)) return 2;
    return used.some((each) => isAkin(word, each)) ? 1 : 0;
  };
  return (words) => words.reduce((sum, word) => sum + echoOf(word), 0);
}
