import { type Dirent, existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { loadIfReadable } from "../../read/load-if-readable.js";
import { REPOSITORY_NAME } from "../../read/repository.js";
import type { Repository } from "../repository.js";

/** Libraries and spec files lie near the top, as in `lib/srfi/146/hash.sld`. */
const MAX_DEPTH = 3;

/** The files around a document. A folder of HTML files alone is a copy, and no repository. */
export function openRepository(documentPath: string): Repository | undefined {
  if (documentPath === "-") return undefined;
  const folder = dirname(documentPath);
  const names = entriesOf(folder).map(({ name }) => name);
  if (names.every((name) => /\.x?html?$/i.test(name))) return undefined;
  // A draft may lie anywhere, and all that is under a home folder is not its implementation.
  const isOwnFolder = names.includes(".git") || REPOSITORY_NAME.test(basename(resolve(folder)));
  const depth = isOwnFolder ? MAX_DEPTH : 0;
  return {
    isShared: !isOwnFolder,
    exists: (path) => existsSync(join(folder, path)),
    sources: (pattern) =>
      filesUnder(folder, depth, pattern).flatMap((path) => loadIfReadable(path) ?? []),
    load: loadIfReadable,
  };
}

function filesUnder(folder: string, depth: number, pattern: RegExp): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return pattern.test(entry.name) ? [path] : [];
    const isSkipped = depth === 0 || entry.name.startsWith(".") || entry.name === "node_modules";
    return isSkipped ? [] : filesUnder(path, depth - 1, pattern);
  });
}

/** What lies around a document only adds checks, so a folder that cannot be read is empty. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
