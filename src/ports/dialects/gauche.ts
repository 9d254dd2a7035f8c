// Gauche: `(define-module srfi.1 (export a))`, whose body follows `(select-module srfi.1)`.
import { type Datum, headOf, symbolName } from "../../sexp/datum.js";
import { printDatum } from "../../sexp/print.js";
import type { Dialect, ModuleText } from "../dialect.js";
import { operandsOf } from "../forms.js";
import { PATTERN_LITERALS } from "../read-code.js";
import { readExport, readExportAll, readReexports } from "./standard.js";

/** The modules of a file, each with the forms that stand where it is selected. */
export function selectedModules(data: Datum[]): ModuleText[] {
  const modules = new Map<string, ModuleText>();
  let selected: ModuleText | undefined;
  for (const form of data) {
    const [name, ...forms] = operandsOf(form);
    const key = name ? printDatum(name) : "";
    if (headOf(form) === "define-module" && name) {
      modules.set(key, { name, forms: [...(modules.get(key)?.forms ?? []), ...forms] });
    } else if (headOf(form) === "select-module") selected = modules.get(key);
    else selected?.forms.push(form);
  }
  return [...modules.values()];
}

export const gauche: Dialect = {
  name: "Gauche",
  claims: ({ text }) => /\(define-module\s+[^\s(]/.test(text),
  lexicon: PATTERN_LITERALS,
  modulesIn: (data) => selectedModules(data).filter(({ name }) => symbolName(name)),
  forms: {
    export: readExport,
    "export-all": readExportAll,
    extend: readReexports,
    // With options, the names may be others than the module exports.
    use: (operands, module) => module.import(operands.length === 1 ? operands : []),
    provide: () => undefined,
  },
  hasCore: true,
  exportsAnywhere: true,
};
