import type { FoundDefinition } from "../../extract/extraction.js";
import { libraryOf } from "../../lookup/library.js";
import { librariesOf } from "../../model/binding.js";
import type { Metadata } from "../../model/metadata.js";
import { canonicalLibrary } from "../../spec/library-name.js";
import { memberLines } from "./definitions.js";
import type { Outline, Part, SignatureLine } from "./manual.js";
import type { RenderOptions } from "./options.js";

export type Selection = Pick<RenderOptions, "only" | "libraries">;

export const selectsSome = ({ only, libraries }: Selection): boolean =>
  only !== undefined || libraries !== undefined;

/** `(srfi :1 lists)`, `(srfi 1)` and `srfi 1` name one library. */
export function libraryKey(name: string, known?: ReadonlySet<string>): string {
  const words = name.split(/[\s()]+/).filter(Boolean);
  return canonicalLibrary(`(${words.join(" ")})`, known);
}

/** Notation goes with the library of the text around it, whose forms would be of no use without. */
function homesIn(metadata: Pick<Metadata, "srfi">, definition: FoundDefinition): string[] {
  const libraries = librariesOf(definition);
  return libraries.length > 0 ? libraries : [libraryOf(metadata, definition) ?? ""];
}

export function selectDefinitions<Definition extends FoundDefinition>(
  metadata: Pick<Metadata, "srfi">,
  definitions: readonly Definition[],
  { only, libraries }: Selection,
): Definition[] {
  const names = only && new Set(only);
  if (!libraries) return definitions.filter(({ name }) => names?.has(name) ?? true);
  const homesOf = (definition: Definition): string[] =>
    homesIn(metadata, definition).map((library) => libraryKey(library));
  const homes = new Set(definitions.flatMap(homesOf));
  const keys = new Set(libraries.map((name) => libraryKey(name, homes)));
  return definitions.filter(
    (each) => (names?.has(each.name) ?? true) && homesOf(each).some((home) => keys.has(home)),
  );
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
