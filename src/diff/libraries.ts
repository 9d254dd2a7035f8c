// Whether a program can still import a name from where it did.
import { isImportable, librariesOf } from "../model/binding.js";
import type { Definition } from "../model/definition.js";
import { libraryKey } from "../model/library-name.js";
import type { Effect } from "./parameters.js";

export function libraryEffect(
  old: Definition,
  current: Definition,
  sameSrfi: boolean,
): Effect | undefined {
  if (isImportable(old) !== isImportable(current)) {
    const breaking = isImportable(old);
    return { breaking, message: breaking ? "is no longer exported" : "is now exported" };
  }
  const [before, after] = [librariesOf(old), librariesOf(current)];
  // Between two SRFIs every library differs, which is no news.
  if (!sameSrfi || before.length === 0 || after.length === 0) return undefined;
  const [lost, gained] = [without(before, after), without(after, before)];
  if (lost && gained) return { breaking: true, message: `moved from ${lost} to ${gained}` };
  if (lost) return { breaking: true, message: `is no longer in ${lost}` };
  return gained ? { breaking: false, message: `is now also in ${gained}` } : undefined;
}

function without(libraries: readonly string[], others: readonly string[]): string {
  const keys = new Set(others.map(libraryKey));
  return libraries.filter((library) => !keys.has(libraryKey(library))).join(" and ");
}
