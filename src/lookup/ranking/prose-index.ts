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
  /** The definitions that have the word. */
  ids: number[];
}

/** Fewer letters start so many words that a search would lag behind the keys. */
const SHORTEST_PREFIX = 3;
/** The length of a text plays no part, so an index may leave out the words that nobody asks for. */
const BM25 = { k: 1.2, b: 0, d: 0.5 };

function indexOptions(keeps: (stem: string) => boolean = () => true): Options {
  const stems = new Map<string, string | null>();
  return {
    fields: Object.keys(FIELD),
    tokenize: wordsIn,
    processTerm(word) {
      if (!stems.has(word)) {
        const stem = stemOf(word);
        stems.set(word, keeps(stem) && !isStopWord(word) ? stem : null);
      }
      return stems.get(word);
    },
    searchOptions: { bm25: BM25, processTerm: (stem) => stem },
  };
}

/** Leaves out all but the words that a query can ask for, and the texts that have none of them. */
function optionsFor(query: string): Options {
  const stems = termsOf(query).flatMap(({ stem, isStop }) => (isStop ? [] : stem));
  // The last letters of a stem may not be those of its word: "copy" has the stem "copi".
  const starts = stems.map((stem) => stem.replace(/(?<=.)(?:i|l?e?)$/, ""));
  const pattern = new RegExp(`(?<!${LETTER})(?:${starts.join("|")})${LETTER}*`, "gi");
  return {
    ...indexOptions((stem) => stems.some((each) => stem.startsWith(each))),
    // MiniSearch passes over a field that is undefined, though its types don't say so.
    extractField: (prose: Record<string, string>, field) =>
      (field === "id" ? prose.id : prose[field]?.match(pattern)?.join(" ")) as string,
  };
}

/** Given the one query that it will serve, the index is quicker to make, and ranks the same. */
export function buildIndex(definitions: readonly Prose[], query?: string): ProseIndex {
  const index = new MiniSearch(query === undefined ? indexOptions() : optionsFor(query));
  for (const [id, { topic, summary, context, description }] of definitions.entries()) {
    index.add({ id, topic, summary, context, description });
  }
  return index;
}

export function loadIndex(stored: AsPlainObject): ProseIndex {
  return MiniSearch.loadJS(stored, indexOptions());
}

/** Makes the function that looks up each term of a query. */
export function evidenceFinder(index: ProseIndex): (terms: readonly Term[]) => Evidence[] {
  const none: Evidence = { strengths: new Float32Array(index.documentCount), ids: [] };
  // While a query is typed, only its last word is new.
  let last = new Map<string, Evidence>();
  return (terms) => {
    const before = last;
    last = new Map();
    return terms.map(({ stem, isStop, isOpen }) => {
      if (isStop) return none;
      const whole = last.get(stem) ?? before.get(stem) ?? lookUp(index, stem, false);
      last.set(stem, whole);
      // A last word that no text holds is taken for the start of one.
      const isStart = isOpen && whole.ids.length === 0 && stem.length >= SHORTEST_PREFIX;
      return isStart ? lookUp(index, stem, true) : whole;
    });
  };
}

function lookUp(index: ProseIndex, stem: string, prefix: boolean): Evidence {
  const strengths = new Float32Array(index.documentCount);
  const ids: number[] = [];
  for (const [field, weight] of Object.entries(FIELD)) {
    const results = index.search(stem, { fields: [field], prefix });
    const best = results[0]?.score ?? 1;
    for (const { id, score } of results as { id: number; score: number }[]) {
      const before = strengths[id] ?? 0;
      if (before === 0) ids.push(id);
      strengths[id] = blend(before, weight * (score / best) ** BLEND.prosePower);
    }
  }
  return { strengths, ids };
}

/** The strength of two pieces of evidence for one word. */
export const blend = (a: number, b: number): number =>
  Math.max(a, b) + BLEND.second * Math.min(a, b);
