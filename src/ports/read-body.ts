// Walks the top level of a module, with the forms that all dialects share. Nothing is evaluated.
import { resolve } from "node:path";
import { words } from "../model/words.js";
import { type Datum, headOf, itemsOf } from "../sexp/datum.js";
import { positionIn, quote } from "../spec/place.js";
import { operandsOf } from "./forms.js";
import type { Names } from "./library.js";
import type { FormReader, Module } from "./module.js";
import { union } from "./name-sets.js";
import { readCode } from "./read-code.js";

/** Files that include each other twice over would otherwise be read without end. */
const MAX_INCLUDES = 200;

/** Each defines the name that comes next, bare or at the head of a list. */
const DEFINERS = words(`define define* define-syntax define-syntax-rule define-macro define-inline
  define-inlinable define-constant def def* defrule defrules defsyntax`);

const SHARED_FORMS: Record<string, FormReader> = {
  begin: (forms, module) => readForms(forms, module),
  "cond-expand": readCondExpand,
  "eval-when": (operands, module) => readForms(operands.slice(1), module),
  include: includeFiles,
  "include-ci": includeFiles,
};

export function readForms(forms: readonly Datum[], module: Module): void {
  for (const form of forms) {
    const head = headOf(form) ?? "";
    const table = [module.dialect.forms, SHARED_FORMS].find((each) => Object.hasOwn(each, head));
    if (table) table[head]?.(operandsOf(form), module, form);
    else if (DEFINERS.has(head)) readDefinition(form, module);
    else if (form.type === "list") {
      module.contents.body.push(form);
      module.contents.others.push({ form, at: module.placeOf(form.items[0] ?? form) });
    }
  }
}

/** Gives the name that is defined. */
export function readDefinition(form: Datum, module: Module): Datum | undefined {
  let [name] = operandsOf(form);
  while (name?.type === "list") [name] = name.items;
  module.contents.body.push(form);
  if (name?.type !== "symbol") return undefined;
  const { definitions } = module.contents;
  const binding = { at: module.placeOf(name), form };
  if (!definitions.get(name.name)?.push(binding)) definitions.set(name.name, [binding]);
  return name;
}

/** Every clause counts, since any may be the one that is taken. */
function readCondExpand(clauses: Datum[], module: Module): void {
  const { contents } = module;
  const { exports, lists } = contents;
  const sets = clauses.map((clause) => {
    contents.exports = [];
    contents.lists = new Map();
    readForms(operandsOf(clause), module);
    return contents.exports;
  });
  Object.assign(contents, { exports, lists });
  // A clause that only gives up is no way to have the library.
  const ways = sets.filter((_, index) => !operandsOf(clauses[index]).some(givesUp));
  if (sets.some((set) => set.length > 0))
    exports.push(() => unite(ways.map((set) => union(set.map((each) => each())))));
}

function givesUp(form: Datum): boolean {
  if (headOf(form) === "begin") return operandsOf(form).some(givesUp);
  return /^(?:syntax-)?error$/.test(headOf(form) ?? "");
}

function unite(clauses: Names[]): Names {
  const sure = clauses.map(
    ({ exports }) => new Set(exports.flatMap((each) => (each.isConditional ? [] : each.name))),
  );
  const { exports, doubt } = union(clauses);
  const isSure = (name: string): boolean =>
    sure.every((names, index) => names.has(name) || clauses[index]?.doubt);
  return {
    doubt,
    exports: exports.map((each) => ({ ...each, isConditional: !isSure(each.name) })),
  };
}

export function includeFiles(paths: Datum[], module: Module): void {
  for (const path of paths) {
    const failure = include(path, module);
    if (failure === undefined) continue;
    module.contents.isOpen = true;
    if (module.dialect.exportsAnywhere) module.doubt(path, failure);
  }
}

/** Unlike a part of the body, these must be read for the exports to be known. */
export function includeDeclarations(paths: Datum[], module: Module): void {
  for (const path of paths) {
    const failure = include(path, module);
    if (failure === undefined) continue;
    module.contents.isOpen = true;
    module.doubt(path, failure);
    if (module.contents.includes <= MAX_INCLUDES + 1)
      module.report("spec-reference", path, failure);
  }
}

/** Reads a file as a part of the module, or says why it cannot. */
function include(name: Datum, module: Module): string | undefined {
  if (++module.contents.includes > MAX_INCLUDES)
    return `more than ${MAX_INCLUDES} files are included`;
  if (name.type !== "string") return `expected the name of a file, found ${quote(name)}`;
  const source = module.surroundings.included(name.value, module.sources);
  if (!source) return `\`${name.value}\` does not exist or cannot be read`;
  if (module.sources.some(({ path }) => resolve(path) === resolve(source.path)))
    return `\`${name.value}\` includes itself`;
  const { data, faults } = readCode(source, module.dialect.lexicon);
  readForms(data, module.within(source));
  const [fault] = faults;
  if (!fault) return undefined;
  const { line } = positionIn(source, fault.start);
  return `\`${name.value}\` cannot be read: in line ${line}, ${fault.message}`;
}

/** The word that opens a form, which is where a finding about the whole form points. */
export function keywordAt(form: Datum): Datum {
  return itemsOf(form)?.[0] ?? form;
}
