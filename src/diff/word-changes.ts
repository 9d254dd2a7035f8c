import { diffArrays } from "diff";

/** One place where the words of a description changed, with a few unchanged ones around it. */
export interface WordChange {
  before: string;
  removed: string;
  added: string;
  after: string;
}

const CONTEXT_WORDS = 3;
const MOST_WORDS = 24;
/** Past this many edited words, or this share of them, a description counts as rewritten. */
const REWRITTEN = { words: 400, share: 0.6 };

/** Undefined where so much changed that the places would tell nothing. */
export function wordChanges(old: string, current: string): WordChange[] | undefined {
  const [oldWords, newWords] = [old.match(/\S+/g) ?? [], current.match(/\S+/g) ?? []];
  const allowed = Math.ceil((oldWords.length + newWords.length) * REWRITTEN.share);
  const maxEditLength = Math.min(allowed, REWRITTEN.words);
  const parts = diffArrays(oldWords, newWords, { maxEditLength });
  if (!parts) return undefined;

  const places: Record<keyof WordChange, string[]>[] = [];
  let same: string[] = [];
  for (const { value, added, removed } of parts) {
    let place = places.at(-1);
    if (!added && !removed) {
      same = value;
      if (place) place.after = value.slice(0, CONTEXT_WORDS);
      continue;
    }
    if (!place || same.length > CONTEXT_WORDS) {
      place = { before: same.slice(-CONTEXT_WORDS), removed: [], added: [], after: [] };
      places.push(place);
    } else {
      // Changes that lie close together read better as one.
      place.removed.push(...same);
      place.added.push(...same);
      place.after = [];
    }
    same = [];
    place[added ? "added" : "removed"].push(...value);
  }
  return places.map(({ before, removed, added, after }) => ({
    before: before.join(" "),
    removed: shortened(removed),
    added: shortened(added),
    after: after.join(" "),
  }));
}

function shortened(words: readonly string[]): string {
  return words.slice(0, MOST_WORDS).join(" ") + (words.length > MOST_WORDS ? " …" : "");
}
