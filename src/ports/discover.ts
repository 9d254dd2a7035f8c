// The SRFI libraries among the files of an implementation.
import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Finding } from "../model/finding.js";
import type { Source } from "../read/source.js";
import type { LoadSource } from "../spec/scheme-file.js";
import { findModules, nameFromPath } from "./find-modules.js";
import type { Library } from "./library.js";
import { readNameList } from "./name-list.js";
import { srfiNameOf } from "./srfi-name.js";
import { declaredNames, Tree } from "./tree.js";

const CODE_FILE = /\.(?:scm|sld|sls|ss|stk|rkt|sch|sc)$/i;
const LIST_FILE = /\.(?:txt|names)$/i;
/** Folders of tests, and of what is not the implementation's own. */
const FOREIGN_FOLDER = /^(?:\..*|node_modules|tests?|test-?suite)$/i;

export interface Discovery {
  libraries: Library[];
  /** Of files that seem to hold a library, but are not well-formed. */
  faults: Finding[];
  /** SRFIs that have a file, but no library that could be read. */
  unread: number[];
}

/** The files below a folder, each once, though links may give it many names. */
export function readFolder(folder: string, load: LoadSource): Source[] {
  const seen = new Set([realpathSync(folder)]);
  const paths: string[] = [];
  const links: string[] = [];
  const visit = (path: string, entry: Pick<Dirent, "isDirectory">): void => {
    if (entry.isDirectory()) walk(path);
    else if (CODE_FILE.test(path) || (LIST_FILE.test(path) && numberOfPath(path) !== undefined))
      paths.push(path);
  };
  const isNew = (path: string): boolean => {
    const real = realpathSync(path);
    return !seen.has(real) && !!seen.add(real);
  };
  const walk = (parent: string): void => {
    const entries = readdirSync(parent, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => ORDER.compare(a.name, b.name))) {
      const path = join(parent, entry.name);
      if (FOREIGN_FOLDER.test(entry.name)) continue;
      if (entry.isSymbolicLink()) links.push(path);
      else passOver(() => isNew(path) && visit(path, entry));
    }
  };
  walk(folder);
  for (const path of links) passOver(() => isNew(path) && visit(path, statSync(path)));
  return paths.flatMap((path) => load(path) ?? []);
}

const ORDER = new Intl.Collator("en", { numeric: true });

/** A dangling link or a locked folder is no reason to give up on the rest. */
function passOver(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code) throw error;
  }
}

function numberOfPath(path: string): number | undefined {
  const name = srfiNameOf(nameFromPath(path));
  return name?.words.length === 0 ? name.srfi : undefined;
}

function mentionsSrfi(source: Source): boolean {
  return [...declaredNames(source), nameFromPath(source.path)].some(srfiNameOf);
}

export function holdsSrfiLibrary(sources: readonly Source[]): boolean {
  const holds = (source: Source): boolean =>
    LIST_FILE.test(source.path)
      ? readNameList(source) !== undefined
      : findModules(source).modules.some(({ title }) => srfiNameOf(title));
  return sources.some((source) => mentionsSrfi(source) && holds(source));
}

/** Every library of the `given` files, and those of the `found` ones that are named for an SRFI. */
export function discoverLibraries(
  given: readonly Source[],
  found: readonly Source[],
  load: LoadSource,
): Discovery {
  const tree = new Tree([...given, ...found], load);
  const chosen = new Set(given.map(({ path }) => resolve(path)));
  const candidates = found.filter(
    (source) => !chosen.has(resolve(source.path)) && mentionsSrfi(source),
  );
  const librariesIn = (source: Source, isGiven: boolean): Library[] => {
    const { modules } = tree.fileOf(source);
    const list = modules.length === 0 && (isGiven || LIST_FILE.test(source.path));
    if (list) return [readNameList(source) ?? []].flat();
    return modules
      .filter(({ title }) => isGiven || srfiNameOf(title))
      .map((each) => tree.libraryOf(each));
  };
  const libraries = [
    ...given.flatMap((source) => librariesIn(source, true)),
    ...candidates.flatMap((source) => librariesIn(source, false)),
  ];
  const read = new Set(libraries.map(({ name }) => srfiNameOf(name)?.srfi));
  const filed = new Set(
    candidates.flatMap((source) =>
      [
        numberOfPath(source.path) ?? [],
        ...(tree.fileOf(source).faults[0] ? declaredNames(source) : []).map(
          (name) => srfiNameOf(name)?.srfi ?? [],
        ),
      ].flat(),
    ),
  );
  return {
    libraries,
    faults: given.flatMap((source) => tree.fileOf(source).faults),
    unread: [...filed].filter((srfi) => !read.has(srfi)).sort((a, b) => a - b),
  };
}
