import type { FoundDefinition } from "../../extract/extraction.js";
import { inLibraries } from "../../lookup/by-library.js";
import type { Metadata } from "../../model/metadata.js";
import { memberLines } from "./definitions.js";
import type { Outline, Part, SignatureLine } from "./manual.js";
import type { RenderOptions } from "./options.js";

export type Selection = Pick<RenderOptions, "only" | "libraries">;

export const selectsSome = ({ only, libraries }: Selection): boolean =>
  only !== undefined || libraries !== undefined;

export function selectDefinitions<Definition extends FoundDefinition>(
  metadata: Pick<Metadata, "srfi">,
  definitions: readonly Definition[],
  { only, libraries }: Selection,
): Definition[] {
  const names = only && new Set(only);
  const exported = libraries ? inLibraries(metadata, definitions, libraries) : definitions;
  return exported.filter(({ name }) => names?.has(name) ?? true);
}

/** The outline without the definitions that are not asked for. Its other prose stays. */
export function selectFrom(outline: Outline, selection: Selection): Outline {
  if (!selectsSome(selection)) return outline;
  const definitions = selectDefinitions(outline.metadata, outline.definitions, selection);
  const names = new Set(definitions.map(({ name }) => name));
  return {
    ...outline,
    definitions,
    parts: outline.parts.flatMap((part) => keepNames(part, names)),
  };
}

function keepNames(part: Part, names: ReadonlySet<string>): Part[] {
  if (part.type !== "definition") return [part];
  const kept = (all: string[]): string[] => all.filter((name) => names.has(name));
  const signatures = part.signatures
    .map((signature) => narrowed(signature, kept(signature.names)))
    .filter((signature) => signature.names.length > 0);
  if (signatures.length === 0) return [];
  const layout = part.signatures.every((each, index) => each.text === signatures[index]?.text)
    ? part.layout
    : undefined;
  return [{ ...part, signatures, layout, mainFor: kept(part.mainFor) }];
}

/** A family of which one member is left is written as that member. */
function narrowed(signature: SignatureLine, names: string[]): SignatureLine {
  const kept = new Set(names);
  const members = memberLines(signature).filter(({ name }) => kept.has(name));
  if (members[0] && members.length === 1) return members[0];
  return { ...signature, names, members: signature.members && members };
}
