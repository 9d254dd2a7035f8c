// Picks the sentence that best says what a name does.
import { once } from "../../model/once.js";
import { leavesOf, textOf } from "../nodes.js";
import type { Block } from "../tree.js";
import { assess, type Choice } from "./assess.js";
import { BY_PLACE, withAntecedent } from "./clauses.js";
import { ownAlternative } from "./narrow.js";
import { type Place, Rank } from "./rank.js";
import { oneLine } from "./pieces.js";
import { finished, type Sentence, sentencesOf } from "./sentences.js";
import { isFirstStep, onlyTakes } from "./awaited.js";
import { type Following, followingFor, inWords, isOfSibling, ownDetail } from "./following.js";
import { followedBy, withSequel } from "./sequel.js";
import { mentions, type Subject } from "./subject.js";
import { inSingular, uncapitalized } from "./voice.js";

/** What a name does is said before this many sentences have passed, or not at all. */
const MAX_SENTENCES = 60;

/** A sentence with no subject can be the summary among this many. */
const OPENING = 8;

/** Nothing that follows adds to it. */
const IS_COMPLETE = /^(?:\S+ ){0,3}[Rr]eturns? the (?!empty |.*\bfollow)/;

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
    const [best, at] = bestOf(blocks, sentenceAt, subject);
    const equivalent = (best?.rank ?? Rank.none) < Rank.related && equivalentIn(blocks, subject);
    if (equivalent) return { text: `Equivalent to ${equivalent}.`, rank: Rank.related };
    if (!best) return undefined;
    if (subject.names.length === 1 && IS_COMPLETE.test(best.text)) return best;
    const telling =
      best.rank === Rank.shared ? differenceIn(sentenceAt(at + 1), subject) : undefined;
    if (telling) {
      const joined = `${best.text.slice(0, -1)}; ${uncapitalized(telling)}`;
      return { text: best.text.endsWith("?") ? telling : joined, rank: Rank.own };
    }
    const after = (place: number): Following =>
      followingFor(subject, (step) => sentenceAt(place + 1 + step));
    const next = after(at);
    const worded = inWords(best.text, next);
    const text = withSequel(worded ?? best.text, subject, worded ? after(at + 1) : next);
    const isOfSeveral = subject.names.length > 1 && best.rank >= Rank.group && text === best.text;
    const detail = isOfSeveral && !mentions(text, subject.name) && ownDetail(next, subject);
    if (detail) return { text: followedBy(inSingular(text), detail), rank: Rank.own };
    if (onlyTakes(text)) return { text, rank: Math.min(best.rank, Rank.vague) };
    if (text === best.text && isFirstStep(text))
      return { text, rank: Math.min(best.rank, Rank.related) };
    // Steps that reach their outcome tell the whole.
    const isAccount =
      text !== best.text && best.rank === Rank.related && subject.names.length === 1;
    return { text, rank: isAccount ? Rank.late : best.rank };
  };
}

/** After a sentence that holds for all the names, the next may tell them apart: "on the left (right)". */
function differenceIn(sentence: Sentence | undefined, subject: Subject): string | undefined {
  if (!sentence?.isWhole || !/\/|respectively|\(right\)/.test(sentence.text)) return undefined;
  const text = isOfSibling(sentence.text, subject)
    ? undefined
    : ownAlternative(sentence.text, subject);
  return text && finished({ ...sentence, text });
}

/** A description may open with nothing but the code that the name stands for. */
function equivalentIn([first]: readonly Block[], { name, names }: Subject): string | undefined {
  const code = first?.type === "code" && names.length === 1 ? oneLine(first.children) : "";
  return /^\(lambda .{0,100}\)$/.test(code) && !mentions(code, name) ? code : undefined;
}

/** The words of the paragraphs, in which a name can be looked for without splitting them. */
const proseOf = once((blocks: readonly Block[]): string =>
  leavesOf(blocks)
    .map(({ type, children }) => (type === "paragraph" ? textOf(children) : ""))
    .join(" ")
    .toLowerCase(),
);

function bestOf(
  blocks: readonly Block[],
  sentenceAt: (index: number) => Sentence | undefined,
  subject: Subject,
): [best: Choice | undefined, at: number] {
  const { name, names } = subject;
  let best: Choice | undefined;
  let bestAt = 0;
  let isOnSibling = false;
  let isEverNamed: boolean | undefined;
  for (let index = 0; index < MAX_SENTENCES; index++) {
    const rank = best?.rank ?? Rank.none;
    // The first name of an entry is what its text opens with. A later sentence on it adds a detail.
    if (rank >= Rank.late || (rank >= Rank.group && name === names[0])) break;
    const mustName = rank >= Rank.group || (index >= OPENING && rank >= Rank.weak);
    if (mustName && !(isEverNamed ??= proseOf(blocks).includes(name.toLowerCase()))) break;
    const sentence = sentenceAt(index);
    if (!sentence) break;
    const { text } = sentence;
    const isNamed = mentions(text, name) || (names.length === 2 && BY_PLACE.test(text));
    if (mustName && !isNamed) continue;
    // What follows a sentence about a sibling goes on about it.
    if (isNamed || text.startsWith("These ")) isOnSibling = false;
    else isOnSibling ||= isOfSibling(text, subject);
    const opensSemantics =
      sentence.label === "semantics" && sentenceAt(index - 1)?.label !== "semantics";
    const place = placeOf(opensSemantics ? 0 : index, rank, index - bestAt);
    const isOfItself = place === "later" && !mustName && OF_ITSELF.test(text);
    if (!isNamed && (isOnSibling || (place === "later" && rank >= Rank.around && !isOfItself)))
      continue;
    if (rank >= Rank.group && !SETS_APART.test(text)) continue;
    const resolved = {
      ...sentence,
      text: withAntecedent(text, sentenceAt(index - 1)?.text, subject),
    };
    const choice = assess(resolved, subject, isOfItself ? "second" : place);
    if (choice.rank > rank && (rank < Rank.group || choice.rank >= Rank.late))
      [best, bestAt] = [choice, index];
  }
  return [best, bestAt];
}

const OF_ITSELF = /^This (?:procedure|function|macro|form|property) (?!is (?:then )?\S+ed )/;

function placeOf(index: number, bestRank: number, sinceBest: number): Place {
  if (index === 0) return "first";
  if (index >= OPENING || bestRank > Rank.vague) return "later";
  return bestRank < Rank.around ? "opening" : sinceBest <= 2 ? "second" : "later";
}

/** A later sentence that is worth more than what the names have in common. */
const SETS_APART =
  /\b(?:variants?|same|similar|like|instead|identical|equivalent|linear|except|(?:returns|computes|produces) (?:the|#t|true|two))\b/;
