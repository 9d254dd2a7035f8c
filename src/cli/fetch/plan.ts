// Which files may change. One is ours only while it holds what we wrote.
import { createHash } from "node:crypto";
import { lstatSync, readFileSync, type Stats } from "node:fs";
import { join, posix } from "node:path";

/** Paths from the collection's folder. */
export interface Changes {
  added: string[];
  updated: string[];
  removed: string[];
  edited: string[];
  /** Folders that are git clones or links, or files that stand in a folder's place. */
  clones: string[];
}

export function planChanges(
  folder: string,
  fresh: string,
  paths: readonly string[],
  fetched: ReadonlyMap<string, string>,
): { changes: Changes; files: Map<string, string> } {
  const changes: Changes = { added: [], updated: [], removed: [], edited: [], clones: [] };
  const files = new Map<string, string>();
  const isOurs = createFolderTest(folder, changes.clones);
  const wanted = new Set(paths);
  for (const path of new Set([...paths, ...fetched.keys()])) {
    if (!isOurs(posix.dirname(path))) continue;
    const before = fetched.get(path);
    const now = stateOf(join(folder, path));
    const after = wanted.has(path) ? stateOf(join(fresh, path)) : undefined;
    if (now !== after && now !== before && now !== undefined) {
      // The old sum is kept, so that the file is ours again if the edit is undone.
      if (before !== undefined) files.set(path, before);
      if (after !== undefined) changes.edited.push(path);
      continue;
    }
    if (after !== undefined) files.set(path, after);
    if (now === after) continue;
    changes[now === undefined ? "added" : after === undefined ? "removed" : "updated"].push(path);
  }
  return { changes, files };
}

/** Tells whether we may write in a folder, and notes in `refused` the outermost that we may not. */
function createFolderTest(root: string, refused: string[]): (folder: string) => boolean {
  const known = new Map([[".", true]]);
  return function isOurs(folder): boolean {
    let verdict = known.get(folder);
    if (verdict !== undefined) return verdict;
    verdict = isOurs(posix.dirname(folder));
    const stats = verdict ? statsOf(join(root, folder)) : undefined;
    if (stats && (!stats.isDirectory() || statsOf(join(root, folder, ".git")))) {
      refused.push(folder);
      verdict = false;
    }
    known.set(folder, verdict);
    return verdict;
  };
}

const statsOf = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });

/** A file's sum. Undefined where nothing is there. */
function stateOf(path: string): string | undefined {
  const stats = statsOf(path);
  if (!stats?.isFile()) return stats && "not a file";
  return createHash("sha256").update(readFileSync(path)).digest("hex");
}
