// STklos: `(define-module srfi/1 (export a) ...)`. A module may have a part in C.
import { type Datum, headOf } from "../../sexp/datum.js";
import { operandsOf } from "../forms.js";
import type { Dialect, ModuleText } from "../module.js";
import { addImports, addReexports } from "../name-sets.js";
import { HERE_STRING } from "../read-code.js";
import { selectedModules } from "./gauche.js";
import { readExport } from "./standard.js";

/** `(%make-copy-module scheme/list srfi/1)` gives a module a second name. */
const COPY = "%make-copy-module";

function copyIn(form: Datum): ModuleText[] {
  const [, name] = headOf(form) === COPY ? operandsOf(form) : [];
  return name ? [{ name, forms: [form] }] : [];
}

export const stklos: Dialect = {
  name: "STklos",
  claims: ({ path }) => path.endsWith(".stk"),
  lexicon: [HERE_STRING],
  modulesIn: (data) => [...selectedModules(data), ...data.flatMap(copyIn)],
  forms: {
    export: readExport,
    "export-syntax": readExport,
    import: addImports,
    [COPY]: (operands, module) => addReexports(operands.slice(0, 1), module),
    provide: () => undefined,
  },
  prepare(module, name) {
    if (module.surroundings.exists(module.source.path.replace(/stk$/, "c")))
      module.doubt(name, "its part in C may export more");
  },
  hasCore: true,
  exportsAnywhere: true,
};
