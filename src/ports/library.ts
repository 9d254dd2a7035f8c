// A library or a native module, as far as it can be known without running it.
import type { Finding } from "../model/finding.js";
import type { Datum } from "../sexp/datum.js";
import type { Place } from "../spec/place.js";

/** A form that defines a name. */
export interface Binding {
  /** Of the name. */
  at: Place;
  form: Datum;
}

/** The definitions that a name may have. With none, it is surely unbound. */
export type Origin = readonly Binding[] | "unknown";

export interface Export {
  name: string;
  /** Of the name, or else of the form that takes it in among others. */
  at: Place;
  /** Whether the library spells the name out. */
  isListed: boolean;
  /** A clause of a `cond-expand` does without it. */
  isConditional: boolean;
  /** Asking may read the libraries that it is imported from. */
  origin(): Origin;
}

/** Why there may be more names than were found. */
export interface Doubt {
  at: Place;
  reason: string;
  /** Narrows which names those may be. */
  mayBe?(name: string): boolean;
}

/** What a library exports, or an import set brings in. */
export interface Names {
  exports: Export[];
  doubt?: Doubt;
  /** Whether a program that uses it may have a name anyway, from the Scheme's core. */
  leavesToCore?(name: string): boolean;
}

/** Not worked out until it is needed, since that reads other files. */
export type NameSet = () => Names;

export interface Import {
  /** The library's name, as the import spells it. */
  reference: Datum;
  names: NameSet;
}

export interface Library extends Names {
  /** As it is written or, for a file that is a module, its path. */
  name: string | null;
  /** Its first `export`, or else its name. */
  at: Place;
  /** False where there is a `doubt`. */
  isComplete: boolean;
  /** Set for a list of names, which with no name may be all that a Scheme binds. */
  isList?: true;
  /** Exports that repeat an earlier one. */
  repeats: Export[];
  /** What is wrong with its declarations. */
  faults: Finding[];
  /** Where its body defines a name. */
  definitionOf(name: string): Place | undefined;
}

/** A library of which only the names are known. */
export function libraryOfNames(
  name: string | null,
  at: Place,
  names: readonly { name: string; at: Place }[],
): Library {
  return {
    name,
    at,
    exports: names.map((each) => ({
      ...each,
      isListed: name !== null,
      isConditional: false,
      origin: () => "unknown",
    })),
    isComplete: true,
    repeats: [],
    faults: [],
    definitionOf: () => undefined,
  };
}
