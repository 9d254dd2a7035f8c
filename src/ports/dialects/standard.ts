// R7RS `define-library` and R6RS `library`, with what some Schemes add to them.
import { type Datum, headOf, itemsOf, symbolName } from "../../sexp/datum.js";
import { quote } from "../../spec/place.js";
import { operandsOf, pairsIn, topLevel } from "../forms.js";
import type { Export, Names } from "../library.js";
import type { Dialect, FormReader, ModuleText, Module } from "../module.js";
import { addImports, addReexports, union } from "../name-sets.js";
import { includeDeclarations, keywordAt } from "../read-body.js";
import { allDefined } from "../scope.js";

/** `name`, R7RS's `(rename inner outer)`, or R6RS's `(rename (inner outer) ...)`. */
export const readExport: FormReader = (specs, module, form) => {
  const at = keywordAt(form);
  module.list(at, []);
  for (const spec of specs) {
    const name = symbolName(spec);
    // Sagittarius has these keywords, and Chez exports imports.
    if (name === ":all") module.exportAll(at, () => everything(spec, module));
    else if (headOf(spec) === "import") addReexports(operandsOf(spec), module);
    else if (!name?.startsWith(":export-")) module.list(at, readSpec(spec, module));
  }
};

function readSpec(spec: Datum, module: Module): Export[] {
  if (spec.type === "symbol") return module.named(spec);
  const pairs = headOf(spec) === "rename" ? pairsIn(operandsOf(spec)) : [[]];
  return pairs.flatMap((pair) => {
    const named = pair.length === 2 ? module.named(pair[0], pair[1]) : [];
    if (named.length > 0) return named;
    module.report(
      "spec-shape",
      spec,
      `expected a name or a \`rename\` to export, found ${quote(spec)}`,
    );
    module.doubt(spec, `it exports ${quote(spec)}`);
    return [];
  });
}

function everything(at: Datum, module: Module): Names {
  const imported = union(module.contents.imports.map(({ names }) => names()));
  return union([allDefined(module, at), module.wholesale(at, imported)]);
}

export const readExportAll: FormReader = (_, module, form) =>
  module.exportAll(keywordAt(form), () => allDefined(module, form));

function libraryIn(form: Datum): ModuleText[] {
  const [head, name, ...forms] = itemsOf(form) ?? [];
  if (symbolName(head) === "define-library") return [{ name: name ?? form, forms }];
  if (symbolName(head) !== "library") return [];
  // An R6RS library has one `export`. In its body, the word may mean anything.
  const kept = forms.filter((each, index) => index === 0 || headOf(each) !== "export");
  return [{ name: name ?? form, forms: kept }];
}

export const standard: Dialect = {
  name: "R7RS",
  claims: ({ text }) => /[([]\s*(?:define-)?library\s/.test(text),
  lexicon: [],
  modulesIn: (data) => topLevel(data).flatMap(libraryIn),
  forms: {
    export: readExport,
    import: addImports,
    "include-library-declarations": includeDeclarations,
    // Chibi's.
    "export-all": readExportAll,
    "alias-for": addReexports,
  },
  hasCore: false,
  exportsAnywhere: false,
};
