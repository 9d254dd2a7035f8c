// Small questions about forms of Scheme code.
import { type Datum, headOf, itemsOf } from "../sexp/datum.js";

export function operandsOf(form: Datum | undefined): Datum[] {
  return itemsOf(form)?.slice(1) ?? [];
}

/** `export`, for `#:export`, `:export` or `export:`. */
export function keywordOf(datum: Datum | undefined): string | undefined {
  const text = datum?.type === "opaque" ? datum.text : datum?.type === "symbol" ? datum.name : "";
  const [, leading, trailing] = /^#?:(.+)$|^(.+):$/.exec(text) ?? [];
  return leading ?? trailing;
}

/** Every symbol in a form, at any depth. */
export function* symbolsIn(datum: Datum): Generator<string> {
  const pending = [datum];
  for (let next; (next = pending.pop());) {
    if (next.type === "symbol") yield next.name;
    if ("items" in next) for (const item of next.items) pending.push(item);
    if (next.type === "list" && next.tail) pending.push(next.tail);
  }
}

/** The forms of a file, with those that a `cond-expand` or a `begin` holds in their place. */
export function topLevel(forms: readonly Datum[]): Datum[] {
  return forms.flatMap((form) => {
    if (headOf(form) === "cond-expand") return topLevel(operandsOf(form).flatMap(operandsOf));
    return headOf(form) === "begin" ? topLevel(operandsOf(form)) : [form];
  });
}

/** Each of `((a b) (c d))`, or the one of `(a b)`. A pair may be dotted. */
export function pairsIn(operands: readonly Datum[]): Datum[][] {
  if (operands[0] && operands[0].type !== "list") return [[...operands]];
  return operands.map((pair) =>
    pair.type === "list" ? [...pair.items, ...(pair.tail ? [pair.tail] : [])] : [],
  );
}
