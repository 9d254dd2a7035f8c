// What a query asks for, in the words that names are made of.
import { groupBy } from "../../model/group-by.js";
import { words } from "../../model/words.js";
import type { Glossary } from "./glossary.js";
import { isStopWord, stemOf, wordsIn } from "./terms.js";
import { MENTION, TERM } from "./weights.js";

export interface Term {
  word: string;
  stem: string;
  weight: number;
  isStop: boolean;
  /** The last word may be half typed. */
  isOpen: boolean;
}

/** The terms from `start` up to `end` say a word of a name. */
export interface Mention {
  start: number;
  end: number;
  strength: number;
  /** False where they say it through the glossary. */
  isLiteral: boolean;
}

export interface Question {
  terms: Term[];
  /** By the word that is said. */
  mentions: Map<string, Mention[]>;
}

const ARTICLES = words("a an the");
/** These join nothing at the end of a query, as in "bitwise and". */
const OPERATORS = words("and if or");
/** Words that fit almost any procedure. */
const VAGUE_WORDS = words(`about all already another between but certain current data each element
  elements existing function get given item items its matching multiple my n new object objects one
  other out particular predicate procedure return returns satisfies satisfy scheme several single
  something specific than them thing things together two up use using value values when`);
/** Words that only say what sort of procedure is wanted. */
const FRAMING_WORDS = words("build check create make");
const LEAD_IN = /^how (?:(?:do|can) (?:i|you)|to) (?=\S)/;
/** "Is it empty" asks for a predicate, as "check whether it is empty" does. */
const YES_OR_NO = /^(?:is|are|does|do|has) /;

/** Makes the reader of queries about names that are made of the `vocabulary`. */
export function questionReader(
  vocabulary: readonly string[],
  glossary: Glossary,
): (query: string) => Question {
  // Stemming keeps the first letter, so few words need it for any one query.
  const wordsBy = groupBy(vocabulary, (word) => word[0]);
  const phrasesBy = groupBy(glossary, ([, phrase]) => phrase[0]);

  const known = new Map<string, string>();
  const stemOfKnown = (word: string): string => {
    if (!known.has(word)) known.set(word, stemOf(word));
    return known.get(word) ?? word;
  };

  function* mentionsAt(terms: Term[], start: number): Generator<Mention & { word: string }> {
    const { word: said, stem, isStop, isOpen } = terms[start] as Term;
    const literal = { start, end: start + 1, isLiteral: true };
    for (const word of wordsBy.get(said[0]) ?? []) {
      if (stemOfKnown(word) === stem) {
        const isSame = said === word || said === `${word}s`;
        yield { ...literal, word, strength: isStop ? MENTION.stop : isSame ? 1 : MENTION.stem };
      } else if (isOpen && word.startsWith(said)) {
        yield { ...literal, word, strength: MENTION.prefix };
      }
    }
    for (const [word, phrase] of phrasesBy.get(said[0]) ?? []) {
      const stems = phrase.split(" ").map(stemOfKnown);
      if (stems.some((each, step) => terms[start + step]?.stem !== each)) continue;
      const strength = stems.length > 1 ? MENTION.phrase : isStop ? MENTION.stop : MENTION.synonym;
      yield { start, end: start + stems.length, isLiteral: false, word, strength };
    }
  }

  return (query) => {
    const terms = termsOf(query);
    const mentions = terms.flatMap((_, start) => [...mentionsAt(terms, start)]);
    return { terms, mentions: groupBy(mentions, ({ word }) => word) };
  };
}

export function termsOf(query: string): Term[] {
  const asked = wordsIn(
    query.trim().toLowerCase().replace(LEAD_IN, "").replace(YES_OR_NO, "check $&"),
  );
  const tells = asked.some((word) => !isStopWord(word));
  // What comes after "of", "with" or "by" matters less than what comes before.
  let emphasis = 1;
  return asked
    .filter((word) => !(tells && ARTICLES.has(word)))
    .map((word, at, { length }) => {
      const isLast = at === length - 1;
      const isStop = tells && isStopWord(word) && !(isLast && OPERATORS.has(word));
      const isOpen = isLast && !isStop;
      const weight = emphasis * weightOf(word, at, isStop);
      if (isStop && at > 0) emphasis *= TERM.laterPhrase;
      return { word, stem: stemOf(word), weight, isStop, isOpen };
    });
}

function weightOf(word: string, at: number, isStop: boolean): number {
  if (FRAMING_WORDS.has(word)) return TERM.framing;
  if (isStop) return TERM.stop;
  if (VAGUE_WORDS.has(word)) return TERM.vague;
  return at === 0 ? TERM.first : 1;
}
