import { leavesOf } from "../../prose/nodes.js";
import type { LeafBlock } from "../../prose/tree.js";
import type { DefinitionPart, ManualPage, Part } from "./manual.js";

/** Everything in `parts` that can have anchors, in order. */
export function anchoredIn(parts: readonly Part[]): (LeafBlock | DefinitionPart)[] {
  return parts.flatMap((part) =>
    part.type === "definition" ? [part, ...leavesOf(part.children)] : leavesOf([part]),
  );
}

/** All that a page holds but its navigation, in order. */
export function contentOf({ title, parts, notice }: ManualPage): Part[] {
  return [...(title ? [title] : []), ...parts, ...notice];
}
