// What follows from a spec's signature.
import type { Kind } from "../model/definition.js";
import type { Arity } from "../model/signature.js";
import type { SpecParameter, SpecSignature } from "../model/subsignature.js";
import { ELLIPSIS } from "./read-types.js";

export function kindOf({ type }: SpecSignature): Kind {
  if (type === "function") return "procedure";
  return type === "syntax" ? "syntax" : "value";
}

export function arityOf(params: readonly SpecParameter[]): Arity {
  const ellipses = params.filter(({ name }) => name === ELLIPSIS).length;
  const min = Math.max(params.length - 2 * ellipses, 0);
  return { min, max: ellipses > 0 ? null : min };
}

/** Upstream also writes `key1 value1 ...` for any number of pairs, which the format cannot say. */
export function arityWithGroups(params: readonly SpecParameter[]): Arity {
  const arity = arityOf(params);
  const at = params.findIndex(({ name }) => name === ELLIPSIS);
  const before = params.slice(0, Math.max(at, 0));
  const grouped = before.length - 1 - before.findLastIndex(({ name }) => !/\D1$/.test(name));
  return { ...arity, min: arity.min - Math.max(grouped - 1, 0) };
}

export function variantsOf(signature: SpecSignature | undefined): SpecParameter[][] {
  return signature?.type === "function" ? signature.variants.map(({ params }) => params) : [];
}

/** The words of a signature that a subsig may elaborate. */
export function namesIn(signature: SpecSignature): string[] {
  const words = (text: string): string[] => text.split(/[\s()[\]'`,]+|\.\.\./);
  switch (signature.type) {
    case "function":
      return variantsOf(signature).flatMap((params) => params.map(({ name }) => name));
    case "syntax":
      return signature.patterns.flatMap(({ pattern }) => words(pattern));
    case "pattern":
      return signature.patterns.flatMap(words);
    case "alist":
      return [signature.car.name, signature.cdr.name];
    case "value":
      return [];
    default:
      return [signature.element.name];
  }
}

/** `clause` for `clause1`, `clause_n` and `clause_n+1`, which one subsig elaborates together. */
export function withoutIndex(name: string): string {
  return name.replace(/(?<=\D)(?:[-_]?\d{1,3}|_[a-z](?:[+-]1)?)$/, "");
}

export function describeArity({ min, max }: Arity): string {
  if (max === null) return `${min} or more`;
  return min === max ? `${min}` : `${min} ${max === min + 1 ? "or" : "to"} ${max}`;
}
