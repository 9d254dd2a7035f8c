// Picks the sentence that best says what a name does.
import type { Block } from "../tree.js";
import { ownAlternative, ownClause } from "./narrow.js";
import { type Place, Rank, rankOf } from "./rank.js";
import { finished, type Sentence, sentencesOf } from "./sentences.js";
import { openingNames, type Subject } from "./subject.js";

export interface Choice {
  text: string;
  rank: number;
}

/** What a name does is said before this many sentences have passed, or not at all. */
const MAX_SENTENCES = 60;

/** A sentence with no subject can be the summary among this many. */
const OPENING = 8;

/** Gives each name's sentence from one description, which is split once and only as far as needed. */
export function createChooser(blocks: readonly Block[]): (subject: Subject) => Choice | undefined {
  const source = sentencesOf(blocks);
  const known: Sentence[] = [];
  const sentenceAt = (index: number): Sentence | undefined => {
    const next = index === known.length ? source.next() : undefined;
    if (next && !next.done) known.push(next.value);
    return known[index];
  };

  return (subject) => {
    let best: Choice | undefined;
    let bestAt = 0;
    for (let index = 0; index < MAX_SENTENCES && best?.rank !== Rank.own; index++) {
      const sentence = sentenceAt(index);
      if (!sentence) break;
      const isOpening = (best?.rank ?? Rank.none) <= Rank.around && index < OPENING;
      const choice = assess(
        sentence,
        subject,
        index === 0 ? "first" : isOpening ? "opening" : "later",
      );
      if (choice.rank > (best?.rank ?? Rank.none) && !(best && yieldsTo(choice, best, subject)))
        [best, bestAt] = [choice, index];
    }
    return best && ONLY_ANNOUNCES.test(best.text)
      ? withSequel(best, sentenceAt(bestAt + 1), subject)
      : best;
  };
}

/** It tells how many results there are, or of what type, and leaves the rest to the next sentence. */
const ONLY_ANNOUNCES =
  /^(?:This |This procedure )?returns? (?:(?:two|three) [\w-]+(?:[:,] an? [\w -]{1,50})?|an? (?:new |newly allocated )?(?:\S+-element )?[\w-]+)\.$/i;

function withSequel(opening: Choice, next: Sentence | undefined, subject: Subject): Choice {
  if (!next?.isWhole || rankOf(next, subject, "later") === Rank.none) return opening;
  const sequel = finished(next).replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());
  return { ...opening, text: `${opening.text.slice(0, -1)}; ${sequel}` };
}

/** The first name of an entry is what its text opens with. A later sentence on it adds a detail. */
function yieldsTo(later: Choice, earlier: Choice, { name, names }: Subject): boolean {
  return earlier.rank === Rank.shared && (name === names[0] || !COMPARES.test(later.text));
}

const COMPARES = /\b(?:variants?|same|similar|like|instead|equivalent|identical|linear|except)\b/;

const CONNECTIVE =
  /^(?:similarly|likewise|that is|finally|conversely|specifically|otherwise(?= this)),? /i;

function assess(sentence: Sentence, subject: Subject, place: Place): Choice {
  const whole = sentence.text.replace(CONNECTIVE, "").replace(/^They /, "These ");
  const text = ownClause(whole, subject) ?? whole;
  const rank = rankOf({ ...sentence, text }, subject, place);
  const narrowed =
    rank >= Rank.vague && rank < Rank.own ? ownAlternative(text, subject) : undefined;
  return {
    text: finished({ ...sentence, text: capitalized(narrowed ?? text, subject) }),
    rank: narrowed === undefined ? rank : Rank.own,
  };
}

/** A name keeps its spelling, even at the start of a sentence. */
function capitalized(text: string, { names, parameters }: Subject): string {
  const [first = ""] = text.split(/[ ,]/, 1);
  const isName = (word: string): boolean => names.includes(word) || parameters.includes(word);
  if (!/^[a-z]+$/.test(first) || (isName(first) && openingNames(text, isName).names.length > 0))
    return text;
  return text.charAt(0).toUpperCase() + text.slice(1);
}
