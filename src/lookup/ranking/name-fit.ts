// How much of a question a name answers, and how much of the name the question asks for.
import type { Name, Sense } from "./names.js";
import type { Mention, Question, Term } from "./question.js";
import { BLEND, FIT, MENTION } from "./weights.js";

export interface NameFit {
  /** For each term of the question, how surely the name says it. */
  answers: number[];
  /** About 1 for a name that says nothing else, and less the more it says. */
  factor: number;
  /** Whether it holds each word of the question, and not merely a synonym. */
  hasWords: boolean;
}

export function fitOf(name: Name, { terms, mentions }: Question): NameFit {
  const pairs: [Sense, Mention][] = [];
  for (const sense of name.senses) {
    for (const mention of mentions.get(sense.word) ?? []) pairs.push([sense, mention]);
  }
  pairs.sort(([, a], [, b]) => b.strength - a.strength);

  const answers = terms.map(() => 0);
  const askedBy = name.parts.map((): Mention | undefined => undefined);
  for (const [sense, mention] of pairs) {
    // A word of the question accounts for one word of the name: `set` for half of `set-set!`.
    if (!answers.slice(mention.start, mention.end).includes(0)) continue;
    const strength = mention.strength * (askedBy[sense.start] ? BLEND.again : 1);
    for (let at = mention.start; at < mention.end; at++) answers[at] ||= strength;
    for (let at = sense.start; at < sense.end; at++) askedBy[at] ??= mention;
  }
  return {
    answers,
    factor: Math.exp(exactness(name, askedBy) + direction(name, askedBy, terms)),
    hasWords: terms.every(
      ({ isStop }, at) => isStop || pairs.some(([, each]) => each.isLiteral && each.start === at),
    ),
  };
}

type AskedBy = readonly (Mention | undefined)[];

/** Of two names with the words of a query, the one that says nothing else is meant. */
function exactness({ narrowings }: Name, askedBy: AskedBy): number {
  let unasked = 0;
  for (const [at, narrowing] of narrowings.entries()) {
    unasked += narrowing * Math.max(0, 1 - (askedBy[at]?.strength ?? 0) / MENTION.synonym);
  }
  return FIT.unasked * unasked;
}

/** `list->vector` is "list to vector" and "vector from list", and not the other way round. */
function direction({ parts }: Name, askedBy: AskedBy, terms: readonly Term[]): number {
  const arrow = parts.indexOf("->");
  if (arrow < 0) return 0;
  const source = askedBy.slice(0, arrow).findLast(Boolean)?.start;
  const target = askedBy.slice(arrow + 1).find(Boolean)?.start;
  if (source === undefined || target === undefined) return 0;
  const between = terms.slice(Math.min(source, target), Math.max(source, target));
  const has = (pattern: RegExp): boolean => between.some(({ word }) => pattern.test(word));
  const isForward = has(/^(?:to|into|as)$/);
  const isBackward = !isForward && has(/^(?:from|of|over)$/);
  if (source < target === isBackward) return FIT.wrongDirection;
  return isForward || isBackward ? FIT.direction : 0;
}
