// The numbers of the ranking. scripts/score-search.js tells what a change to one of them does.

/** What a word of a query counts for, where an ordinary one counts for 1. */
export const TERM = {
  stop: 0.1,
  vague: 0.3,
  framing: 0.4,
  first: 1.25,
  /** A factor for all that follows each word such as "of" or "with". */
  laterPhrase: 0.88,
  /** Flattens the difference between rare words and common ones. */
  rarityPower: 0.65,
};

/** How surely a word of a query says a word of a name, where the same word is 1. */
export const MENTION = { phrase: 1, synonym: 0.83, stem: 0.78, stop: 0.6, prefix: 0.4 };

/** How well prose can answer a word of a query, where a name that holds it is 1. */
export const FIELD = { topic: 0.9, summary: 0.65, description: 0.43, context: 0.38 };

export const BLEND = {
  /** Flattens the differences between texts that hold a word. */
  prosePower: 0.4,
  /** The share of the weaker evidence that is added, where two places hold a word. */
  second: 0.17,
  /** What is left for a word of a name that has already answered another of the query. */
  again: 0.8,
};

/** How much a part of a name narrows its meaning, where an ordinary word is 1. */
export const PART = { type: 1.5, predicate: 0.8, habit: 0.4, mutator: 0.3 };

/** What a name gains or loses, as the logarithm of a factor. */
export const FIT = { unasked: -0.15, direction: 0.15, wrongDirection: -0.25 };

/** How likely a definition is to be wanted, whatever the query. */
export const STATUS = { final: 1, draft: 0.96, unknown: 0.96, withdrawn: 0.87 };
/** A name that many documents define is a well-known one. */
export const HOMES_POWER = 0.08;
