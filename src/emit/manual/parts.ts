import { leavesOf } from "../../prose/nodes.js";
import type { LeafBlock } from "../../prose/tree.js";
import type { DefinitionPart, ManualPage, Part } from "./manual.js";

/** Everything in `parts` that can have anchors, in order. */
export function anchoredIn(parts: readonly Part[]): (LeafBlock | DefinitionPart)[] {
  const found: (LeafBlock | DefinitionPart)[] = [];
  for (const part of parts) {
    if (part.type === "definition") found.push(part);
    for (const leaf of leavesOf(part.type === "definition" ? part.children : [part]))
      found.push(leaf);
  }
  return found;
}

/** All that a page holds but its navigation, in order. */
export function contentOf({ title, parts, notice }: ManualPage): Part[] {
  return [...(title ? [title] : []), ...parts, ...notice];
}
