// The names that a piece of example code takes from outside, and those that it defines.
import type { Kind } from "../../model/definition.js";
import { words } from "../../model/words.js";
import { isNumber } from "../../sexp/lexical.js";
import { boundNames, localNames } from "../calls.js";
import { type Form, headOf, type List } from "../forms.js";

export interface Use {
  name: string;
  /** In the code. */
  start: number;
  isOperator: boolean;
  /** False within a macro that is not standard, which may bind or quote it. */
  isCertain: boolean;
}

/** Standard forms whose operands hold patterns, or names that are no variables. */
const PATTERN_FORMS = words(`
  syntax-rules syntax-case case case-lambda guard cond-expand define-record-type define-syntax`);

const QUOTING = words("quote syntax");

/** Each use of a name that the code neither quotes nor binds. */
export function usesIn(forms: readonly Form[], kindOf: (name: string) => Kind | undefined): Use[] {
  const local = localNames(forms);
  const uses: Use[] = [];
  const isMacro = (name: string): boolean =>
    PATTERN_FORMS.has(name) ||
    (kindOf(name)
      ? kindOf(name) === "syntax"
      : /^(?:match|define-|let-(?!values))|-(?:let\*?|match|case|lambda)$/.test(name));

  function visit(form: Form, isCertain: boolean, isTemplate: boolean, isOperator = false): void {
    const prefix = form.prefix ?? "";
    const isUnquoted = prefix.includes(",");
    const marks = prefix.replace(/.*,@?/, "");
    if (prefix.includes("#;") || ((isUnquoted || !isTemplate) && /^#?'/.test(marks))) return;
    const isData = (isTemplate && !isUnquoted) || marks.includes("`");
    if (form.type === "atom" && !isData && isVariable(form.text)) {
      if (!local.has(form.text.toLowerCase()))
        uses.push({
          name: form.text,
          start: form.start,
          isOperator,
          isCertain: isCertain && !isKeyword(form.text),
        });
    }
    if (form.type !== "list" || (!isData && form.opener.startsWith("#") && isCertain)) return;
    const head = isData ? "" : (headOf(form) ?? "");
    form.items.slice(0, QUOTING.has(head) ? 1 : undefined).forEach((item, index) => {
      const isInside = index > 0;
      const isSure = isCertain && !(isInside && isMacro(head));
      visit(item, isSure, isData || (isInside && head === "quasiquote"), !isInside);
    });
  }
  for (const form of forms) visit(form, true, false);
  return uses;
}

/** In some Schemes, a keyword stands for itself. */
export const isKeyword = (text: string): boolean => text.endsWith(":");

function isVariable(text: string): boolean {
  return !isNumber(text) && !/^[+-]?\.?\d[^+-]/.test(text);
}

/** The names that a top-level form defines, in lower case. */
export function namesDefinedBy(form: Form | undefined): string[] {
  const head = headOf(form) ?? "";
  if (form?.type !== "list" || form.prefix !== "") return [];
  if (head === "begin") return form.items.flatMap(namesDefinedBy);
  if (!head.startsWith("define") || head === "define-library") return [];
  const [, target, ...rest] = form.items;
  if (head === "define-values")
    return [...boundNames([{ ...form, items: form.items.slice(0, 2) }])];
  const name = firstName(target);
  if (name === undefined || target?.prefix) return [];
  if (!/record|struct|condition|type|enum/.test(head)) return [name];
  // Record syntaxes differ in which of these they spell out.
  const parts = [...boundNames([form])];
  const fields = new Set(rest.flatMap(fieldNames));
  const implied = parts.flatMap((part) => [`${name}-${part}`, `${name}-${part}-set!`]);
  return [name, `make-${name}`, `${name}?`, ...implied]
    .concat(parts.filter((part) => !fields.has(part) && part !== head))
    .filter((each, index, all) => all.indexOf(each) === index);
}

function firstName(form: Form | undefined): string | undefined {
  if (form?.type === "list") return firstName(form.items[0]);
  return form?.type === "atom" ? form.text.toLowerCase() : undefined;
}

/** Fields have plain names, and the procedures of a record have compound ones. */
function fieldNames(clause: Form): string[] {
  const isPlain = (form: Form): boolean => form.type === "atom" && /^[a-z]\w?$/i.test(form.text);
  if (clause.type !== "list") return [];
  return (clause as List).items.flatMap((item) =>
    isPlain(item) ? (firstName(item) ?? []) : fieldNames(item),
  );
}
