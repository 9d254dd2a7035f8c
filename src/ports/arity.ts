// The calls that a plain definition of a procedure takes, against those that a document allows.
import type { FoundDefinition } from "../extract/extraction.js";
import type { Arity } from "../model/signature.js";
import { type Datum, headOf, unfold } from "../sexp/datum.js";
import { keywordOf, operandsOf } from "./forms.js";

/** One for each clause. Undefined for anything but `define` with a `lambda` or a `case-lambda`. */
export function aritiesOf(form: Datum): Arity[] | undefined {
  if (!/^(?:define|define-public|def)$/.test(headOf(form) ?? "")) return undefined;
  const [name, value] = operandsOf(form);
  let target = name;
  if (target?.type === "list") {
    // `(define ((f a) b) ...)` is called with `a`.
    while (target.items[0]?.type === "list") target = target.items[0];
    return [arityOf({ ...target, items: target.items.slice(1) })];
  }
  const operands = operandsOf(value);
  if (headOf(value) === "lambda") return operands.slice(0, 1).map(arityOf);
  if (headOf(value) !== "case-lambda") return undefined;
  return operands.flatMap((clause) =>
    clause.type === "list" && clause.items[0] ? arityOf(clause.items[0]) : [],
  );
}

/** From `#!optional`, `:key` or `[x default]` on, any arguments are taken to be allowed. */
function arityOf(formals: Datum): Arity {
  if (formals.type !== "list") return { min: 0, max: null };
  const { items, tail } = unfold(formals);
  const isPlain = (item: Datum): boolean =>
    item.type === "symbol" && keywordOf(item) === undefined && !/^[&.:]/.test(item.name);
  const special = items.findIndex((item) => !isPlain(item));
  if (special >= 0) return { min: special, max: null };
  return { min: items.length, max: tail ? null : items.length };
}

/** A number of arguments that the document allows and no clause takes. */
export function refusedCount(
  clauses: readonly Arity[],
  { kind, role, signatures }: FoundDefinition,
): number | undefined {
  if (kind !== "procedure" || role === "parameter") return undefined;
  const takes = (count: number): boolean =>
    clauses.some(({ min, max }) => min <= count && count <= (max ?? Infinity));
  const most = Math.max(...clauses.map(({ min, max }) => max ?? min));
  // Documents differ on whether `x ...` may be none, and on whether `[a b]` may be `a` alone.
  const demands = ({ min, max }: Arity): number[] =>
    max === null ? [Math.max(min + 2, most + 1)] : [min, max];
  return signatures
    .flatMap(({ arity, form }) => (arity && form === "call" ? demands(arity) : []))
    .find((count) => !takes(count));
}
