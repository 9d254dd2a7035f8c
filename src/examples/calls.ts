// Which lists of an example are procedure calls, and which names it binds for itself.
import type { Kind } from "../model/definition.js";
import { words } from "../model/words.js";
import { eachList, type Form, headOf, type List } from "./forms.js";

/** Forms in which nothing is sure to be evaluated. */
const DATA_FORMS = words(`
  quote quasiquote syntax quasisyntax syntax-rules syntax-case define-syntax define-record-type
  define-condition-type define-structure define-macro import export include test-error`);

/** Forms whose first operand lists parameters or names. */
const FORMALS_FORMS = words("lambda λ define define-values receive define* lambda* opt-lambda");

/** Forms whose first operand lists bindings. */
const BINDING_FORMS = words(`
  let let* letrec letrec* do let-values let*-values let-syntax letrec-syntax fluid-let parameterize
  and-let* with-syntax`);

/** Forms whose operands are clauses, each with something other than a call first. */
const CLAUSE_FORMS = words("case case-lambda cond-expand match match-lambda");

/** The lists of `forms` that are evaluated as calls, as far as can be told without expansion. */
export function callsIn(
  forms: readonly Form[],
  kindOf: (name: string) => Kind | undefined,
): List[] {
  const calls: List[] = [];
  const isMacro = (name: string): boolean => {
    const kind = kindOf(name);
    return kind ? kind === "syntax" : /^(?:def|let|match|with-)/.test(name);
  };
  const visitAll = (items: readonly Form[]): void => items.forEach(visit);
  const visitClauses = (clauses: readonly Form[], from: number): void => {
    for (const clause of clauses) if (clause.type === "list") visitAll(clause.items.slice(from));
  };

  function visit(form: Form): void {
    if (form.type !== "list" || form.prefix !== "" || form.opener !== "(") return;
    const head = headOf(form) ?? "";
    const operands = form.items.slice(1);
    if (DATA_FORMS.has(head)) return;
    if (FORMALS_FORMS.has(head)) visitAll(operands.slice(1));
    else if (CLAUSE_FORMS.has(head))
      visitClauses(operands.slice(head === "case" || head === "match" ? 1 : 0), 1);
    else if (head === "cond") visitClauses(operands, 0);
    else if (BINDING_FORMS.has(head)) {
      const [bindings, ...body] = operands.slice(operands[0]?.type === "atom" ? 1 : 0);
      if (bindings?.type === "list") visitClauses(bindings.items, 1);
      visitAll(body);
    } else if (!isMacro(head)) {
      calls.push(form);
      visitAll(form.items);
    } else {
      // An unknown macro may take patterns, but those seldom begin with a name of several words.
      visitAll(
        operands
          .filter((operand) => headOf(operand)?.includes("-"))
          .slice(head.startsWith("def") ? 1 : 0),
      );
    }
  }
  visitAll(forms);
  return calls;
}

/** The names that `forms` define or bind, whatever their scope. */
export function boundNames(forms: readonly Form[]): Set<string> {
  const names = new Set<string>();
  const addAll = (form: Form | undefined): void => {
    if (form?.type === "atom") names.add(form.text.toLowerCase());
    else if (form?.type === "list") form.items.forEach(addAll);
  };
  eachList(forms, (list) => {
    const head = headOf(list) ?? "";
    const [, first, second] = list.items;
    if (/^define-.*(?:record|struct|condition|type)/.test(head)) addAll(list);
    else if (FORMALS_FORMS.has(head) || head.startsWith("define")) addAll(first);
    else if (BINDING_FORMS.has(head) && head !== "parameterize") {
      const bindings = first?.type === "atom" ? second : first;
      if (first?.type === "atom") addAll(first);
      for (const binding of bindings?.type === "list" ? bindings.items : []) {
        if (binding.type === "list") addAll(binding.items[0]);
      }
    }
  });
  return names;
}

/** The names that are bound inside the forms, and not by them at top level. */
export function localNames(forms: readonly Form[]): Set<string> {
  return boundNames(
    forms.map((form) => {
      if (form.type !== "list" || headOf(form) !== "define") return form;
      const [keyword, target, ...body] = form.items as [Form, ...Form[]];
      const formals = target?.type === "list" ? [{ ...target, items: target.items.slice(1) }] : [];
      return { ...form, items: formals.length > 0 ? [keyword, ...formals, ...body] : body };
    }),
  );
}
