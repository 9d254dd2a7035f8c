// Ranks definitions against a query. The command line and the site's pages both run this, so it
// uses nothing of Node or of the browser.
import MiniSearch, { type AsPlainObject, type Options, type SearchResult } from "minisearch";
import type { Status } from "../../model/metadata.js";
import { glossOf } from "./glossary.js";
import { isStopWord, queryWords, stemOf, wordsIn } from "./terms.js";

/** What ranking needs of a definition, beside the index. */
export interface Candidate {
  name: string;
  status: Status | null;
}

export interface Searchable extends Candidate {
  summary: string;
  description: string;
  /** The title of its document and the heading above it. */
  context: string;
}

export interface Hit {
  /** Its place among the definitions that were indexed. */
  id: number;
  isInName: boolean;
}

type Indexed = Searchable & { id: number; gloss: string };

export type SearchIndex = MiniSearch<Indexed>;

const FIELD_WEIGHTS = { name: 2, gloss: 2, summary: 0.7, description: 0.25, context: 1 };
const STATUS_WEIGHTS = { final: 1, draft: 0.9, unknown: 0.9, withdrawn: 0.6 };
/** Of two names with the words of a query, the one that says nothing else is meant. */
const EXACTNESS_WEIGHT = 1.5;

/** A definition that lacks a word of the query is kept if it has this share of the best score. */
const LEAST_SHARE = 0.25;
/** Fewer letters start so many words that a search would lag behind the keys. */
const SHORTEST_PREFIX = 3;
/** How much a word counts that only starts with the last word of a query. */
const PREFIX_WEIGHT = 0.2;

function indexOptions(keeps: (word: string) => boolean): Options<Indexed> {
  const stems = new Map<string, string | null>();
  return {
    fields: Object.keys(FIELD_WEIGHTS),
    tokenize: wordsIn,
    processTerm(word, field) {
      let stem = stems.get(word);
      if (stem === undefined) stems.set(word, (stem = keeps(word) ? stemOf(word) : null));
      return stem !== null && (field === "name" || !isStopWord(word)) ? stem : null;
    },
  };
}

/** Given the one query that it will serve, the index is quicker to make, and ranks the same. */
export function buildIndex(definitions: readonly Searchable[], query?: string): SearchIndex {
  // A stem may end otherwise than its word, but starts the same.
  const starts = query === undefined ? [""] : queryWords(query).map(startOf);
  const index = new MiniSearch(indexOptions((word) => starts.some((at) => word.startsWith(at))));
  for (const [id, each] of definitions.entries()) {
    index.add({ ...each, id, gloss: glossOf(each.name) });
  }
  return index;
}

function startOf(word: string): string {
  const stem = stemOf(word);
  return stem.slice(0, Math.max(stem.length - 2, 1));
}

export function loadIndex(stored: AsPlainObject): SearchIndex {
  return MiniSearch.loadJS(
    stored,
    indexOptions(() => true),
  );
}

/** The definitions that answer a query, best first. */
export function rank(index: SearchIndex, candidates: readonly Candidate[], query: string): Hit[] {
  const text = query.trim().toLowerCase();
  const scored = byWords(index, candidates, text);
  if (text === "" || /\s/.test(text)) return scored;

  // One word is most likely a name or a piece of one, and its signs count.
  const places = new Map(scored.map(({ id }, place) => [id, place]));
  const named = candidates
    .map(({ name, status }, id) => ({ id, status, fit: fitOf(name.toLowerCase(), text) }))
    .filter(({ id, fit }) => fit !== Fit.none || scored[places.get(id) ?? -1]?.isInName)
    .sort(
      (a, b) =>
        a.fit - b.fit ||
        weightOf(b) - weightOf(a) ||
        (a.fit === Fit.whole ? 0 : (places.get(a.id) ?? 1e9) - (places.get(b.id) ?? 1e9)),
    );
  const ids = new Set(named.map(({ id }) => id));
  return [
    ...named.map(({ id }) => ({ id, isInName: true })),
    ...scored.filter(({ id }) => !ids.has(id)),
  ];
}

/** How a name holds the text. Lower is better. */
const Fit = { whole: 0, start: 1, word: 2, partOfWord: 3, none: 4 };

function fitOf(name: string, text: string): number {
  const at = name.indexOf(text);
  if (at < 0) return Fit.none;
  if (at === 0) return name === text ? Fit.whole : Fit.start;
  return /^[a-z]{2}/.test(name.slice(at - 1)) ? Fit.partOfWord : Fit.word;
}

const weightOf = ({ status }: Pick<Candidate, "status">): number =>
  STATUS_WEIGHTS[status ?? "unknown"];

function byWords(index: SearchIndex, candidates: readonly Candidate[], query: string): Hit[] {
  const words = queryWords(query);
  const results = index.search(query, {
    tokenize: () => words,
    processTerm: stemOf,
    // The last word may be half typed.
    prefix: (term, at) => at === words.length - 1 && term.length >= SHORTEST_PREFIX,
    weights: { prefix: PREFIX_WEIGHT, fuzzy: 0 },
    boost: FIELD_WEIGHTS,
  });
  const wanted = new Set(words.map(stemOf)).size;
  const scored = results.map((result) => {
    const candidate = candidates[result.id as number] as Candidate;
    const share = termsIn(result, "name", "gloss") / (wordsIn(candidate.name).length || 1);
    return {
      id: result.id as number,
      isInName: termsIn(result, "name") >= wanted,
      hasAll: result.queryTerms.length >= wanted,
      score:
        result.score *
        weightOf(candidate) *
        (1 + EXACTNESS_WEIGHT * Math.min(share, 1)) *
        result.queryTerms.length,
    };
  });
  scored.sort((a, b) => b.score - a.score || a.id - b.id);
  const least = (scored[0]?.score ?? 0) * LEAST_SHARE;
  return scored.filter(({ hasAll, score }) => hasAll || score >= least);
}

function termsIn({ match }: SearchResult, ...fields: string[]): number {
  return Object.values(match).filter((where) => fields.some((each) => where.includes(each))).length;
}
