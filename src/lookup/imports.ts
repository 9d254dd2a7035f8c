// Which SRFI definitions a Scheme file imports, and under what names.
import { type AliasedLibrary, GUILE_CORE, librariesNamed } from "../model/library-aliases.js";
import { identifierKey } from "../sexp/lexical.js";
import { type Binding, type Catalog, exportsOf } from "./catalog.js";
import { type Form, type Forms, type ListForm, nameOf } from "./forms.js";

/** The forms whose every operand is an import set: R7RS and R6RS, CHICKEN, Gauche, Guile, Racket. */
const IMPORTERS = new Set(["import", "use", "require-extension", "use-modules", "require"]);

/** Import sets nest no deeper than this in real code. */
const DEEPEST_SET = 32;

type Modifier = (bindings: Binding[], operands: Form[]) => Binding[];

const only: Modifier = (bindings, operands) => {
  const names = new Set(operands.map(keyOf));
  return bindings.filter(([name]) => names.has(name));
};

const except: Modifier = (bindings, operands) => {
  const names = new Set(operands.map(keyOf));
  return bindings.filter(([name]) => !names.has(name));
};

const prefix: Modifier = (bindings, [form]) =>
  bindings.map(([name, entry]) => [(keyOf(form) ?? "") + name, entry]);

/** Takes `(old new)` and Guile's `(old . new)`. */
const rename: Modifier = (bindings, operands) => {
  const pairs = operands.map(itemsOf).filter((pair) => pair.length > 1);
  return bindings.flatMap(([name, entry]) => {
    const names = pairs.filter(([old]) => keyOf(old) === name).map((pair) => keyOf(pair.at(-1)));
    return (names.length > 0 ? names : [name]).map((each): Binding => [each ?? name, entry]);
  });
};

/** Takes names to keep, and pairs to keep and rename. */
const select: Modifier = (bindings, operands) => {
  const originals = operands.map((each) => itemsOf(each)[0] ?? each);
  return rename(only(bindings, originals), operands);
};

const unchanged: Modifier = (bindings) => bindings;

/** `(MODIFIER set operand ...)`. `for` and `library` are from R6RS, `-in` from Racket and Gerbil. */
const MODIFIERS = new Map(
  Object.entries({
    ...{ only, except, prefix, rename, for: unchanged, library: unchanged },
    ...{ "only-in": select, "except-in": except, "prefix-in": prefix, "rename-in": rename },
  }),
);

/** Guile's `(library #:option operand ...)`, in the order that they take effect. */
const GUILE_OPTIONS: [string, Modifier][] = [
  ["hide", (bindings, [list]) => except(bindings, itemsOf(list))],
  ["select", (bindings, [list]) => select(bindings, itemsOf(list))],
  ["prefix", prefix],
];

/** All the import sets of a file, in `define-library` and `cond-expand` too. */
export function importSets({ lists }: Forms): Form[] {
  const importing = lists.filter(({ items }) => IMPORTERS.has(nameOf(items[0]) ?? ""));
  const modules = lists.filter(({ items }) => nameOf(items[0]) === "define-module");
  return [
    ...importing.flatMap(({ items }) => items.slice(1)),
    ...modules.flatMap(({ items }) =>
      items.filter((_, at) => isOption(items[at - 1], "use-module")),
    ),
  ];
}

/** What an import set brings in. Nothing, unless it is of an SRFI. */
export function bindingsOf(catalog: Catalog, set: Form | undefined, depth = 0): Binding[] {
  if (!set || depth > DEEPEST_SET) return [];
  const libraries = librariesOf(set);
  if (libraries.length > 0) return libraries.flatMap((library) => exportsOf(catalog, library));

  const [head, ...rest] = itemsOf(set);
  // Racket puts the prefix before the set, and Gerbil after it.
  if (nameOf(head) === "prefix-in" && isPrefix(rest[0])) rest.reverse();
  if (nameOf(head) === "for-syntax" || nameOf(head) === "combine-in")
    return rest.flatMap((each) => bindingsOf(catalog, each, depth + 1));
  const modifier = MODIFIERS.get(nameOf(head) ?? "");
  if (modifier) return modifier(bindingsOf(catalog, rest[0], depth + 1), rest.slice(1));
  return GUILE_OPTIONS.reduce(
    (bindings, [option, apply]) => {
      const index = rest.findIndex((form) => isOption(form, option));
      return index < 0 ? bindings : apply(bindings, rest.slice(index + 1));
    },
    head?.type === "list" ? bindingsOf(catalog, head, depth + 1) : [],
  );
}

/** For `(only set name ...)` and its kin, the set that the names are taken from. */
export function modifiedSet({ items }: ListForm): Form | undefined {
  return MODIFIERS.has(nameOf(items[0]) ?? "") ? items[1] : undefined;
}

/** The SRFI libraries that a form names. */
export function librariesOf(form: Form): AliasedLibrary[] {
  const parts = (form.type === "list" ? form.items : [form]).flatMap((each) => nameOf(each) ?? []);
  if (parts.length === 1 && parts[0] === "guile") return GUILE_CORE;
  // Gerbil's `(group-in :std/srfi 1 13)`.
  if (parts[0] === "group-in" && parts[1] === ":std/srfi") parts.splice(0, 2, "srfi");
  return librariesNamed(parts);
}

function isPrefix(form: Form | undefined): boolean {
  return form !== undefined && form.type !== "list" && librariesOf(form).length === 0;
}

function isOption(form: Form | undefined, option: string): boolean {
  return form !== undefined && form.type !== "list" && form.text.replace(/^#?:/, "") === option;
}

function itemsOf(form: Form | undefined): Form[] {
  return form?.type === "list" ? form.items : [];
}

function keyOf(form: Form | undefined): string | undefined {
  const name = nameOf(form);
  return name && identifierKey(name);
}
