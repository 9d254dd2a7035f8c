import { headingDepth } from "../../page/elements.js";
import type { Handler } from "../flow.js";
import { leavesOf, text } from "../nodes.js";
import type { Inline } from "../tree.js";

export const heading: Handler = (element, flow) => {
  const blocks = flow.blocksOf(element.children);
  const leaves = leavesOf(blocks);
  if (element.data?.cut?.start || leaves.length === 0) {
    flow.addBlocks(blocks);
    return;
  }
  const children = leaves
    .flatMap((leaf, index) => (index > 0 ? [text(" "), ...leaf.children] : leaf.children))
    .flatMap(onOneLine);
  const anchors = leaves.flatMap((leaf) => leaf.anchors);
  flow.addBlocks([{ type: "heading", depth: headingDepth(element), anchors, children }]);
};

/** A heading is one line, and bold already. */
function onOneLine(node: Inline): Inline[] {
  if (node.type === "break") return [text(" ")];
  if (node.type === "text") return [text(node.value.replace(/\s+/g, " "))];
  if (!("children" in node)) return [node];
  const children = node.children.flatMap(onOneLine);
  return node.type === "strong" ? children : [{ ...node, children }];
}
