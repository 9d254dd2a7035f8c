// Tells a misspelling from a word that the dictionary merely lacks.
import { isCompound, isDerived } from "./derived.js";
import { isProperName, isWord } from "./dictionary.js";
import { distantCorrectionsOf, type Slip, undo } from "./typos.js";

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

/**
 * Likeliest first. From the length `telling`, few words are such a slip apart by chance. From the
 * length `least`, it takes a meant word that is common in the text.
 */
const SLIPS: { slip: Slip; least: number; telling: number }[] = [
  { slip: "shape", least: 3, telling: 5 },
  { slip: "lost", least: 5, telling: 7 },
  { slip: "extra", least: 5, telling: 7 },
  { slip: "other", least: 5, telling: 8 },
];

/** From this length, a word is still known after two slips. */
const LONG_WORD = 8;

/** From this length, a syllable too many seldom makes another word. */
const VERY_LONG_WORD = 12;

/** A common word is used this many times as often as the doubtful one. */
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
  if (uses > MAX_USES || word.length > MAX_LENGTH || isKnown(word) || usage.isOwn(word))
    return undefined;
  if (isDerived(word) || isCompound(word)) return properFormOf(word);

  const near = SLIPS.flatMap(({ slip, least, telling }) =>
    (word.length < least ? [] : undo(slip, word)).filter(
      (meant) =>
        (word.length >= telling || usage.count(meant) >= COMMON * uses) &&
        isWord(meant) &&
        !isInflection(word, meant),
    ),
  );
  if (near.length > 0) return near.find((meant) => usage.count(meant) > 0) ?? near[0];
  if (word.length < LONG_WORD || uses > 1) return undefined;
  return distantCorrectionsOf(word).find(
    (meant) =>
      usage.count(meant) > 0 ||
      lacksSyllable(word, meant) ||
      (word.length >= VERY_LONG_WORD && lacksSyllable(meant, word)),
  );
}

function isKnown(word: string): boolean {
  // Plain text shows a variable with its subscript as `listj`.
  return (
    isWord(word) || isProperName(word) || (/[ijk]$|[^e]n$/.test(word) && isWord(word.slice(0, -1)))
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

/** The form that English has for what looks like a coinage, such as `occured` or `presense`. */
function properFormOf(word: string): string | undefined {
  if (word.length <= 6) return undefined;
  return [...undo("shape", word), word.replace(/nse$/, "nce")].find(
    (meant) => meant.length >= word.length && meant.startsWith(word.slice(0, 3)) && isWord(meant),
  );
}

export function describeMisspelling({ word, meant }: Misspelling): string {
  return `\`${word}\` is not in the dictionary; did you mean \`${meant}\`?`;
}
