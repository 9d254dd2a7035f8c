// The export specs of Racket and Gerbil, which nest.
import { type Datum, headOf } from "../../sexp/datum.js";
import { printDatum } from "../../sexp/print.js";
import { operandsOf, pairsIn } from "../forms.js";
import type { Names } from "../library.js";
import type { FormReader, Module } from "../module.js";
import { union } from "../name-sets.js";
import { keywordAt } from "../read-body.js";

export interface SpecContext {
  module: Module;
  spec: Datum;
  /** The names of the specs that this one holds. */
  read(specs: Datum[]): Names;
}

/** By a spec's first word or, for an atom such as `#t`, by itself. */
export type SpecTable = Record<string, (operands: Datum[], context: SpecContext) => Names>;

export function exportReader(table: SpecTable): FormReader {
  return (specs, module, form) => {
    const readOne = (spec: Datum): Names => {
      if (spec.type === "symbol") return { exports: module.named(spec) };
      const word = headOf(spec) ?? printDatum(spec);
      const reader = Object.hasOwn(table, word) ? table[word] : undefined;
      return reader ? reader(operandsOf(spec), { module, spec, read }) : module.unknown(spec);
    };
    const read = (some: Datum[]): Names => union(some.map(readOne));
    const at = keywordAt(form);
    module.list(
      at,
      specs.flatMap((spec) => module.named(spec)),
    );
    module.exportAll(at, () => read(specs.filter(({ type }) => type !== "symbol")));
  };
}

export const renamed: SpecTable[string] = (operands, { module }) => ({
  exports: pairsIn(operands).flatMap(([inner, outer]) => module.named(inner, outer)),
});

/** For what is exported to macros, and not to programs. */
export const nothing: SpecTable[string] = () => ({ exports: [] });
