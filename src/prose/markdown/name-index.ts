// Preformatted text that only lists links to names. A fence would lose them, and their bold type.
import { textOf } from "../nodes.js";
import type { Code, Inline, Paragraph } from "../tree.js";

/** The same lines as a paragraph, if the block is such an index. */
export function asNameIndex({ anchors, children }: Code): Paragraph | undefined {
  if (children.length === 1 && children[0]?.type === "text") return undefined;
  const count = (words: string): number => words.match(/\S+/g)?.length ?? 0;
  const others = unlinkedText(children);
  const isIndex = !/[()]/.test(others) && count(others) * 2 < count(textOf(children));
  return isIndex ? { type: "paragraph", anchors, children: children.flatMap(asProse) } : undefined;
}

function unlinkedText(nodes: readonly Inline[]): string {
  const pieces = nodes.map((node) => {
    const leadsToPlace = node.type === "link" && (node.target || node.url.includes("#"));
    if (leadsToPlace && !/\S\s+\S/.test(textOf(node.children))) return " ";
    return "children" in node ? unlinkedText(node.children) : textOf([node]);
  });
  return pieces.join("");
}

function asProse(node: Inline): Inline[] {
  if ("children" in node) return [{ ...node, children: node.children.flatMap(asProse) }];
  if (node.type !== "text") return [node];
  return (node.value.match(/\s+|\S+/g) ?? []).map((value): Inline => {
    if (value.includes("\n")) return { type: "break" };
    if (value.trim() === "") return { type: "text", value: " " };
    return { type: "inlineCode", children: [{ type: "text", value }] };
  });
}
