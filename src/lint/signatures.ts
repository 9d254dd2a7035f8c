// The signatures of a document, in the shapes that rules look them up by.
import type { EntrySignature, Extraction, FoundDefinition } from "../extract/extraction.js";
import { linesIn } from "../page/lines.js";
import type { Line } from "../page/page.js";
import { namedParameters } from "../signature/parameters.js";
import { nameKey } from "./names/mentions.js";
import { once } from "./once.js";

export const allSignatures = once(({ entries }: Extraction): EntrySignature[] =>
  entries.flatMap(({ signatures }) => signatures),
);

const signatureLines = once(({ page, entries }: Extraction): Set<Line> => {
  const lines = entries.flatMap(({ head, signatures }) =>
    head.to > head.from
      ? linesIn(page, head)
      : // In a block of code or a grammar, the lines of a signature are part of a larger whole.
        signatures.flatMap(({ span }) => linesIn(page, span)).filter(({ pre }) => !pre),
  );
  return new Set(lines);
});

export function isSignatureLine(extraction: Extraction, line: Line): boolean {
  return signatureLines(extraction).has(line);
}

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
