// Moves files into the collection, all of them or none.
import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { naming } from "../output/status.js";

export interface Folders {
  /** The collection. */
  folder: string;
  /** Holds the new files. */
  fresh: string;
  /** Takes the old ones, until all is done. */
  aside: string;
}

export function applyChanges(
  { folder, fresh, aside }: Folders,
  incoming: readonly string[],
  outgoing: readonly string[],
): void {
  const moves: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    mkdirSync(dirname(to), { recursive: true });
    renameSync(from, to);
    moves.push([from, to]);
  };
  try {
    for (const path of outgoing) move(join(folder, path), join(aside, path));
    for (const path of incoming) {
      const target = join(folder, path);
      naming(`cannot write ${target}`, () => {
        if (existsSync(target)) move(target, join(aside, path));
        move(join(fresh, path), target);
      });
    }
  } catch (error) {
    for (const [from, to] of moves.reverse()) renameSync(to, from);
    removeEmptyFolders(folder, incoming);
    throw error;
  }
  removeEmptyFolders(folder, outgoing);
}

function removeEmptyFolders(root: string, files: readonly string[]): void {
  for (const file of files) {
    for (let folder = dirname(file); folder !== "."; folder = dirname(folder)) {
      const path = join(root, folder);
      if (!existsSync(path)) continue;
      if (readdirSync(path).length > 0) break;
      rmdirSync(path);
    }
  }
}
