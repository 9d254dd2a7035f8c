// What the handlers of lists and tables have in common.
import type { Element, ElementContent } from "hast";
import { isUnseen } from "../../page/elements.js";
import type { Block } from "../tree.js";

export function isShown(node: ElementContent, ...tags: string[]): node is Element {
  return node.type === "element" && tags.includes(node.tagName) && !isUnseen(node);
}

/** True if the stretch being converted begins inside `element`, which has then lost its point. */
export const lostItsStart = (element: Element): boolean => element.data?.cut?.start === true;

/** Parts an item's blocks at the first heading, which only a missing end tag puts in a list. */
export function splitAtHeading(blocks: Block[]): [inside: Block[], after: Block[]] {
  const index = blocks.findIndex((block) => block.type === "heading");
  return index < 0 ? [blocks, []] : [blocks.slice(0, index), blocks.slice(index)];
}
