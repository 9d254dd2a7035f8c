// Which SRFI definitions a Scheme file imports, and under what names.
import { identifierKey } from "../sexp/lexical.js";
import { type Binding, type Catalog, exportsOf, type SrfiLibrary } from "./catalog.js";
import { type Form, type Forms, type ListForm, nameOf } from "./forms.js";

/** The forms whose every operand is an import set: R7RS and R6RS, CHICKEN and Gauche, and Guile. */
const IMPORTERS = new Set(["import", "use", "require-extension", "use-modules"]);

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

const unchanged: Modifier = (bindings) => bindings;

/** `(MODIFIER set operand ...)`. `for` and `library` are from R6RS. */
const MODIFIERS = new Map(
  Object.entries({ only, except, prefix, rename, for: unchanged, library: unchanged }),
);

/** Guile's `(library #:option operand ...)`, in the order that they take effect. */
const GUILE_OPTIONS: [string, Modifier][] = [
  ["hide", (bindings, [list]) => except(bindings, itemsOf(list))],
  [
    "select",
    (bindings, [list]) => {
      const originals = itemsOf(list).map((each) => itemsOf(each)[0] ?? each);
      return rename(only(bindings, originals), itemsOf(list));
    },
  ],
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

/** Reads `(srfi 1)`, `(srfi :1 lists)`, `(srfi srfi-1)`, `srfi-1`, `srfi.1` and `(srfi 1 13)`. */
export function librariesOf(form: Form): SrfiLibrary[] {
  const spelt = form.type === "list" ? form.items.map(nameOf) : nameOf(form)?.split(/[-./]/);
  const [first, number = "", ...words] = (spelt ?? []).filter((word) => word !== undefined);
  const digits = /^(?::|srfi-)?(\d+)$/.exec(number)?.[1];
  if (first !== "srfi" || digits === undefined) return [];
  return words.every((word) => /^\d+$/.test(word))
    ? [digits, ...words].map((each) => ({ srfi: Number(each), words: [] }))
    : [{ srfi: Number(digits), words }];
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
