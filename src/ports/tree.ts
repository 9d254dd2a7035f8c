// The files of an implementation, in which its libraries find each other. Each is read on demand.
import { dirname, extname, isAbsolute, join, resolve } from "node:path";
import { groupBy } from "../model/group-by.js";
import type { Source } from "../read/source.js";
import { type Datum, headOf, symbolName } from "../sexp/datum.js";
import { printDatum } from "../sexp/print.js";
import { quote } from "../spec/place.js";
import type { LoadSource } from "../spec/scheme-file.js";
import { findModules, type ModuleFile } from "./find-modules.js";
import { operandsOf } from "./forms.js";
import type { Doubt, Library, Names } from "./library.js";
import type { Module, Surroundings } from "./module.js";
import { lazily, union } from "./name-sets.js";
import { R7RS_NAMES } from "./r7rs-names.js";
import { type FoundModule, readModule } from "./read-module.js";
import { nameWords, pathWords } from "./srfi-name.js";

/** How many folders above a file the root of its library path may be. */
const MAX_LEVELS = 4;
/** Of modules that export each other's names. */
const MAX_DEPTH = 100;

const DECLARATION = /[([](?:define-library|library|define-module|module)\s+(\([^()]*|[^\s()]+)/g;
const R7RS_LIBRARY =
  /^\(scheme (?:base|case-lambda|char|complex|cxr|eval|file|inexact|lazy|load|process-context|r5rs|read|repl|time|write)\)$/;

/** The names that a file seems to declare, at a glance that is far cheaper than reading it. */
export function declaredNames({ text }: Source): string[] {
  return [...text.matchAll(DECLARATION)].map(([, name = ""]) => name);
}

export class Tree implements Surroundings {
  private readonly sources = new Map<string, Source | undefined>();
  private readonly files = new Map<Source, ModuleFile>();
  private readonly libraries = new Map<FoundModule, Library>();
  private readonly reading = new Set<FoundModule>();
  private readonly byName: () => Map<string, { source: Source }[]>;
  private readonly byLastWord: () => Map<string | undefined, Source[]>;

  /** Files that are not among the `members` are found only by their paths. */
  constructor(
    members: readonly Source[],
    private readonly load: LoadSource,
  ) {
    for (const source of members) this.sources.set(resolve(source.path), source);
    this.byName = lazily(() =>
      groupBy(
        members.flatMap((source) => declaredNames(source).map((name) => ({ name, source }))),
        ({ name }) => nameWords(name).join("/"),
      ),
    );
    this.byLastWord = lazily(() => groupBy(members, ({ path }) => pathWords(path).at(-1)));
  }

  fileOf(source: Source): ModuleFile {
    const file = this.files.get(source) ?? findModules(source);
    this.files.set(source, file);
    return file;
  }

  libraryOf(found: FoundModule): Library {
    const known = this.libraries.get(found);
    if (known) return known;
    this.reading.add(found);
    const library = readModule(found, this);
    this.reading.delete(found);
    this.libraries.set(found, library);
    return library;
  }

  exportsOf(reference: Datum, from: Module): Names {
    const unknown = (why: string, mayBe?: Doubt["mayBe"]): Names => {
      const reason = `it exports the names of ${quote(reference)}, ${why}`;
      return { exports: [], doubt: { at: from.placeOf(reference), reason, mayBe } };
    };
    const found = this.find(reference, from.source);
    if (found.some((each) => this.reading.has(each)) || this.reading.size > MAX_DEPTH)
      return unknown("which leads back to it");
    // A library may have a file for each Scheme, and any may be the one that is meant.
    const sets: Names[] = found.map((each) => this.libraryOf(each));
    // A Scheme's own `(scheme base)` may have more than the standard's, and leave some to the core.
    if (R7RS_LIBRARY.test(printDatum(reference)))
      sets.push(unknown("which is standard", (name) => R7RS_NAMES.has(name)));
    const [first = unknown("which is not among the files"), second] = sets;
    return second ? union(sets) : first;
  }

  /** Most Schemes look beside the file; some look from the root of the library path, above it. */
  included(path: string, from: readonly Source[]): Source | undefined {
    if (isAbsolute(path)) return this.open(path);
    const folders = from.flatMap((source) => foldersAbove(source.path));
    return this.first(
      folders.flatMap((folder) => [join(folder, path), join(folder, `${path}.scm`)]),
    );
  }

  exists(path: string): boolean {
    return this.open(path) !== undefined;
  }

  private find(reference: Datum, from: Source): FoundModule[] {
    const modulesOf = (source: Source | undefined): FoundModule[] =>
      source ? this.fileOf(source).modules : [];
    const extension = extname(from.path);
    const path = relativePath(reference);
    if (path !== undefined) {
      const file = join(dirname(from.path), path);
      return modulesOf(this.first([file, file + extension]));
    }
    const words = nameWords(printDatum(reference).replace(/^:/, ""));
    const key = words.join("/");
    const declares = ({ title }: FoundModule): boolean => nameWords(title ?? "").join("/") === key;
    const declaring = new Set([
      from,
      ...(this.byName().get(key) ?? []).map(({ source }) => source),
    ]);
    const declared = [...declaring]
      .flatMap(modulesOf)
      .filter((each) => each.name && declares(each));
    if (declared.length > 0) return declared;
    const lies = (source: Source): boolean =>
      extname(source.path) === extension &&
      `/${pathWords(resolve(source.path)).join("/")}`.endsWith(`/${key}`);
    const file = words.join("/").replaceAll(":", "%3a") + extension;
    const source =
      this.first(foldersAbove(from.path).map((folder) => join(folder, file))) ??
      this.byLastWord().get(words.at(-1))?.find(lies);
    // Racket requires its R6RS libraries by their paths.
    const isByPath = reference.type === "symbol";
    return modulesOf(source).filter((each) => (each.name ? isByPath || declares(each) : true));
  }

  private first(paths: readonly string[]): Source | undefined {
    return paths.reduce<Source | undefined>((found, path) => found ?? this.open(path), undefined);
  }

  private open(path: string): Source | undefined {
    const key = resolve(path);
    if (!this.sources.has(key)) this.sources.set(key, this.load(path));
    return this.sources.get(key);
  }
}

/** Racket's `"a.rkt"` and `(file "a.rkt")`, and Gerbil's `./a`. */
function relativePath(reference: Datum): string | undefined {
  const [path] = headOf(reference) === "file" ? operandsOf(reference) : [reference];
  if (path?.type === "string") return path.value;
  return /^\.\.?\//.test(symbolName(path) ?? "") ? symbolName(path) : undefined;
}

function foldersAbove(path: string): string[] {
  return Array.from({ length: MAX_LEVELS }, (_, level) => join(dirname(path), "../".repeat(level)));
}
