// One module while it is being read: the dialects tell it of what they find.
import type { Finding } from "../model/finding.js";
import type { Source } from "../read/source.js";
import type { Datum, Extent } from "../sexp/datum.js";
import type { Lexicon } from "../sexp/tokenize.js";
import { type Place, placeOf, quote } from "../spec/place.js";
import type { Binding, Doubt, Export, Import, Names, NameSet, Origin } from "./library.js";
import { type CheckRule, portFinding } from "./rules.js";

export type FormReader = (operands: Datum[], module: Module, form: Datum) => void;

/** A module within a file, before it is read. */
export interface ModuleText {
  /** Absent where the file is the module, which then goes by its path. */
  name?: Datum;
  /** Its declarations and its body. */
  forms: Datum[];
  /** The file adds to a module that is defined elsewhere. */
  isPartial?: boolean;
}

/** What the reader has to know of one module system. */
export interface Dialect {
  name: string;
  /** Whether a file may be of this dialect, by its name and a glance at its text. */
  claims(source: Source): boolean;
  lexicon: Lexicon;
  modulesIn(data: Datum[], source: Source): ModuleText[];
  /** The forms that import and export, by their first word. */
  forms: Record<string, FormReader>;
  /** Runs before the forms are read. `at` is the module's name. */
  prepare?(module: Module, at: Extent, forms: Datum[]): void;
  /** Programs have the core's names without importing them, so a module need not export those. */
  hasCore: boolean;
  /** Whether a form of the body may export, so that a macro may as well. */
  exportsAnywhere: boolean;
}

/** The other files that a module may refer to. */
export interface Surroundings {
  /** What the library that `reference` names exports. */
  exportsOf(reference: Datum, from: Module): Names;
  /** The file that an `include` names. */
  included(path: string, from: readonly Source[]): Source | undefined;
  exists(path: string): boolean;
}

/** All that has been found, in the module's own file and in those that it includes. */
export class Contents {
  exports: NameSet[] = [];
  /** The lists of names in which none should stand twice, by the word that opens them. */
  lists = new Map<string, Export[]>();
  exportAt: Place | undefined;
  readonly imports: Import[] = [];
  readonly definitions = new Map<string, Binding[]>();
  /** The top-level forms, which tell what names it uses. */
  readonly body: Datum[] = [];
  /** Those that are no plain definitions: calls, and macros that may define or export. */
  readonly others: { form: Datum; at: Place }[] = [];
  readonly faults: Finding[] = [];
  /** Some of the body is out of sight: in C, or in a file that is not there. */
  isOpen = false;
  includes = 0;
}

export class Module {
  constructor(
    readonly dialect: Dialect,
    readonly surroundings: Surroundings,
    /** The file that is being read, and then those that include it. */
    readonly sources: readonly [Source, ...Source[]],
    private readonly findOrigin: (module: Module, name: string, isOwn: boolean) => Origin,
    readonly contents = new Contents(),
  ) {}

  get source(): Source {
    return this.sources[0];
  }

  /** The same module, for reading a file that it includes. */
  within(source: Source): Module {
    const { dialect, surroundings, sources, findOrigin, contents } = this;
    return new Module(dialect, surroundings, [source, ...sources], findOrigin, contents);
  }

  placeOf(extent: Extent): Place {
    return placeOf(this.source, extent);
  }

  report(rule: CheckRule, at: Extent, message: string): void {
    this.contents.faults.push(portFinding(rule, this.placeOf(at), message));
  }

  exportsOf(reference: Datum): Names {
    return this.surroundings.exportsOf(reference, this);
  }

  /** `inner` under the name `outer`. If it `isOwn`, an import of that name will not do. */
  named(inner: Datum | undefined, outer = inner, isOwn = false): Export[] {
    if (inner?.type !== "symbol" || outer?.type !== "symbol") return [];
    let found: Origin | undefined;
    const origin = (): Origin => {
      if (found) return found;
      // This is the answer meanwhile, for libraries that import the name from each other.
      found = "unknown";
      return (found = this.findOrigin(this, inner.name, isOwn));
    };
    const at = this.placeOf(outer);
    return [{ name: outer.name, at, isListed: true, isConditional: false, origin }];
  }

  /** Exports names that are spelt out, after the word at `at`. */
  list(at: Extent, exports: Export[], word = "export"): void {
    const { lists } = this.contents;
    if (!lists.has(word)) lists.set(word, []);
    for (const each of exports) lists.get(word)?.push(each);
    this.exportAll(at, () => ({ exports }));
  }

  exportAll(at: Extent, set: NameSet): void {
    this.contents.exportAt ??= this.placeOf(at);
    this.contents.exports.push(set);
  }

  /** Names that the form at `at` takes in without spelling them out. */
  wholesale(at: Extent, { exports, doubt, leavesToCore }: Names): Names {
    const place = this.placeOf(at);
    return {
      exports: exports.map((each) => ({ ...each, at: place, isListed: false })),
      doubt: doubt && { ...doubt, at: place },
      leavesToCore,
    };
  }

  doubt(at: Extent, reason: string): void {
    const doubt: Doubt = { at: this.placeOf(at), reason };
    this.contents.exports.push(() => ({ exports: [], doubt }));
  }

  /** The names for an export spec that only the Scheme itself can expand. */
  unknown(spec: Datum): Names {
    return { exports: [], doubt: { at: this.placeOf(spec), reason: `it exports ${quote(spec)}` } };
  }
}
