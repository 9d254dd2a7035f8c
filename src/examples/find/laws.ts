// Arrows that state a law, an expansion or an output, and no value.
import { words } from "../../model/words.js";
import { headOf } from "../forms.js";
import type { Code } from "./code.js";
import { isEllipsis } from "./dependencies.js";
import { isShort, type Vocabulary } from "./vocabulary.js";

type Uses = Code["uses"];

/** At the head of a result, these show that it is the expansion of a macro. */
const CODE_HEADS = words(`
  lambda λ let let* letrec letrec* let-values let*-values if cond begin define define-syntax
  call-with-values and-let* receive`);

/** Whether the expression has variables or gaps. `free` are the names that nothing defines. */
export function isSchematic(code: Code, free: Uses, { isPlaceholder }: Vocabulary): boolean {
  const { form, text, uses } = code;
  if (text.includes("#<") || uses.some(({ name, isCertain }) => isCertain && isEllipsis(name)))
    return true;
  if (form?.type === "atom" && free.length > 0) return true;
  // Among literal arguments, a word is likelier a procedure from another library than a variable.
  const isVariable = /["'#]|\s\d/.test(text) ? isShort : isPlaceholder;
  const isBracketed = (name: string): boolean => /^[<⟨]\p{L}/u.test(name) && /\S[>⟩]/.test(text);
  return free.some(
    ({ name, isCertain, isItalic }) =>
      isItalic || isBracketed(name) || (isCertain && isVariable(name)),
  );
}

/** A number or a string that gives anything but itself is a line of some other notation. */
export function isOtherNotation({ form, text, uses }: Code, result: string): boolean {
  if (form?.prefix) return false;
  if (form?.type === "atom" && uses.length > 0) return text === result;
  return (form?.type === "atom" || form?.type === "string") && text !== result;
}

/** What stands after its arrow is its output. */
export function onlyPrints({ form, uses }: Code, resolved: ReadonlySet<string>): boolean {
  const prints = (name: string): boolean =>
    /^(?:display|write|print|newline|pp)$/.test(name) && !resolved.has(name);
  const head = headOf(form) ?? "";
  return prints(head) || (/for-each|^do\b/.test(head) && uses.some(({ name }) => prints(name)));
}

/** Whether `result` is the code that a macro use stands for. */
export function isExpansion(
  { form, text, uses }: Code,
  result: string,
  free: Uses,
  isQuoted: (word: string) => boolean,
): boolean {
  // Nothing is certain of the operands of a macro.
  if (form?.prefix || uses.length < 2 || uses.slice(1).some(({ isCertain }) => isCertain))
    return false;
  const [, head = ""] = /^\(+([^\s()]+)/.exec(result) ?? [];
  if (CODE_HEADS.has(head)) return !isQuoted(head);
  return free.some(({ name, isOperator }) => isOperator && name === head) && !/['`]/.test(text);
}
