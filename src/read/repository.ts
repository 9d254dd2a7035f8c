// Which of the files in one folder is the document.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, parse, resolve } from "node:path";
import { readBytes } from "./bytes.js";

export const REPOSITORY_NAME = /^srfi-(\d+)$/i;

/** In order of preference: where a document has a Markdown source, the HTML is what is published. */
const EXTENSIONS = [".html", ".htm", ".xhtml", ".md", ".markdown", ".svnwiki", ".wiki"];
/** Files that are the draft only where no other is. */
const LAST_RESORTS = /^(?:readme|index|srfi-template)$/i;
/** `name-1.3`, an old draft that is kept for the record. */
const OLD_DRAFT = /-\d+\.\d+$/;

/** A draft has two of these headings. A landing page or a README has the abstract at most. */
const DRAFT_HEADINGS = ["abstract", "rationale", "specification"].map(
  (title) =>
    new RegExp(
      String.raw`(?:<h[1-6][^<>]{0,200}>(?:<[^<>]{0,200}>|[\s\d.]){0,200}|^[#=]{1,6} [ \d.]{0,9})` +
        String.raw`${title}\b|^${title} {0,9}(?:\r\n?|\n)[-=]{2}`,
      "im",
    ),
);

/** The documents that lie directly in `folder`: one in a repository, more in a folder of copies. */
export function documentsIn(folder: string): string[] {
  const name = basename(resolve(folder));
  const usual = join(folder, `${name}.html`);
  if (REPOSITORY_NAME.test(name) && existsSync(usual)) return [usual];
  if (name === "srfi-common") return [];

  const files = pagesIn(folder);
  const pathsWhere = (test: (stem: string) => boolean): string[] =>
    [...files].filter(([stem]) => test(stem)).map(([, file]) => join(folder, file));
  const choices = [
    () => pathsWhere((stem) => REPOSITORY_NAME.test(stem) && stem === name),
    () => pathsWhere((stem) => REPOSITORY_NAME.test(stem)),
    () => pathsWhere((stem) => !LAST_RESORTS.test(stem) && !OLD_DRAFT.test(stem)).filter(isDraft),
    () => pathsWhere((stem) => LAST_RESORTS.test(stem)).filter(isDraft),
  ];
  for (const choose of choices) {
    const documents = choose();
    if (documents.length > 0) return documents;
  }
  return [];
}

/** The HTML, Markdown and wiki files of a folder, by their names without the extension. */
function pagesIn(folder: string): Map<string, string> {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith("."))
    .map((entry) => parse(entry.name));
  const pages = new Map<string, string>();
  for (const extension of EXTENSIONS) {
    for (const { name, ext, base } of names) {
      if (ext.toLowerCase() === extension && !pages.has(name)) pages.set(name, base);
    }
  }
  const padded = (stem: string): string => stem.replace(/\d+/g, (n) => n.padStart(8, "0"));
  return new Map([...pages].sort(([a], [b]) => (padded(a) < padded(b) ? -1 : 1)));
}

function isDraft(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false;
    // The headings are ASCII, which this reading keeps in every encoding, UTF-16 too.
    const text = readBytes(path).toString("latin1").replaceAll("\0", "");
    return DRAFT_HEADINGS.filter((heading) => heading.test(text)).length >= 2;
  } catch {
    return false;
  }
}

/**
 * The SRFI repository that `folder` is or lies in, as a path from `folder`. A folder above counts
 * only where it has a repository's name or is a git repository, since stray copies lie anywhere.
 */
export function enclosingRepository(folder: string): string | undefined {
  for (let path = folder; ; path = join(path, "..")) {
    const absolute = resolve(path);
    const isRoot = REPOSITORY_NAME.test(basename(absolute)) || existsSync(join(path, ".git"));
    if ((isRoot || path === folder) && documentsIn(path).length > 0) return path;
    if (isRoot || dirname(absolute) === absolute) return undefined;
  }
}
