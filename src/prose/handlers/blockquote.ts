import type { Handler } from "../flow.js";
import type { Block } from "../tree.js";

export const blockquote: Handler = (element, flow) => {
  const children = flow.blocksOf(element.children, true);
  const isLayout =
    element.data?.cut !== undefined ||
    children.some((block) => block.type === "heading") ||
    !children.some(isProse);
  flow.addBlocks(isLayout ? children : [{ type: "blockquote", children }]);
};

/** A quotation with no prose of its own only indents what it holds. */
const isProse = (block: Block): boolean => block.type === "paragraph";
