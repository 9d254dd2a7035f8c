// Which parameter of a spec is which parameter of a document's signature.
import type { NamedParameter, Signature } from "../model/signature.js";
import type { SpecParameter } from "../model/subsignature.js";
import { identifierKey } from "../sexp/lexical.js";
import { namedParameters } from "../signature/parameters.js";
import type { Variant } from "./read-signature.js";
import { ELLIPSIS } from "./read-types.js";
import { arityOf, withoutIndex } from "./signature-facts.js";

/** The clauses of a spec that describe calls of `signature`; all of them if none does. */
export function variantsFor({ arity }: Signature, variants: readonly Variant[]): Variant[] {
  const fitting = variants.filter(({ params }) => {
    const { min, max } = arityOf(params);
    return arity && min <= (arity.max ?? Infinity) && arity.min <= (max ?? Infinity);
  });
  return fitting.length > 0 ? fitting : [...variants];
}

/**
 * For each parameter, those that stand for it in the spec's clauses. The two sides often name them
 * differently, so they are paired by place where the lists are equally long, and else by name.
 */
export function alignParameters(
  signature: Signature,
  variants: readonly Variant[],
): Map<NamedParameter, SpecParameter[]> {
  const own = namedParameters(signature.parameters);
  const clauses = variantsFor(signature, variants).map(({ params }) =>
    params.filter(({ name }) => name !== ELLIPSIS),
  );
  const alike = clauses.filter(({ length }) => length === own.length);
  const stem = ({ name }: { name: string }): string => withoutIndex(identifierKey(name));
  const others = clauses.flat();
  const byName = (parameter: NamedParameter): SpecParameter[] => {
    const exact = others.filter(({ name }) => name === parameter.name);
    return exact.length > 0 ? exact : others.filter((other) => stem(other) === stem(parameter));
  };
  return new Map(
    own.map((parameter, index) => [
      parameter,
      alike.length > 0 ? alike.flatMap((clause) => clause[index] ?? []) : byName(parameter),
    ]),
  );
}
