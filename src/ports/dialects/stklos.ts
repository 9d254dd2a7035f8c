// STklos: `(define-module srfi/1 (export a) ...)`. A module may have a part in C.
import type { Dialect } from "../dialect.js";
import { HERE_STRING } from "../read-code.js";
import { selectedModules } from "./gauche.js";
import { readExport, readImports } from "./standard.js";

export const stklos: Dialect = {
  name: "STklos",
  claims: ({ path, text }) => path.endsWith(".stk") && /\(define-module\s/.test(text),
  lexicon: [HERE_STRING],
  modulesIn: selectedModules,
  forms: {
    export: readExport,
    "export-syntax": readExport,
    import: readImports,
    provide: () => undefined,
  },
  prepare(module, name) {
    if (module.surroundings.exists(module.source.path.replace(/stk$/, "c")))
      module.doubt(name, "its part in C may export more");
  },
  hasCore: true,
  exportsAnywhere: true,
};
