// Gerbil: a file is a module, and has `(export a (rename: inner outer))` among its forms.
import { headOf, symbolName } from "../../sexp/datum.js";
import type { Dialect } from "../module.js";
import { operandsOf, pairsIn, topLevel } from "../forms.js";
import { addImports, readImport, respelt, union, without } from "../name-sets.js";
import { HERE_STRING } from "../read-code.js";
import { allDefined } from "../scope.js";
import { exportReader, nothing, renamed } from "./export-specs.js";

const readExport = exportReader({
  "#t": (_, { module, spec }) => allDefined(module, spec),
  "rename:": renamed,
  "import:": (specs, { module, spec }) =>
    module.wholesale(spec, union(specs.map((each) => readImport(each, module).names()))),
  "except-out": (specs, { read }) => without(read(specs.slice(0, 1)), specs.slice(1)),
  "prefix-out": (specs, { read }) =>
    respelt(read(specs.slice(0, 1)), (name) => symbolName(specs[1]) + name),
  "rename-out": (specs, { read }) => {
    const pairs = pairsIn(specs.slice(1)).map((pair) => pair.map(symbolName));
    const outer = new Map(pairs.map(([from, to]) => [from, to]));
    return respelt(read(specs.slice(0, 1)), (name) => outer.get(name) ?? name);
  },
  "for-syntax": nothing,
  "phi:": nothing,
});

export const gerbil: Dialect = {
  name: "Gerbil",
  claims: ({ path }) => path.endsWith(".ss"),
  lexicon: [HERE_STRING],
  // Chez's files have the same extension, and its programs import libraries by lists.
  modulesIn: (data) => {
    const isOwn = topLevel(data).some(
      (form) =>
        headOf(form) === "export" ||
        (headOf(form) === "import" && operandsOf(form).some(({ type }) => type !== "list")),
    );
    return isOwn ? [{ forms: data }] : [];
  },
  forms: { export: readExport, import: addImports },
  hasCore: true,
  exportsAnywhere: true,
};
