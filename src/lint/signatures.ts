// The signatures of a document, in the shapes that rules look them up by.
import type { EntrySignature, Extraction, FoundDefinition } from "../extract/extraction.js";
import { namedParameters } from "../signature/parameters.js";
import { nameKey } from "./names/mentions.js";
import { once } from "../model/once.js";

export const allSignatures = once(({ entries }: Extraction): EntrySignature[] =>
  entries.flatMap(({ signatures }) => signatures),
);

/** The definitions by the key of their names. */
export const definitionsByName = once(
  ({ definitions }: Extraction): Map<string, FoundDefinition> =>
    new Map(definitions.map((definition) => [nameKey(definition.name), definition])),
);

/** The first signature of each name, by its key. */
export const signaturesByName = once((extraction: Extraction): Map<string, EntrySignature> => {
  const signatures = allSignatures(extraction).toReversed();
  return new Map(
    signatures.flatMap((each) => each.names.map((name) => [nameKey(name), each] as const)),
  );
});

/** The keys of a signature's parameters. */
export function parametersOf({ parsed }: EntrySignature): string[] {
  return namedParameters([...parsed.parameters, ...parsed.curried.flat()]).map(({ name }) =>
    nameKey(name),
  );
}

export const parameterNames = once(
  (extraction: Extraction): Set<string> => new Set(allSignatures(extraction).flatMap(parametersOf)),
);
