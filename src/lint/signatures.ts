// The signatures of a document, in the shapes that rules look them up by.
import type { Entry, EntrySignature, Extraction, FoundDefinition } from "../extract/extraction.js";
import { isImportable } from "../model/binding.js";
import { indexAt, linesIn, runAt } from "../page/lines.js";
import { type Page, type Span, Style } from "../page/page.js";
import { countAtMost } from "../read/locator.js";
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

/** The entry whose description holds a tree offset. */
export function entryAt({ entries }: Extraction, treeOffset: number): Entry | undefined {
  const entry = entries[countAtMost(entries, treeOffset, ({ body }) => body.from) - 1];
  return entry && treeOffset < entry.body.to ? entry : undefined;
}

/** False for notation and for a pattern of names, of which a document may say less, or say it twice. */
export function isBinding(extraction: Extraction, name: string): boolean {
  const key = nameKey(name);
  if (!isImportable(definitionsByName(extraction).get(key) ?? {})) return false;
  const signature = signaturesByName(extraction).get(key);
  return signature?.names.length !== 1 || !hasPlaceholder(extraction.page, signature.nameSpan);
}

/** Whether a part of a name, and not all of it, is in italics. */
function hasPlaceholder(page: Page, name: Span): boolean {
  const [line] = linesIn(page, name);
  if (!line) return false;
  const styles = new Set<number>();
  for (let at = indexAt(line, name.from); at < indexAt(line, name.to);) {
    const { style, end } = runAt(line, at);
    styles.add(style & Style.variable);
    at = end;
  }
  return styles.size > 1;
}
