// Gauche: `(define-module srfi.1 (export a))`, whose body follows `(select-module srfi.1)`.
import { type Datum, headOf, symbolName } from "../../sexp/datum.js";
import { printDatum } from "../../sexp/print.js";
import type { Dialect, ModuleText } from "../module.js";
import { operandsOf, topLevel } from "../forms.js";
import { addImports, addReexports } from "../name-sets.js";
import { PATTERN_LITERALS } from "../read-code.js";
import { readExport, readExportAll } from "./standard.js";

/** The modules of a file, each with the forms that stand where it is selected. */
export function selectedModules(data: Datum[]): ModuleText[] {
  const modules = new Map<string, ModuleText>();
  const moduleNamed = (name: Datum, isPartial: boolean): ModuleText => {
    const module = modules.get(printDatum(name)) ?? { name, forms: [], isPartial };
    modules.set(printDatum(name), module);
    return module;
  };
  let selected: ModuleText | undefined;
  for (const form of data.flatMap(unwrapped)) {
    const [name, ...forms] = operandsOf(form);
    if (headOf(form) === "define-module" && name) {
      const module = moduleNamed(name, false);
      module.forms = module.forms.concat(forms);
    } else if (headOf(form) === "select-module" && name) selected = moduleNamed(name, true);
    else selected?.forms.push(form);
  }
  return [...modules.values()];
}

/** A module may be defined or selected only on a condition. */
function unwrapped(form: Datum): Datum[] {
  const isGuard = /^(?:when|unless)$/.test(headOf(form) ?? "");
  const inner = topLevel(isGuard ? operandsOf(form).slice(1) : [form]);
  return inner.some((each) => /^(?:define|select)-module$/.test(headOf(each) ?? ""))
    ? inner
    : [form];
}

export const gauche: Dialect = {
  name: "Gauche",
  claims: ({ text }) => /\(define-module\s+[^\s(]/.test(text),
  lexicon: PATTERN_LITERALS,
  modulesIn: (data) =>
    selectedModules(data).filter(({ name, isPartial }) => symbolName(name) && !isPartial),
  forms: {
    export: readExport,
    "export-all": readExportAll,
    extend: addReexports,
    // With options, the names may be others than the module exports.
    use: (operands, module) => addImports(operands.length === 1 ? operands : [], module),
    provide: () => undefined,
  },
  hasCore: true,
  exportsAnywhere: true,
};
