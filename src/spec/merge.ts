// Adds what a spec states to a document's index: types, subsigs and tags.
import type { FoundDefinition } from "../extract/extraction.js";
import type { Result, Signature, Type } from "../model/signature.js";
import type { SpecReturn, Subsignature } from "../model/subsignature.js";
import { identifierKey } from "../sexp/lexical.js";
import { alignParameters, variantsFor } from "./align.js";
import { groupByName } from "./compare-spec.js";
import type { Variant } from "./read-signature.js";
import type { SpecEntry } from "./read-spec.js";
import { resultsOfReturn, statedType, typeOfReturn } from "./results.js";
import { kindOf } from "./signature-facts.js";

/** Names, kinds, signatures and descriptions remain the document's. The input is not changed. */
export function mergeSpec<Indexed extends { definitions: FoundDefinition[] }>(
  document: Indexed,
  entries: readonly SpecEntry[],
): Indexed {
  const byName = new Map(
    groupByName(entries).map((each) => [identifierKey(each.name), each.entries]),
  );
  const definitions = document.definitions.map((definition) => {
    const own = byName.get(identifierKey(definition.name));
    return own ? mergeDefinition(definition, own) : definition;
  });
  return { ...document, definitions };
}

function mergeDefinition(original: FoundDefinition, all: SpecEntry[]): FoundDefinition {
  const definition = structuredClone(original);
  definition.tags = [...new Set([...definition.tags, ...all.flatMap(({ tags }) => tags)])];
  const entries = all.filter(({ signature }) => signature && kindOf(signature) === definition.kind);
  const stated = entries.flatMap(({ signature }) => signature ?? []);
  const variants = stated.flatMap((each) => (each.type === "function" ? each.variants : []));
  const renamed = new Map<string, string>();
  for (const signature of definition.signatures) {
    if (variants.length > 0) mergeCall(signature, variants, renamed);
    const patterns = stated.flatMap((each) => (each.type === "syntax" ? each.patterns : []));
    if (patterns.every(({ type }) => type))
      mergeResults(
        signature,
        patterns.flatMap(({ type }) => type ?? []),
      );
  }
  if (stated[0]?.type === "value") setType(definition, typeOfReturn(stated[0].value));
  const subsignatures = entries
    .flatMap((entry) => entry.subsignatures)
    .map(({ name, signature }): Subsignature => ({ name: renamed.get(name) ?? name, signature }));
  const replaced = new Set(subsignatures.map(({ name }) => name));
  definition.subsignatures = [
    ...definition.subsignatures.filter(({ name }) => !replaced.has(name)),
    ...subsignatures,
  ];
  return definition;
}

/** Notes in `renamed` what the document calls each of the spec's parameters. */
function mergeCall(signature: Signature, variants: Variant[], renamed: Map<string, string>): void {
  for (const [parameter, counterparts] of alignParameters(signature, variants)) {
    if (counterparts.length === 0) continue;
    const isAny = counterparts.some(({ types }) => types.length === 0);
    setType(parameter, statedType(isAny ? [] : counterparts.flatMap(({ types }) => types)));
    for (const { name } of counterparts) if (!renamed.has(name)) renamed.set(name, parameter.name);
  }
  // What a curried signature gives is the result of its last call, of which the spec says nothing.
  if (signature.curried.length > 0) return;
  mergeResults(
    signature,
    variantsFor(signature, variants).map((variant) => variant.return),
  );
}

function mergeResults(signature: Signature, returns: SpecReturn[]): void {
  const items = [...new Map(returns.map((each) => [JSON.stringify(each), each])).values()];
  if (!items[0]) return;
  const stated = resultsOfReturn(items.length === 1 ? items[0] : { kind: "or", items });
  if (stated && stated.length !== signature.results?.length) signature.results = stated;
  else
    signature.results?.forEach((result: Result, index) => setType(result, stated?.[index]?.type));
}

/** A spec that allows any type overrules an inferred type too. */
function setType(holder: { type?: Type }, type: Type | undefined): void {
  if (type) holder.type = type;
  else delete holder.type;
}
