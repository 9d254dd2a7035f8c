// Tells a misspelling from a word that the dictionary merely lacks.
import { isCompound, isDerived } from "./derived.js";
import { isProperName, isWord } from "./dictionary.js";
import { type Correction, correctionsOf, distantCorrectionsOf } from "./typos.js";

/** What a text says of its own words, which are in lower case. */
export interface Usage {
  count(word: string): number;
  /** Whether it is part of a name in code, or the author has listed it. */
  isOwn(word: string): boolean;
}

export interface Misspelling {
  index: number;
  word: string;
  meant: string;
}

/** A word used more often than this is meant. */
const MAX_USES = 3;
const MAX_LENGTH = 24;

/** From these lengths, few words are a slip apart by chance. */
const TELLING_LENGTH: Record<Correction["slip"], number> = {
  shape: 5,
  lost: 7,
  extra: 7,
  other: 8,
};

const LONG_WORD = 8;

/** A shorter word must be close to one that the text uses this often. */
const COMMON = 3;

/** Letters alone, with prose punctuation around them: no part of a name, a path or an address. */
const PROSE_WORD =
  /(?<=(?:^|[\s(—–]|(?<![^\s(])[a-z]{2,20}-))[A-Za-z][a-z]{2,}(?=-[a-z]{2,20}[\s,.]|(?:['’]s)?[.,;:)]{0,3}(?:[\s—–]|$))/g;

const QUOTATION =
  /“[^“”]{1,400}”|(?<![^\s(])(?:"[^"]{1,400}"|``[^`]{1,400}?''|[‘'`][^\s‘’'`]{1,40}[’'])/g;

/** Gives the misspellings in a stretch of prose. */
export function createSpeller(usage: Usage): (prose: string) => Misspelling[] {
  return (prose) => {
    const found: Misspelling[] = [];
    let unquoted: string | undefined;
    for (const { 0: word, index } of prose.matchAll(PROSE_WORD)) {
      const lower = word.toLowerCase();
      const meant = meantBy(lower, usage);
      if (meant === undefined) continue;
      unquoted ??= prose.replace(QUOTATION, ({ length }) => '"'.repeat(length));
      if (unquoted[index] === '"') continue;
      if (word === lower) found.push({ index, word, meant });
      else if (opensSentence(prose, index, word) && usage.count(meant) > 0)
        found.push({ index, word, meant: word.charAt(0) + meant.slice(1) });
    }
    return found;
  };
}

/** Any other word with a capital is taken for a name. */
function opensSentence(prose: string, index: number, word: string): boolean {
  const isFirst = /(?:^|[a-z)]{2}[.?!] +)$/.test(prose.slice(Math.max(index - 8, 0), index));
  return isFirst && word.length > 5 && /^,? [a-z]/.test(prose.slice(index + word.length));
}

function meantBy(word: string, usage: Usage): string | undefined {
  const uses = usage.count(word);
  if (uses > MAX_USES || word.length > MAX_LENGTH || isWord(word) || usage.isOwn(word))
    return undefined;
  if (isProperName(word)) return undefined;
  const isCoined = isDerived(word) || isCompound(word);
  const [near] = correctionsOf(word)
    .filter(({ meant }) => !isInflection(word, meant))
    .filter((each) => !isCoined || isMisformed(word, each))
    .filter(({ meant, slip }) => {
      const isCommon =
        usage.count(meant) >= COMMON * uses &&
        (word.length > 4 || slip === "shape" || (word.length === 4 && slip === "other"));
      return isCommon || word.length >= TELLING_LENGTH[slip];
    })
    .sort((a, b) => Math.sign(usage.count(b.meant)) - Math.sign(usage.count(a.meant)));
  if (near || isCoined || word.length < LONG_WORD) return near?.meant;
  return distantCorrectionsOf(word).find(
    (meant) => uses === 1 && (usage.count(meant) > 0 || lacksSyllable(word, meant)),
  );
}

function lacksSyllable(word: string, meant: string): boolean {
  return [...word].some((_, at) => meant.slice(0, at) + meant.slice(at + 2) === word);
}

/** The dictionary may have only `convoluted` of `convolute`, and no `schemey` for `scheme`. */
function isInflection(word: string, meant: string): boolean {
  return (
    meant === `${word}d` || meant === `${word}s` || (word === `${meant}y` && meant.endsWith("e"))
  );
}

/** A coinage such as `occured` or `refering`, where English has a form of its own. */
function isMisformed(word: string, { meant, slip }: Correction): boolean {
  if (word.replace(/nse$/, "nce") === meant) return true;
  return (
    slip === "shape" &&
    word.length > 6 &&
    meant.length >= word.length &&
    meant.slice(0, 3) === word.slice(0, 3)
  );
}

export function describeMisspelling({ word, meant }: Misspelling): string {
  return `\`${word}\` is not in the dictionary; did you mean \`${meant}\`?`;
}
