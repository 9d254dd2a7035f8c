// From a PATH to the documents that it stands for.
import { readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { SrfidocError } from "../model/error.js";
import { documentsIn, REPOSITORY_NAME } from "./repository.js";

/** The editor's own repositories, whose pages are not documents. */
const SUPPORT_FOLDERS = new Set(["srfi-common", "srfi-template"]);

export function isSupportFolder(path: string): boolean {
  return SUPPORT_FOLDERS.has(basename(resolve(path)));
}

/**
 * The documents of a file, a repository or a folder of repositories, in order of number. A file is
 * taken as it is, whatever its name.
 */
export function discoverDocuments(path: string): string[] {
  if (path === "-" || !statSync(path).isDirectory()) return [path];
  const own = documentsIn(path);
  if (own.length > 0 && REPOSITORY_NAME.test(basename(resolve(path)))) return own;

  const folders = subfoldersOf(path);
  const isCollection = own.length === 0 || folders.some((name) => REPOSITORY_NAME.test(name));
  const documents = isCollection ? [...documentsBelow(path, folders), ...own] : own;
  if (documents.length > 0) return withoutCopies(documents);
  throw new SrfidocError(
    "no SRFI document in this folder (expected srfi-N.html, a draft in HTML, Markdown or wiki text, " +
      "or repositories that hold one)",
  );
}

/** The `srfi-N` folders by number, and then the others by name. */
function subfoldersOf(path: string): string[] {
  const numberOf = (name: string): number =>
    Number(REPOSITORY_NAME.exec(name)?.[1] ?? Number.MAX_SAFE_INTEGER);
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() || entry.isSymbolicLink())
    .map(({ name }) => name)
    .filter((name) => !name.startsWith(".") && !SUPPORT_FOLDERS.has(name))
    .sort()
    .sort((a, b) => numberOf(a) - numberOf(b));
}

function documentsBelow(path: string, folders: string[]): string[] {
  return folders.flatMap((name) => {
    try {
      return documentsIn(join(path, name));
    } catch {
      // A repository that can't be listed stays in, so that reading it names the cause.
      return REPOSITORY_NAME.test(name) ? [join(path, name, `${name}.html`)] : [];
    }
  });
}

/** Keeps the first document of each number, so that a second clone doesn't count twice. */
function withoutCopies(documents: string[]): string[] {
  const seen = new Set<string>();
  return documents.filter((path) => {
    const key = /^srfi-\d+(?=\.\w+$)/i.exec(basename(path))?.[0].toLowerCase() ?? path;
    return !seen.has(key) && seen.add(key);
  });
}
