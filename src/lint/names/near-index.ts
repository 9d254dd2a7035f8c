// Finds the names that are near a given one, without a comparison with each.
import { nearestName } from "../../signature/near-miss.js";

/** Among this few, a search of all is quick, and it allows more than one slip. */
const FEW = 200;

/** Gives the names that are within one slip of a name, and some that are within two. */
export function createNearIndex(names: Iterable<string>): (name: string) => string[] {
  const byKey = new Map<string, string[]>();
  for (const name of names) {
    for (const key of keysOf(name)) if (!byKey.get(key)?.push(name)) byKey.set(key, [name]);
  }
  return (name) => [...new Set(keysOf(name).flatMap((key) => byKey.get(key) ?? []))];
}

/** `nearestName` among `names`, in a time that does not grow with their number. */
export function createNearestFinder(
  names: readonly string[],
): (name: string) => string | undefined {
  let near: ((name: string) => string[]) | undefined;
  return (name) =>
    nearestName(name, names.length <= FEW ? names : (near ??= createNearIndex(names))(name));
}

/** Two names that are a slip apart are the same once each has lost at most a letter. */
function keysOf(name: string): string[] {
  const lower = name.slice(0, 100).toLowerCase();
  return [lower, ...Array.from(lower, (_, at) => lower.slice(0, at) + lower.slice(at + 1))];
}
