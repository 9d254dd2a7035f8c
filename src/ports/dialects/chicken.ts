// CHICKEN: `(module srfi-1 (a (macro helper ...)) body ...)`, or `*` to export all that it defines.
import { type Datum, headOf, itemsOf, symbolName } from "../../sexp/datum.js";
import { keywordOf, operandsOf, pairsIn, topLevel } from "../forms.js";
import type { Dialect, FormReader, Module } from "../module.js";
import { addImports, addReexports } from "../name-sets.js";
import { includeFiles, keywordAt, readForms } from "../read-body.js";
import { FOREIGN_CODE, HERE_STRING } from "../read-code.js";
import { allDefined } from "../scope.js";

function exportNames(at: Datum, specs: Datum[], module: Module): void {
  module.list(at, []);
  for (const spec of specs) {
    const [first = spec, second] = itemsOf(spec) ?? [];
    const keyword = spec.type === "list" ? keywordOf(first) : undefined;
    if (keyword === "interface") module.exportAll(at, () => module.unknown(spec));
    else module.list(at, module.named(keyword === "syntax" ? second : first));
  }
}

const readModule: FormReader = ([name, exports, ...body], module, form) => {
  // A module within the module has its own exports.
  if (module.contents.exportAt)
    return void module.contents.others.push({ form, at: module.placeOf(form) });
  const at = name ?? form;
  const specs = itemsOf(exports);
  if (symbolName(exports) === "*") module.exportAll(at, () => allDefined(module, at));
  else if (symbolName(exports) === "=" && body[0]) return addReexports([body[0]], module);
  // Bigloo's modules open with such clauses, and are not read.
  else if (specs && !/^(?:export|import|include|library|main)$/.test(headOf(exports) ?? ""))
    exportNames(at, specs, module);
  else module.exportAll(at, () => module.unknown(exports ?? form));
  if (body.length === 1 && body[0]?.type === "string") includeFiles(body, module);
  else readForms(body, module);
};

const readRenames: FormReader = (pairs, module, form) =>
  module.list(
    keywordAt(form),
    pairsIn(pairs).flatMap(([inner, outer]) => module.named(inner, outer)),
  );

export const chicken: Dialect = {
  name: "CHICKEN",
  claims: ({ text }) => /\(module\s/.test(text),
  lexicon: [HERE_STRING, FOREIGN_CODE],
  modulesIn: (data) =>
    topLevel(data)
      .filter((form) => headOf(form) === "module")
      .map((form) => ({ name: operandsOf(form)[0], forms: [form] })),
  forms: {
    module: readModule,
    export: (specs, module, form) => exportNames(keywordAt(form), specs, module),
    "export/rename": readRenames,
    reexport: addReexports,
    import: addImports,
    "include-relative": includeFiles,
  },
  hasCore: true,
  exportsAnywhere: true,
};
