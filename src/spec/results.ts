// Between a spec's return type and the results of a signature in the index.
import type { Result, Type } from "../model/signature.js";
import type { SpecReturn } from "../model/subsignature.js";
import { boolean, type Datum, list, symbol } from "../sexp/datum.js";
import { ELLIPSIS } from "./read-types.js";

export function typeDatum(name: string): Datum {
  return name === "#f" ? boolean(false) : symbol(name);
}

export function returnDatum(returned: SpecReturn): Datum {
  if (returned.kind === "return") return typeDatum(returned.type);
  return list([symbol(returned.kind), ...returned.items.map(returnDatum)]);
}

/** Undefined for no predicates, which is any type. */
export function statedType(predicates: readonly string[]): Type | undefined {
  return predicates.length > 0 ? { anyOf: [...new Set(predicates)], inferred: false } : undefined;
}

/** The type of one value. Undefined unless all its alternatives are known. */
export function typeOfReturn(returned: SpecReturn): Type | undefined {
  const names = alternativesOf(returned).map((each) => (each.kind === "return" ? each.type : "*"));
  return names.includes("*") || names.includes("undefined") ? undefined : statedType(names);
}

/** Null where the spec says nothing, or where the number of values varies. */
export function resultsOfReturn(returned: SpecReturn): Result[] | null {
  if (returned.kind === "return" && returned.type === "*") return null;
  if (returned.kind === "or" && alternativesOf(returned).some(({ kind }) => kind === "values"))
    return null;
  const values = returned.kind === "values" ? returned.items : [returned];
  const isEllipsis = (value?: SpecReturn): boolean =>
    value?.kind === "return" && value.type === ELLIPSIS;
  return values.flatMap((value, index) => {
    if (isEllipsis(value)) return [];
    const type = typeOfReturn(value);
    const text = alternativesOf(value)
      .map((each) => (each.kind === "return" ? each.type : "*"))
      .join(" or ");
    return { text, repeated: isEllipsis(values[index + 1]), ...(type && { type }) };
  });
}

function alternativesOf(returned: SpecReturn): SpecReturn[] {
  return returned.kind === "or" ? returned.items.flatMap(alternativesOf) : [returned];
}
