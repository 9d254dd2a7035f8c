// Types of parameters, results and values, where the document gives grounds. In order of weight:
// its notation, the predicates that it defines, and the names that all Schemers use.
import type { Parameter, Result, Signature, Type } from "../../model/signature.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { isNetworkPort } from "./network-port.js";
import { readNotation } from "./notation.js";
import type { Predicates } from "./phrase.js";
import { TypeNames } from "./type-names.js";

/** The definitions with their types. The extraction is not changed. */
export function inferTypes(extraction: Extraction): FoundDefinition[] {
  if (extraction.definitions.length === 0) return [];
  const names = new TypeNames(extraction.definitions, readNotation(extraction));
  return extraction.definitions.map((definition) => typeDefinition(definition, names, extraction));
}

function typeDefinition(
  definition: FoundDefinition,
  names: TypeNames,
  extraction: Extraction,
): FoundDefinition {
  const { kind, family } = definition;
  const typeParameter = (parameter: Parameter): Parameter => {
    if (parameter.kind === "optional")
      return { ...parameter, items: parameter.items.map(typeParameter) };
    if (parameter.kind !== "name" && parameter.kind !== "keyword") return parameter;
    const type = names.ofParameter(parameter.name, family);
    const isNumber = type?.[0] === "port?" && isNetworkPort(extraction, definition);
    return withType(parameter, isNumber ? ["integer?"] : type);
  };
  const typeResult = (result: Result): Result =>
    withType(result, names.ofResult(result.text, family));
  const signatures = definition.signatures.map((signature): Signature => ({
    ...signature,
    // A macro's operands are forms, which have no types.
    ...(kind === "procedure" && {
      parameters: signature.parameters.map(typeParameter),
      curried: signature.curried.map((call) => call.map(typeParameter)),
    }),
    results: signature.results?.map(typeResult) ?? null,
  }));
  const [value, ...others] = kind === "value" ? (signatures[0]?.results ?? []) : [];
  return withType(
    { ...definition, signatures },
    others.length === 0 ? value?.type?.anyOf : undefined,
  );
}

function withType<Typed extends { type?: Type }>(item: Typed, predicates: Predicates): Typed {
  return predicates?.length ? { ...item, type: { anyOf: [...predicates], inferred: true } } : item;
}
