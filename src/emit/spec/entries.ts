// A document as the entries of index.scheme.org, which are then written as JSON or as a spec file.
import type { z } from "zod";
import { isImportable } from "../../model/binding.js";
import type { Definition } from "../../model/definition.js";
import type { Document } from "../../model/document.js";
import type { schemeIndexSchema } from "../../model/exports.js";
import { groupBy } from "../../model/group-by.js";
import type { Result, Signature, Type } from "../../model/signature.js";
import type { SpecReturn, SpecSignature, Subsignature } from "../../model/subsignature.js";
import { isIdentifier } from "../../sexp/lexical.js";
import { tryReadData } from "../../sexp/read.js";
import { homesOf } from "../../spec/homes.js";
import type { Variant } from "../../spec/read-signature.js";
import { ANY, ELLIPSIS, readResult } from "../../spec/read-types.js";
import { clausesOf } from "./clauses.js";
import { patternsOf, withPlainNames } from "./macro-patterns.js";
import { plainDescription } from "./plain-description.js";

export type SchemeIndexEntry = z.infer<typeof schemeIndexSchema>[number];
export type SingleEntry = Extract<SchemeIndexEntry, { kind: "single" }>;

const named = (type: string): SpecReturn => ({ kind: "return", type });
const NO_USEFUL_VALUE = /^<?(?:undefined|unspecifi(?:ed|c)|void)\b/i;

/** The JSON that the front ends of index.scheme.org read. */
export function toSchemeIndexJson(documents: readonly Document[]): SchemeIndexEntry[] {
  return documents.flatMap((document) => {
    const homes = homesOf(document);
    const housed = new Set([...homes.values()].flat());
    // What a document adds to another SRFI's library has no home among its own.
    const guests = document.definitions.filter((each) => isImportable(each) && !housed.has(each));
    const libraries = [...homes, ...groupBy(guests, ({ library }) => library ?? "")];
    return libraries.flatMap(([lib, definitions]) => entriesOf(definitions, lib));
  });
}

export function entriesOf(definitions: readonly Definition[], lib: string): SchemeIndexEntry[] {
  const groups = groupBy(definitions, (definition) => {
    const { group, description } = definition;
    return description === "" ? definition : `${group} ${description}`;
  });
  return [...groups.values()].map((members): SchemeIndexEntry => {
    const [first] = members;
    const description = plainDescription(first.description);
    const entries = members.map((member) => singleEntry(member, lib));
    return entries.length === 1
      ? { ...(entries[0] as SingleEntry), description }
      : { kind: "group", lib, description, entries };
  });
}

function singleEntry(definition: Definition, lib: string): SingleEntry {
  const { name, role, tags } = definition;
  return {
    kind: "single",
    lib,
    name,
    signature: signatureOf(definition),
    subsignatures: [...definition.subsignatures.map(withPlainNames), ...furtherCalls(definition)],
    tags: role === "parameter" ? [...new Set([...tags, "parameter"])] : tags,
    description: "",
  };
}

function signatureOf(definition: Definition): SpecSignature {
  const calls = definition.signatures.filter(({ form }) => form === "call");
  if (definition.kind === "value") return { type: "value", value: returnOfType(definition.type) };
  if (definition.kind === "procedure")
    return { type: "function", variants: variantsOf(definition, calls) };
  const patterns = calls.flatMap((call) => {
    const type = returnOf(call, definition);
    return patternsOf(definition.name, call).map((pattern) => ({ pattern, ...(type && { type }) }));
  });
  const literals = [...new Set(calls.flatMap((call) => call.literals))].filter(isIdentifier);
  // Upstream shows a macro's name only in its patterns.
  const unstated = { pattern: definition.role === "auxiliary-syntax" ? "(_)" : "(_ form ...)" };
  return { type: "syntax", literals, patterns: calls.length > 0 ? distinct(patterns) : [unstated] };
}

function variantsOf(definition: Definition, calls: Signature[]): Variant[] {
  if (calls.length === 0) return [unstatedVariant(definition)];
  // By Scheme's convention, a name that ends in a question mark is that of a predicate.
  const usual =
    definition.name.endsWith("?") && definition.evidence.recognizer !== "spec"
      ? named("boolean?")
      : ANY;
  return distinct(
    calls.flatMap((call) => {
      const returned =
        call.curried.length > 0 ? named("procedure?") : (returnOf(call, definition) ?? usual);
      return clausesOf(call.parameters, call).map((params) => ({ params, return: returned }));
    }),
  );
}

/** The format has no way to leave the parameters unsaid, so any arguments are allowed. */
function unstatedVariant({ role, arity, type }: Definition): Variant {
  const any = (name: string): Variant["params"][number] => ({ name, types: [] });
  const isNullary = arity ? arity.max === 0 : role === "parameter";
  return { params: isNullary ? [] : [any("obj"), any(ELLIPSIS)], return: returnOfType(type) };
}

/** `((f a) b)` returns a procedure of `b`. */
function furtherCalls(definition: Definition): Subsignature[] {
  const call = definition.signatures.find(({ curried }) => curried.length > 0);
  const isStated = definition.subsignatures.some(({ name }) => name === "return");
  if (!call?.curried[0] || isStated || definition.kind !== "procedure") return [];
  const returned =
    call.curried.length > 1 ? named("procedure?") : (returnOf(call, definition) ?? ANY);
  const variants = clausesOf(call.curried[0], call).map((params) => ({ params, return: returned }));
  return [{ name: "return", signature: { type: "function", variants } }];
}

function returnOf(
  { results, resultText }: Signature,
  { evidence }: Definition,
): SpecReturn | undefined {
  // The text from a spec file says more than `results` can, such as a choice of several values.
  const [stated] = evidence.recognizer === "spec" ? tryReadData(resultText ?? "").data : [];
  if (stated) return readResult(stated, { report: () => undefined, typeUses: [] });
  if (!results) return undefined;
  const items = results.flatMap((result) => [
    returnOfResult(result),
    ...(result.repeated ? [named(ELLIPSIS)] : []),
  ]);
  return items.length === 1 ? items[0] : { kind: "values", items };
}

function returnOfResult({ text, type }: Result): SpecReturn {
  return !type && NO_USEFUL_VALUE.test(text) ? named("undefined") : returnOfType(type);
}

function returnOfType(type: Type | undefined): SpecReturn {
  const items = type?.anyOf.map(named) ?? [];
  return items.length > 1 ? { kind: "or", items } : (items[0] ?? ANY);
}

function distinct<T>(items: T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
