import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";

/** The documents that a PATH stands for: a file, a repository or a folder of repositories. */
export function discoverDocuments(path: string): string[] {
  if (path === "-" || !statSync(path).isDirectory()) return [path];
  const own = documentOf(path);
  if (own) return [own];
  return readdirSync(path)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .flatMap((entry) => documentOf(join(path, entry)) ?? []);
}

function documentOf(folder: string): string | undefined {
  const name = basename(resolve(folder));
  const path = join(folder, `${name}.html`);
  return /^srfi-\d+$/.test(name) && existsSync(path) ? path : undefined;
}
