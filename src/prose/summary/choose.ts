// Picks the sentence that best says what a name does.
import type { Block } from "../tree.js";
import { BY_PLACE, ownClause, withReferent } from "./clauses.js";
import { ownAlternative } from "./narrow.js";
import { type Place, Rank, rankOf } from "./rank.js";
import { finished, oneLine, type Sentence, sentencesOf } from "./sentences.js";
import { withSequel } from "./sequel.js";
import { isAmong, mentions, openingNames, type Subject } from "./subject.js";
import { capitalized } from "./voice.js";

export interface Choice {
  text: string;
  rank: number;
}

/** What a name does is said before this many sentences have passed, or not at all. */
const MAX_SENTENCES = 60;

/** A sentence with no subject can be the summary among this many. */
const OPENING = 8;

/** Most descriptions open so, and need no weighing. */
const PLAIN =
  /^(?:Returns?|Creates?|Constructs?) (?:#[tf]|the|an?) (?!un|.*follow)(?:\S+ ){3}.*\.$/;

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
    const first = sentenceAt(0);
    if (first && first.label === undefined && subject.names.length === 1 && PLAIN.test(first.text))
      return { text: first.text, rank: Rank.own };
    const [best, at] = bestOf(sentenceAt, subject);
    const equivalent = (best?.rank ?? Rank.none) < Rank.related && equivalentIn(blocks, subject);
    if (equivalent) return { text: `Equivalent to ${equivalent}.`, rank: Rank.related };
    if (!best) return undefined;
    const next = (step: number): Sentence | undefined => {
      const sentence = sentenceAt(at + 1 + step);
      if (!sentence || isOfSibling(sentence.text, subject)) return undefined;
      return { ...sentence, text: ownAlternative(sentence.text, subject) ?? sentence.text };
    };
    return { ...best, text: withSequel(best.text, next) };
  };
}

/** A description may open with nothing but the code that the name stands for. */
function equivalentIn([first]: readonly Block[], { name, names }: Subject): string | undefined {
  const code = first?.type === "code" && names.length === 1 ? oneLine(first.children) : "";
  return /^\(lambda .{0,100}\)$/.test(code) && !mentions(code, name) ? code : undefined;
}

function bestOf(
  sentenceAt: (index: number) => Sentence | undefined,
  subject: Subject,
): [best: Choice | undefined, at: number] {
  const { name, names } = subject;
  let best: Choice | undefined;
  let bestAt = 0;
  let isOnSibling = false;
  for (let index = 0; index < MAX_SENTENCES; index++) {
    const rank = best?.rank ?? Rank.none;
    // The first name of an entry is what its text opens with. A later sentence on it adds a detail.
    if (rank >= Rank.late || (rank >= Rank.group && name === names[0])) break;
    const sentence = sentenceAt(index);
    if (!sentence) break;
    const isNamed = mentions(sentence.text, name) || BY_PLACE.test(sentence.text);
    // What follows a sentence about a sibling goes on about it.
    if (isNamed || /^These /.test(sentence.text)) isOnSibling = false;
    else isOnSibling ||= isOfSibling(sentence.text, subject);
    const isOfItself = rank <= Rank.related && index < OPENING && OF_ITSELF.test(sentence.text);
    if (!isNamed && (isOnSibling || (rank >= Rank.related && !isOfItself))) continue;
    const place = placeOf(index, rank, index - bestAt);
    const choice = assess(sentence, subject, isOfItself && place === "later" ? "second" : place);
    if (
      choice.rank > rank &&
      (rank < Rank.group || (choice.rank >= Rank.late && SETS_APART.test(choice.text)))
    )
      [best, bestAt] = [choice, index];
  }
  return [best, bestAt];
}

const OF_ITSELF = /^This (?:procedure|function|macro|form) (?!is (?:then )?\S+ed )/;

function placeOf(index: number, bestRank: number, sinceBest: number): Place {
  if (index === 0) return "first";
  if (index >= OPENING || bestRank > Rank.vague) return "later";
  return bestRank < Rank.around ? "opening" : sinceBest <= 2 ? "second" : "later";
}

/** A later sentence that is worth more than what the names have in common. */
const SETS_APART =
  /\b(?:variants?|same|similar|like|instead|identical|equivalent|linear|except|(?:returns|computes|produces) (?:the|#t|true|two))\b/;

function isOfSibling(text: string, { name, names }: Subject): boolean {
  const spoken = names.length > 1 ? openingNames(text, isAmong(names)).names : [];
  return spoken.length > 0 && !spoken.includes(name.toLowerCase());
}

const CONNECTIVE =
  /^(?:similarly|likewise|that is|finally|conversely|specifically|conceptually|otherwise(?= this)),? /i;

const PREAMBLE =
  /^It (?=(?!is|has)[a-z]+s )|^(?:It is|Is) (?=like|similar|equivalent|the same)|^An? \S+ expression is evaluated as follows: /;

function assess(sentence: Sentence, subject: Subject, place: Place): Choice {
  const whole = sentence.text.replace(CONNECTIVE, "").replace(/^They /, "These ");
  const text = ownClause(whole, subject) ?? whole;
  let rank = rankOf({ ...sentence, text }, subject, place);
  if (rank === Rank.none) return { text, rank };
  const isEarly = place === "first" || place === "opening";
  const narrowed =
    rank >= (isEarly ? Rank.vague : Rank.group) ? ownAlternative(text, subject) : undefined;
  if (narrowed !== undefined) rank = Rank.own;
  const mayBeDetail = place === "second" || (place === "later" && subject.names.length === 1);
  if (
    rank === Rank.own &&
    mayBeDetail &&
    !/^(?:\S+ )?(?:returns|creates) (?!an? \w+\.)/i.test(text)
  )
    rank = Rank.late;
  const told = withReferent((narrowed ?? text).replace(PREAMBLE, ""), subject);
  return { text: finished({ ...sentence, text: withCapital(told, subject) }), rank };
}

/** A name keeps its spelling, even at the start of a sentence. */
function withCapital(text: string, { names, parameters }: Subject): string {
  const [first = ""] = text.split(/[ ,]/, 1);
  const isName =
    names.includes(first) || parameters.includes(first) || text.startsWith(" =", first.length);
  return isName || !/^[a-z]+$/.test(first) ? text : capitalized(text);
}
