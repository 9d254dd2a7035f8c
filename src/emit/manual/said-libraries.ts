// An entry need not name a library that its signature or its section has named.
import { isLibraryName } from "../../extract/judge/plausible.js";
import { leavesOf, textOf } from "../../prose/nodes.js";
import type { Block } from "../../prose/tree.js";
import { isDefinition } from "./definitions.js";
import type { DefinitionPart, Part } from "./manual.js";
import { endOfText, opensSection } from "./sections.js";

export function withoutSaidLibraries(parts: readonly Part[]): Part[] {
  const result = parts.map((part) => (namesItsLibrary(part) ? { ...part, libraries: [] } : part));
  if (!parts.some((part) => isDefinition(part) && part.libraries?.length)) return result;
  parts.forEach((heading, start) => {
    if (heading.type !== "heading") return;
    const isOutside = (part?: Part): boolean =>
      !part || (opensSection(part) && part.depth <= heading.depth);
    let end = start + 1;
    while (!isOutside(parts[end])) end++;
    const opening = leavesOf(parts.slice(start, endOfText(parts, start)) as Block[]);
    const words = opening.map((leaf) => textOf(leaf.children)).join(" ");
    const exported = parts
      .slice(start, end)
      .filter(isDefinition)
      .filter((each) => each.libraries?.length);
    const isSaid = (library: string): boolean =>
      words.includes(library) &&
      exported.every(
        (each) => each.libraries?.includes(library) && !each.exportedOnly?.has(library),
      );
    const said = exported[0]?.libraries?.filter(isSaid) ?? [];
    for (let index = start; index < end; index++) {
      const part = parts[index] as Part;
      if (isDefinition(part) && part.libraries?.every((library) => said.includes(library)))
        result[index] = { ...part, libraries: [] };
    }
  });
  return result;
}

const namesItsLibrary = (part: Part): part is DefinitionPart =>
  isDefinition(part) &&
  part.libraries?.length === 1 &&
  part.signatures.some(({ note }) => note !== null && isLibraryName(note));
