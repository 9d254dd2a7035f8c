// Guile: `(define-module (srfi srfi-1) #:export (a (inner . outer)))`, and then the body.
import { type Datum, headOf, itemsOf, symbolName } from "../../sexp/datum.js";
import { keywordOf, operandsOf, pairsIn, topLevel } from "../forms.js";
import type { Names } from "../library.js";
import type { Dialect, FormReader, ModuleText, Module } from "../module.js";
import { addImports, lazily, only, respelt, without } from "../name-sets.js";
import { includeFiles, keywordAt, readDefinition } from "../read-body.js";

/** As forms, and as options of `define-module`. All but the `re-` ones need a definition. */
const EXPORT_WORDS = [
  "export",
  "export!",
  "export-syntax",
  "replace",
  "replace-syntax",
  "re-export",
  "re-export-syntax",
  "re-export-and-replace",
];

function exportNames(word: string, at: Datum, specs: Datum[], module: Module): void {
  const named = specs.flatMap((spec) => {
    const [inner, outer] = pairsIn([spec])[0] ?? [];
    return module.named(inner, outer, !word.startsWith("re-"));
  });
  module.list(at, named, word);
}

/** Each keyword with what follows it. */
function optionsIn(items: readonly Datum[]): { word: string; at: Datum; value?: Datum }[] {
  return items.flatMap((at, index) => {
    const word = keywordOf(at);
    return word === undefined ? [] : { word, at, value: items[index + 1] };
  });
}

/** `(a b)` or `((a b) #:select (c) #:prefix p:)`. */
function useModule(spec: Datum, module: Module): void {
  const [first, ...rest] = itemsOf(spec) ?? [];
  const reference = first?.type === "list" ? first : spec;
  const options = new Map(optionsIn(rest).map(({ word, value }) => [word, value]));
  const whole = (): Names => module.exportsOf(reference);
  const names = lazily(() => {
    if (options.has("renamer")) return module.unknown(spec);
    const selected = itemsOf(options.get("select"));
    const kept = selected ? only(whole, selected, module) : whole();
    const shown = without(kept, itemsOf(options.get("hide")) ?? []);
    const prefix = symbolName(options.get("prefix"));
    return prefix === undefined ? shown : respelt(shown, (name) => prefix + name);
  });
  module.contents.imports.push({ reference, names });
}

const readHeader: FormReader = (operands, module) => {
  for (const { word, at, value } of optionsIn(operands)) {
    if (EXPORT_WORDS.includes(word)) exportNames(word, at, itemsOf(value) ?? [], module);
    else if (word === "use-module" && value) useModule(value, module);
  }
};

const readPublic: FormReader = (_, module, form) =>
  module.list(keywordAt(form), module.named(readDefinition(form, module)), "public");

const readExport: FormReader = (specs, module, form) =>
  exportNames(headOf(form) ?? "", keywordAt(form), specs, module);

/** A module runs to the next one, or to the end of the file. */
function modulesIn(data: Datum[]): ModuleText[] {
  const modules: ModuleText[] = [];
  for (const form of data) {
    const header = topLevel([form]).find((each) => headOf(each) === "define-module");
    const [name] = operandsOf(header);
    if (header && name?.type === "list") modules.push({ name, forms: [header] });
    else modules.at(-1)?.forms.push(form);
  }
  return modules;
}

export const guile: Dialect = {
  name: "Guile",
  claims: ({ text }) => /\(define-module\s+\(/.test(text),
  lexicon: [
    ["comment", /#!(?!r[67]rs|(?:no-)?fold-case|curly-infix|optional|eof)[^]*?(?:!#|$)/y],
    ["hash", /#\{[^]*?(?:\}#|$)/y],
  ],
  modulesIn,
  forms: {
    "define-module": readHeader,
    ...Object.fromEntries(EXPORT_WORDS.map((word) => [word, readExport])),
    "define-public": readPublic,
    "define*-public": readPublic,
    "defmacro-public": readPublic,
    "use-modules": (specs, module) => specs.forEach((spec) => useModule(spec, module)),
    import: addImports,
    "include-from-path": includeFiles,
    "cond-expand-provide": () => undefined,
  },
  hasCore: true,
  exportsAnywhere: true,
};
