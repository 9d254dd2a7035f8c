// The span of any node. A page notes those of its visible elements, and the rest follow from them.
import type { Nodes, RootContent } from "hast";
import { once } from "../model/once.js";
import { countAtMost } from "../read/locator.js";
import type { Box, Page, Span } from "./page.js";

/** How many tree offsets a node takes. */
export function sizeOf(node: RootContent): number {
  if (node.type === "text") return node.value.length;
  return node.type === "element" ? node.children.reduce((sum, each) => sum + sizeOf(each), 2) : 1;
}

const knownSpans = once<Page | Box, { ofChildren?: (Span | Box)[] }>(() => ({}));

/** One for each child of a box's element, or of the root. That of an element is a box. */
export function childSpans(page: Page, parent: Box | undefined): (Span | Box)[] {
  let at = parent ? parent.from + 1 : 0;
  const spanOf = (child: RootContent): Span | Box => {
    const from = at;
    if (child.type !== "element") return { from, to: (at += sizeOf(child)) };
    const shown = page.boxes[countAtMost(page.boxes, from, (box) => box.from) - 1];
    const box =
      shown?.from === from ? shown : { element: child, parent, from, to: from + sizeOf(child) };
    at = box.to;
    return box;
  };
  const children: RootContent[] = (parent?.element ?? page.tree).children;
  return (knownSpans(parent ?? page).ofChildren ??= children.map(spanOf));
}

/** Every node of the tree, hidden ones too, in document order. */
export const spansOf = once((page: Page): Map<Nodes, Span> => {
  const spans = new Map<Nodes, Span>();
  const boxes = page.boxes.values();
  let shown = boxes.next().value;
  let at = 0;
  const add = (node: RootContent): void => {
    const isShown = node === shown?.element;
    const span = { from: at, to: isShown ? (shown as Box).to : at + sizeOf(node) };
    spans.set(node, span);
    if (isShown) shown = boxes.next().value;
    at++;
    if (node.type === "element") node.children.forEach(add);
    at = span.to;
  };
  page.tree.children.forEach(add);
  return spans;
});
