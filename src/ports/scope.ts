// What the body of a module binds. A macro can bind or export anything, so most answers allow for that.
import { once } from "../model/once.js";
import { type Datum, headOf } from "../sexp/datum.js";
import { operandsOf, symbolsIn } from "./forms.js";
import type { Binding, Doubt, Export, Names, Origin } from "./library.js";
import type { Contents, Module } from "./module.js";
import { originIn } from "./name-sets.js";
import { R7RS_NAMES } from "./r7rs-names.js";

/** The names that stand in forms other than plain definitions, which may define them. */
const touchedNames = once(
  ({ others }: Contents) =>
    new Set(others.flatMap(({ form }) => (headOf(form) === "set!" ? [] : [...symbolsIn(form)]))),
);

const assignedNames = once(({ body }: Contents) => {
  const names = new Set<string | undefined>();
  const pending = [...body];
  for (let form; (form = pending.pop());) {
    if (form.type !== "list") continue;
    const [, target] = form.items;
    if (headOf(form) === "set!" && target?.type === "symbol") names.add(target.name);
    for (const item of form.items) pending.push(item);
  }
  return names;
});

const usedNames = once(
  ({ body }: Contents) => new Set(body.flatMap((form) => [...symbolsIn(form)])),
);

/** The first form that may define a name which it does not spell out. */
const inventiveForm = once((contents: Contents) =>
  contents.others.find(({ form }) => !spellsOut(form, contents)),
);

function spellsOut(form: Datum, { definitions }: Contents): boolean {
  const head = headOf(form) ?? "";
  const own = definitions.get(head);
  if (own) return own.every(isHygienic);
  // In R6RS and in SRFI 99, a record's procedures may go without names.
  if (head === "define-record-type") {
    const [, constructor, predicate, ...fields] = operandsOf(form);
    const isSpelt = (field: Datum): boolean => operandsOf(field).length > 0;
    return constructor?.type === "list" && predicate?.type === "symbol" && fields.every(isSpelt);
  }
  return R7RS_NAMES.has(head) && !/^(?:let|letrec)-syntax$|^(?:eval|load)$/.test(head);
}

function isHygienic({ form }: Binding): boolean {
  const head = headOf(form);
  if (head === "define-syntax") return headOf(operandsOf(form)[1]) === "syntax-rules";
  return /^(?:define\*?|define-syntax-rule|def|defrules?)$/.test(head ?? "");
}

function importOf({ contents }: Module, name: string): Origin {
  const origins = contents.imports.map(({ names }) => originIn(names(), name));
  const found = origins.flatMap((origin) => (origin === "unknown" ? [] : origin));
  return found.length === 0 && origins.includes("unknown") ? "unknown" : found;
}

/** The definitions of a name. If it `isOwn`, neither an import nor the core can supply it. */
export function findOrigin(module: Module, name: string, isOwn: boolean): Origin {
  const { contents, dialect } = module;
  const own = contents.definitions.get(name);
  if (own) return assignedNames(contents).has(name) ? "unknown" : own;
  if (touchedNames(contents).has(name) || assignedNames(contents).has(name)) return "unknown";
  const imported = isOwn ? [] : importOf(module, name);
  if (imported === "unknown" || imported.length > 0) return imported;
  // With no body and no imports, it states an interface and implements nothing.
  const isInterface = contents.body.length + contents.imports.length === 0;
  const isSure = !contents.isOpen && !inventiveForm(contents) && (isOwn || !dialect.hasCore);
  return isSure && !isInterface ? [] : "unknown";
}

/** A standard name, or one that the module uses though nothing in sight defines it. */
export function comesFromCore(module: Module, name: string): boolean {
  const { contents } = module;
  if (contents.definitions.has(name)) return false;
  if (R7RS_NAMES.has(name)) return true;
  if (!usedNames(contents).has(name) || touchedNames(contents).has(name)) return false;
  const imported = importOf(module, name);
  return imported === "unknown" || imported.length === 0;
}

/** All that a module defines, for the form at `at` that exports it. */
export function allDefined(module: Module, at: Datum): Names {
  const { contents } = module;
  const place = module.placeOf(at);
  const exports = [...contents.definitions.keys()].map((name): Export => ({
    name,
    at: place,
    isListed: false,
    isConditional: false,
    origin: () => findOrigin(module, name, true),
  }));
  if (contents.others.length === 0 && !contents.isOpen) return { exports };
  const isBounded = !contents.isOpen && !inventiveForm(contents);
  const mayBe = (name: string): boolean => !isBounded || touchedNames(contents).has(name);
  const reason = "it exports all that it defines, and not all its definitions are plain";
  return { exports, doubt: { at: place, reason, mayBe } };
}

/** Words of any dialect that export. `provide` alone announces a feature in all but Racket. */
const EXPORTING = /export|-public$|public-interface|^module-use!|\/provide$|^(?:#%)?provide[/*-]/;

/** Looks for a call or a macro at the top level that may export something. */
export function hiddenExport(module: Module): Doubt | undefined {
  const { contents, dialect } = module;
  if (!dialect.exportsAnywhere) return undefined;
  const isExporting = (word: string): boolean =>
    EXPORTING.test(word) || (word === "provide" && Object.hasOwn(dialect.forms, word));
  const holdsExport = (form: Datum): boolean => [...symbolsIn(form)].some(isExporting);
  const exportsWhenUsed = (head: string): boolean => {
    if (R7RS_NAMES.has(head)) return false;
    const origin = contents.definitions.get(head) ?? importOf(module, head);
    return origin !== "unknown" && origin.some(({ form }) => holdsExport(form));
  };
  const found = contents.others.find(
    ({ form }) => holdsExport(form) || exportsWhenUsed(headOf(form) ?? ""),
  );
  // A module that seems to export nothing leaves it to one of its macros.
  const suspect = found ?? (contents.exportAt ? undefined : inventiveForm(contents));
  if (!suspect) return undefined;
  return { at: suspect.at, reason: `\`${headOf(suspect.form) ?? "("}\` may export more` };
}
