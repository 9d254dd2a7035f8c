// How much the text about each definition speaks of a word.
import MiniSearch, { type AsPlainObject, type Options } from "minisearch";
import { type Term, termsOf } from "./question.js";
import { isStopWord, LETTER, stemOf, wordsIn } from "./terms.js";
import { BLEND, FIELD } from "./weights.js";

export interface Prose {
  /** The words of its document's title that say what the name leaves out. */
  topic: string;
  summary: string;
  /** Its title, heading and parameters. */
  context: string;
  description: string;
}

export type ProseIndex = MiniSearch<Prose & { id: number }>;

export interface Evidence {
  /** For each definition, from 0 for no mention to about 1. */
  strengths: Float32Array;
  /** How many definitions have the word. */
  count: number;
}

/** Fewer letters start so many words that a search would lag behind the keys. */
const SHORTEST_PREFIX = 3;
/** The length of a text plays no part, so an index may leave out the words that nobody asks for. */
const BM25 = { k: 1.2, b: 0, d: 0.5 };

function indexOptions(tokenize: (text: string) => string[]): Options {
  const stems = new Map<string, string | null>();
  return {
    fields: Object.keys(FIELD),
    tokenize,
    processTerm(word) {
      let stem = stems.get(word);
      if (stem === undefined) stems.set(word, (stem = isStopWord(word) ? null : stemOf(word)));
      return stem;
    },
    searchOptions: { bm25: BM25, tokenize: (stem) => [stem], processTerm: (stem) => stem },
  };
}

/** Given the one query that it will serve, the index is quicker to make, and ranks the same. */
export function buildIndex(definitions: readonly Prose[], query?: string): ProseIndex {
  const index = new MiniSearch(indexOptions(query === undefined ? wordsIn : finderOf(query)));
  for (const [id, each] of definitions.entries()) index.add({ ...each, id });
  return index;
}

/** Finds the words of a text that may have the stem of a word of the query. */
function finderOf(query: string): (text: string) => string[] {
  const starts = termsOf(query).flatMap(({ stem, isStop }) =>
    // A stem may end otherwise than its word, but starts the same.
    isStop ? [] : stem.slice(0, Math.max(stem.length - 2, 1)),
  );
  if (starts.length === 0) return () => [];
  const pattern = new RegExp(`(?<!${LETTER})(?:${starts.join("|")})${LETTER}*`, "g");
  return (text) => text.toLowerCase().match(pattern) ?? [];
}

export function loadIndex(stored: AsPlainObject): ProseIndex {
  return MiniSearch.loadJS(stored, indexOptions(wordsIn));
}

/** A last word that no text holds is taken for the start of one. */
export function evidenceOf(index: ProseIndex, { stem, isStop, isOpen }: Term): Evidence {
  if (isStop) return { strengths: new Float32Array(index.documentCount), count: 0 };
  const whole = lookUp(index, stem, false);
  return whole.count === 0 && isOpen && stem.length >= SHORTEST_PREFIX
    ? lookUp(index, stem, true)
    : whole;
}

function lookUp(index: ProseIndex, stem: string, prefix: boolean): Evidence {
  const strengths = new Float32Array(index.documentCount);
  let count = 0;
  for (const [field, weight] of Object.entries(FIELD)) {
    const results = index.search(stem, { fields: [field], prefix });
    const best = results[0]?.score ?? 1;
    for (const { id, score } of results as { id: number; score: number }[]) {
      const before = strengths[id] ?? 0;
      if (before === 0) count++;
      strengths[id] = blend(before, weight * (score / best) ** BLEND.prosePower);
    }
  }
  return { strengths, count };
}

/** The strength of two pieces of evidence for one word. */
export const blend = (a: number, b: number): number =>
  Math.max(a, b) + BLEND.second * Math.min(a, b);
