// Which known name a mistyped one was meant to be.
import { identifierKey } from "../sexp/lexical.js";

/** Longer names are never near misses, which bounds the cost of a comparison. */
const MAX_LENGTH = 100;

/** How many slips a name may hold and still be recognised: short names allow few. */
function allowedSlips(name: string): number {
  if (name.length < 3) return 0;
  if (name.length < 8) return 1;
  return name.length < 16 ? 2 : 3;
}

/**
 * The insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`.
 * Gives `limit + 1` as soon as more than `limit` are certain.
 */
export function editDistance(a: string, b: string, limit = Infinity): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= b.length; column++) {
      const isSwap = row > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const cost = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + Number(a[row - 1] !== b[column - 1]),
        isSwap ? (older[column - 2] as number) + 1 : Infinity,
      );
      current.push(cost);
      least = Math.min(least, cost);
    }
    if (least > limit) return limit + 1;
    [older, previous] = [previous, current];
  }
  return Math.min(previous[b.length] as number, limit + 1);
}

/**
 * The candidates that `name` may be a slip for, nearest first, and never `name` itself. Case is
 * free, and the right words in the wrong order (`ref-vector`) count as one slip.
 */
export function nearMisses(
  name: string,
  candidates: Iterable<string>,
  limit = allowedSlips(name),
): string[] {
  if (name.length > MAX_LENGTH) return [];
  const wanted = fold(name);
  const wantedWords = sortedWords(wanted);
  const found = new Map<string, number>();
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const folded = fold(candidate);
    const isShuffle = folded.length === wanted.length && sortedWords(folded) === wantedWords;
    const distance = Math.min(editDistance(wanted, folded, limit), isShuffle ? 1 : Infinity);
    if (distance <= limit) found.set(candidate, distance);
  }
  return [...found].sort((a, b) => a[1] - b[1]).map(([candidate]) => candidate);
}

export function nearestName(
  name: string,
  candidates: Iterable<string>,
  limit?: number,
): string | undefined {
  return nearMisses(name, candidates, limit)[0];
}

function fold(name: string): string {
  return identifierKey(name).toLowerCase();
}

/** The arrow of a conversion has a direction, so it does not part words. */
function sortedWords(name: string): string {
  return name
    .split(/-(?!>)/)
    .sort()
    .join("-");
}
