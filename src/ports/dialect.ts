// What the reader has to know of one module system.
import type { Source } from "../read/source.js";
import type { Datum, Extent } from "../sexp/datum.js";
import type { Lexicon } from "../sexp/tokenize.js";
import type { Module } from "./module.js";

export type FormReader = (operands: Datum[], module: Module, form: Datum) => void;

/** A module within a file, before it is read. */
export interface ModuleText {
  /** Absent where the file is the module, which then goes by its path. */
  name?: Datum;
  /** Its declarations and its body. */
  forms: Datum[];
}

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
