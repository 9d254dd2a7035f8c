// Racket: a file that opens with `#lang`, or holds `(module name language ...)`, and `provide`s.
import { type Datum, headOf, itemsOf, symbol, symbolName } from "../../sexp/datum.js";
import { printDatum } from "../../sexp/print.js";
import type { Dialect, FormReader, ModuleText } from "../module.js";
import { keywordOf, operandsOf } from "../forms.js";
import type { Names } from "../library.js";
import { addImports, respelt, union, without } from "../name-sets.js";
import { keywordAt } from "../read-body.js";
import { HERE_STRING } from "../read-code.js";
import { allDefined } from "../scope.js";
import { exportReader, nothing, renamed, type SpecTable } from "./export-specs.js";

const LANGUAGE = /^#(?:lang |!)(?:s-exp +)?([\w/+-]+)/m;
/** In any other language, the forms may mean anything. */
const PLAIN_LANGUAGE = /^(?:typed\/)?(?:racket|scheme|mzscheme)\b/;

/** What the `require`s of those modules bind, under the names that they give. */
const allFrom: SpecTable[string] = (references, { module, spec }) => {
  const { imports, definitions } = module.contents;
  const sets = references.flatMap((reference) => {
    const own = imports.filter((each) => printDatum(each.reference) === printDatum(reference));
    return own.length > 0 ? own.map(({ names }) => names()) : module.unknown(spec);
  });
  return module.wholesale(spec, without(union(sets), [...definitions.keys()].map(symbol)));
};

/** `[name contract]`, `[rename inner outer contract]`, or a `struct`, whose names are made up. */
const contracted: SpecTable[string] = (clauses, { module }) =>
  union(
    clauses.map((clause): Names => {
      const [first, inner, outer, contract] = itemsOf(clause) ?? [];
      if (symbolName(first) === "rename" && contract)
        return { exports: module.named(inner, outer) };
      return first && !outer ? { exports: module.named(first) } : module.unknown(clause);
    }),
  );

const defined: SpecTable[string] = (hidden, { module, spec }) =>
  without(allDefined(module, spec), hidden);

const readProvide = exportReader({
  "all-defined-out": defined,
  "all-from-out": allFrom,
  "rename-out": renamed,
  "contract-out": contracted,
  "combine-out": (specs, { read }) => read(specs),
  "protect-out": (specs, { read }) => read(specs),
  "except-out": (specs, { read }) => {
    const hidden = read(specs.slice(1)).exports.map(({ name }) => symbol(name));
    return without(read(specs.slice(0, 1)), hidden);
  },
  "prefix-out": ([prefix, ...specs], { read }) =>
    respelt(read(specs), (name) => symbolName(prefix) + name),
  "for-syntax": nothing,
  "for-template": nothing,
  "for-label": nothing,
  // The older words, of `mzscheme`.
  rename: renamed,
  "all-from": allFrom,
  "all-from-except": (operands, context) =>
    without(allFrom(operands.slice(0, 1), context), operands.slice(1)),
  "all-defined": defined,
  "all-defined-except": defined,
});

const readContracts: FormReader = (clauses, module, form) =>
  module.exportAll(keywordAt(form), () =>
    contracted(clauses, { module, spec: form, read: () => ({ exports: [] }) }),
  );

function modulesIn(data: Datum[], { text }: { text: string }): ModuleText[] {
  if (LANGUAGE.test(text)) return [{ forms: data }];
  const modules = data.filter((form) => headOf(form) === "module");
  return modules.map((form) => ({ forms: operandsOf(form).slice(2) }));
}

const prepare: Dialect["prepare"] = (module, at, forms) => {
  const language = LANGUAGE.exec(module.source.text)?.[1];
  if (language === undefined || PLAIN_LANGUAGE.test(language)) return;
  const [reference, ...options] = forms;
  if (language !== "srfi/provider" || !reference)
    return module.doubt(at, `it is written in the language \`${language}\``);
  // The language of Racket's own SRFIs exports another module, less a prefix.
  const prefix = symbolName(
    options.find((_, index) => keywordOf(options[index - 1]) === "unprefix"),
  );
  const unprefixed = (name: string): string =>
    prefix && name.startsWith(prefix) ? name.slice(prefix.length) : name;
  module.exportAll(reference, () =>
    module.wholesale(reference, respelt(module.exportsOf(reference), unprefixed)),
  );
};

export const racket: Dialect = {
  name: "Racket",
  claims: ({ path, text }) =>
    /^#lang /m.test(text) ||
    path.endsWith(".rkt") ||
    /^\(module\s+\S+\s+(?:mzscheme|scheme\/base|racket(?:\/base)?)\s/m.test(text),
  lexicon: [HERE_STRING, ["comment", /#lang +(?:(?:s-exp|at-exp) +)?\S+/y]],
  modulesIn,
  forms: {
    provide: readProvide,
    "provide/contract": readContracts,
    require: addImports,
    // A submodule's exports are its own.
    module: () => undefined,
    "module+": () => undefined,
    "module*": () => undefined,
  },
  prepare,
  hasCore: true,
  exportsAnywhere: true,
};
