// Spec files and the indexes that lead to them, each read once.
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Finding } from "../model/finding.js";
import { groupBy } from "../model/group-by.js";
import type { Source } from "../read/source.js";
import type { StringDatum } from "../sexp/datum.js";
import { identifierKey } from "../sexp/lexical.js";
import { nearestName } from "../signature/near-miss.js";
import { libraryOfPath, srfiOfLibrary } from "./library-name.js";
import { findingAt, type Report, reportInto, suggest } from "./place.js";
import { readFiltersIndex, readFilterset, readTypesIndex, type TypesRow } from "./read-index.js";
import { readSpec, type Spec, type SpecEntry } from "./read-spec.js";
import { type LoadSource, readSchemeFile, type SchemeFile } from "./scheme-file.js";

/** What one spec file gives to one library. */
export interface SpecPart {
  library: string | null;
  spec: Spec;
  /** Without those that an index excludes. */
  entries: SpecEntry[];
}

const ignore: Report = () => undefined;

export function wholeSpec(spec: Spec): SpecPart {
  return { library: libraryOfPath(spec.source.path), spec, entries: spec.entries };
}

export class SpecTree {
  /** The files that were added or followed, with what is wrong in those that are not specs. */
  readonly visited = new Map<SchemeFile, Finding[]>();
  private readonly files = new Map<string, SchemeFile | undefined>();
  private readonly specs = new Map<SchemeFile, Spec>();
  private readonly partsByFile = new Map<SchemeFile, SpecPart[]>();

  constructor(private readonly load: LoadSource) {}

  /** Reads a file and all that it refers to, and gives the libraries that it describes. */
  add(given: SchemeFile): SpecPart[] {
    const key = resolve(given.source.path);
    const file = this.files.get(key) ?? given;
    this.files.set(key, file);
    const parts = this.partsByFile.get(file) ?? this.visit(file);
    this.partsByFile.set(file, parts);
    return parts;
  }

  /** Undefined for an index or a filterset. */
  specOf(file: SchemeFile): Spec | undefined {
    return this.specs.get(file);
  }

  /** The parts that the `index.scm` beside a spec file lists: all, or those of one SRFI. */
  neighbours({ source }: Spec, srfi?: number): SpecPart[] {
    const index = this.indexBeside(source);
    if (!index) return [];
    return readTypesIndex(index, ignore)
      .filter((row) => srfi === undefined || srfiOfLibrary(row.library) === srfi)
      .flatMap((row) => {
        const file = this.follow(index, row.file, ignore);
        return file?.kind === "spec" ? this.partOf(row, file, ignore) : [];
      });
  }

  /** A finding on each of those spec files that the `index.scm` beside it does not lead to. */
  findUnlisted(sources: readonly Source[]): Finding[] {
    return [...groupBy(sources, (source) => this.indexBeside(source))].flatMap(
      ([index, beside]) => {
        if (!index || index.faults.length > 0) return [];
        const rows = readTypesIndex(index, ignore);
        const listed = new Set(rows.map((row) => this.follow(index, row.file, ignore)));
        const message = `${index.source.path} does not list this file`;
        return beside
          .filter(({ path }) => !listed.has(this.open(path)))
          .map((source) => findingAt("spec-unlisted", { source, start: 0, end: 0 }, message));
      },
    );
  }

  private indexBeside({ path }: Source): SchemeFile | undefined {
    const index = path === "-" ? undefined : this.open(join(dirname(path), "index.scm"));
    return index?.kind === "types-index" ? index : undefined;
  }

  private visit(file: SchemeFile, kind = file.kind): SpecPart[] {
    if (this.visited.has(file) && kind !== "spec") return [];
    const isIndex = kind === "types-index" || kind === "filters-index" || kind === "filterset";
    const findings = this.visited.get(file) ?? (isIndex ? [...file.faults] : []);
    this.visited.set(file, findings);
    const report = reportInto(findings, file.source);
    if (kind === "types-index") return this.visitTypesIndex(file, report);
    if (kind === "filters-index") this.visitFiltersIndex(file, report);
    if (kind === "filterset") this.visitFilterset(file, report);
    return isIndex ? [] : [wholeSpec(this.read(file))];
  }

  private visitTypesIndex(index: SchemeFile, report: Report): SpecPart[] {
    return readTypesIndex(index, report).flatMap((row) => {
      const file = this.follow(index, row.file, report);
      if (!file) return [];
      this.visit(file, "spec");
      return this.partOf(row, file, report);
    });
  }

  private visitFiltersIndex(index: SchemeFile, report: Report): void {
    for (const path of readFiltersIndex(index, report)) {
      const file = this.follow(index, path, report);
      if (file) this.visit(file, "filterset");
    }
  }

  private visitFilterset(filterset: SchemeFile, report: Report): void {
    const rows = readFilterset(filterset, report);
    const index = this.open(join(dirname(filterset.source.path), "../types/index.scm"));
    if (index?.kind !== "types-index") return;
    const known = new Set(readTypesIndex(index, ignore).map(({ library }) => library));
    for (const { library, libraryAt } of rows.filter((row) => !known.has(row.library))) {
      // One SRFI's number is no slip for another's.
      const meant = srfiOfLibrary(library) === null ? nearestName(library, known) : undefined;
      report("spec-reference", libraryAt, `${index.source.path} has no library \`${library}\``, {
        fix: meant ? suggest(libraryAt, meant) : undefined,
      });
    }
  }

  private partOf({ library, exclude }: TypesRow, file: SchemeFile, report: Report): SpecPart {
    const spec = this.read(file);
    const excluded = new Map(exclude.map((name) => [identifierKey(name.name), name]));
    const entries = spec.entries.filter(({ name }) => !excluded.has(identifierKey(name)));
    for (const { name } of spec.entries) excluded.delete(identifierKey(name));
    for (const name of spec.isReadable ? excluded.values() : []) {
      report("spec-reference", name, `${file.source.path} has no \`${name.name}\` to exclude`);
    }
    return { library, spec, entries };
  }

  private read(file: SchemeFile): Spec {
    const spec = this.specs.get(file) ?? readSpec(file);
    this.specs.set(file, spec);
    return spec;
  }

  /** Upstream's paths start in the folder above the index. Others may start beside it. */
  private follow(index: SchemeFile, path: StringDatum, report: Report): SchemeFile | undefined {
    const folder = dirname(index.source.path);
    const file = isAbsolute(path.value)
      ? this.open(path.value)
      : (this.open(join(folder, "..", path.value)) ?? this.open(join(folder, path.value)));
    if (!file) report("spec-reference", path, `\`${path.value}\` does not exist or cannot be read`);
    return file;
  }

  private open(path: string): SchemeFile | undefined {
    const key = resolve(path);
    if (!this.files.has(key)) {
      const source = this.load(path);
      this.files.set(key, source && readSchemeFile(source));
    }
    return this.files.get(key);
  }
}
