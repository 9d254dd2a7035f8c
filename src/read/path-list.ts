// Tidies a list of paths, as a shell gives it.
import { resolve } from "node:path";
import { isSupportFolder } from "./discover.js";
import { fileIdentity } from "./identity.js";

/** The shell's `~/srfi/*` takes in the editor's folders too. */
export function withoutSupportFolders(paths: readonly string[]): readonly string[] {
  return paths.every(isSupportFolder) ? paths : paths.filter((path) => !isSupportFolder(path));
}

/** Each file once, under the first of its names. */
export function withoutRepeats(files: readonly string[]): string[] {
  const seen = new Set<string>();
  return files.filter((file) => {
    const key = fileIdentity(file) ?? resolve(file);
    return !seen.has(key) && seen.add(key);
  });
}
