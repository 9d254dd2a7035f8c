// Ranks definitions against a query. The command line and the site's pages both run this, so it
// uses nothing of Node or of the browser.
import { type Candidate, type Hit, wordRanker } from "./by-words.js";
import type { Glossary } from "./glossary.js";
import type { ProseIndex } from "./prose-index.js";
import { STATUS } from "./weights.js";

/** How a name holds the text. Lower is better. */
const Fit = { whole: 0, start: 1, word: 2, partOfWord: 3, none: 4 };

/** Makes the function that gives the definitions that answer a query, best first. */
export function ranker(
  index: ProseIndex,
  candidates: readonly Candidate[],
  glossary: Glossary,
): (query: string) => Hit[] {
  const byWords = wordRanker(index, candidates, glossary);
  return (query) => {
    const text = query.trim().toLowerCase();
    const hits = byWords(text);
    return text === "" || /\s/.test(text) ? hits : namesFirst(hits, candidates, text);
  };
}

/** One word is most likely a name or a piece of one, and its signs count. */
function namesFirst(hits: readonly Hit[], candidates: readonly Candidate[], text: string): Hit[] {
  const places = new Map(hits.map(({ id }, place) => [id, place]));
  const named: { id: number; fit: number; weight: number; place: number }[] = [];
  candidates.forEach(({ name, status }, id) => {
    const fit = fitOf(name.toLowerCase(), text);
    const place = places.get(id) ?? hits.length;
    if (fit === Fit.none && !hits[place]?.isInName) return;
    named.push({ id, fit, weight: STATUS[status ?? "unknown"], place });
  });
  named.sort(
    (a, b) => a.fit - b.fit || b.weight - a.weight || (a.fit === Fit.whole ? 0 : a.place - b.place),
  );
  const ids = new Set(named.map(({ id }) => id));
  return [
    ...named.map(({ id }) => ({ id, isInName: true })),
    ...hits.filter(({ id }) => !ids.has(id)),
  ];
}

function fitOf(name: string, text: string): number {
  const at = name.indexOf(text);
  if (at < 0) return Fit.none;
  if (at === 0) return name === text ? Fit.whole : Fit.start;
  return /^[a-z]{2}/.test(name.slice(at - 1)) ? Fit.partOfWord : Fit.word;
}
