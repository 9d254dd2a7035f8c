// The names that a Scheme file binds itself, and that therefore mean nothing from an SRFI.
import { type Form, type Forms, type ListForm, nameOf } from "./forms.js";

/** Formals nest no deeper than this in real code. */
const DEEPEST = 8;

const itemsOf = (form: Form | undefined): Form[] => (form?.type === "list" ? form.items : []);

/** The variables of a parameter list. Of `(name default)`, only the name is one. */
function formals(form: Form | undefined, depth = 0): Form[] {
  if (form?.type !== "list") return form ? [form] : [];
  return depth > DEEPEST
    ? []
    : form.items.flatMap((item) => formals(itemsOf(item)[0] ?? item, depth + 1));
}

/** The names that the bindings `((name value) …)` make, and the name of a named `let`. */
function letNames([first, second]: Form[]): Form[] {
  const isNamed = first !== undefined && first.type !== "list";
  const bindings = itemsOf(isNamed ? second : first);
  return [...(isNamed ? [first] : []), ...bindings.flatMap((each) => formals(itemsOf(each)[0]))];
}

/** By the keyword of a form, the variables that it binds, given its operands and the inner form. */
const BINDERS: [
  keyword: RegExp,
  variables: (operands: Form[], inner: Form | undefined) => Form[],
][] = [
  [/^(?:lambda\*?|λ|receive)$/, ([list]) => formals(list)],
  [
    /^define(?:\*|-public|-inlinable|-syntax-rule)?$/,
    ([head]) => (head?.type === "list" ? formals(head).slice(1) : []),
  ],
  [/^case-lambda\*?$/, (_, clause) => formals(itemsOf(clause)[0])],
  [/^(?:let\*?|letrec\*?|let\*?-values|do|and-let\*)$/, letNames],
];

/** The variables of the forms around a place, which are given innermost first. */
export function localNames(around: readonly ListForm[]): Set<string> {
  const variables = around.flatMap(({ items: [head, ...operands] }, index) => {
    const keyword = nameOf(head) ?? "";
    const bound = BINDERS.find(([pattern]) => pattern.test(keyword))?.[1];
    if (!bound) return [];
    const inner = around[index - 1];
    // The values of a plain `let` are outside its scope, as in `(let ((count (count …))) …)`.
    const isInValue =
      bound === letNames &&
      !keyword.startsWith("letrec") &&
      index > 2 &&
      inner === operands.find(({ type }) => type === "list");
    const own =
      isInValue && keyword !== "do"
        ? before(inner, around[index - 2], keyword)
        : bound(operands, inner);
    return [...own, ...operands.flatMap(definedBy)];
  });
  return new Set(variables.flatMap((form) => nameOf(form) ?? []));
}

/** In the value of a binding, `let*` and its kin have bound the names before it. */
function before(bindings: Form | undefined, binding: Form | undefined, keyword: string): Form[] {
  const earlier = itemsOf(bindings).filter(({ start }) => start < (binding?.start ?? 0));
  return keyword.includes("*") ? earlier.flatMap((each) => formals(itemsOf(each)[0])) : [];
}

function definedBy(form: Form): Form[] {
  const [head, target] = itemsOf(form);
  if (!/^define(?:\*|-public|-inlinable|-syntax|-syntax-rule)?$/.test(nameOf(head) ?? ""))
    return [];
  return formals(target).slice(0, 1);
}

/** The names that are defined at the top of a file, or of a library in it. */
export function topLevelNames({ top, lists }: Forms): string[] {
  const isBody = ({ items }: ListForm): boolean =>
    /^(?:library|module|define-library)$/.test(nameOf(items[0]) ?? "");
  const outer = [top, ...lists.filter(isBody)].flatMap(({ items }) => items);
  const begun = outer.flatMap((form) =>
    nameOf(itemsOf(form)[0]) === "begin" ? itemsOf(form) : [],
  );
  return [...outer, ...begun].flatMap(definedBy).flatMap((form) => nameOf(form) ?? []);
}
