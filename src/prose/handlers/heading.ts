import { headingDepth } from "../../page/elements.js";
import type { Handler } from "../flow.js";
import { leavesOf, someInline, text, textOf } from "../nodes.js";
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
  flow.addBlocks([
    {
      type: "heading",
      depth: headingDepth(element),
      anchors,
      children: withoutPermalinkSign(children),
    },
  ]);
};

/** A heading is one line, and bold already. */
function onOneLine(node: Inline): Inline[] {
  if (node.type === "break") return [text(" ")];
  if (node.type === "text") return [text(node.value.replace(/\s+/g, " "))];
  if (!("children" in node)) return [node];
  const children = node.children.flatMap(onOneLine);
  return node.type === "strong" ? children : [{ ...node, children }];
}

/** A sign such as ¶ is no part of the title, so the title takes over its link. */
function withoutPermalinkSign(nodes: Inline[]): Inline[] {
  const sign = nodes.find((node) => node.type === "link" && /^[¶§#🔗]$/u.test(textOf([node])));
  const title = nodes.filter((node) => node !== sign);
  if (sign?.type !== "link" || textOf(title).trim() === "") return nodes;
  const [first, last] = [title[0], title.at(-1)];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  return someInline(title, (node) => node.type === "link") ? title : [{ ...sign, children: title }];
}
