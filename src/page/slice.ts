import type { ElementContent, Parents, Root } from "hast";
import { countAtMost } from "../read/locator.js";
import type { Page, Span } from "./page.js";

/**
 * The part of the tree that lies in `span`, with all its ancestors. Nodes that are wholly inside
 * are shared with the page and must not be changed. An element that is cut is a copy, whose
 * `data.cut` says which of its tags lie outside the span.
 */
export function sliceTree(page: Page, span: Span): Root {
  return { type: "root", children: sliceChildren(page, page.tree, span) };
}

declare module "hast" {
  interface ElementData {
    cut?: { start: boolean; end: boolean };
  }
}

function sliceChildren(page: Page, parent: Parents, span: Span): ElementContent[] {
  const children = parent.children as ElementContent[];
  const spanOf = (node: ElementContent): Span => page.spans.get(node) as Span;
  const first = countAtMost(children, span.from, (child) => spanOf(child).to);
  const last = countAtMost(children, span.to - 1, (child) => spanOf(child).from);
  if (span.to <= span.from) return [];

  return children.slice(first, last).map((child) => {
    const { from, to } = spanOf(child);
    if (from >= span.from && to <= span.to) return child;
    if (child.type !== "element") {
      return {
        type: child.type,
        value: child.value.slice(Math.max(span.from - from, 0), span.to - from),
      };
    }
    const cut = { start: from < span.from, end: to > span.to };
    const { type, tagName, properties, position } = child;
    const data = { position: {}, cut };
    return {
      type,
      tagName,
      properties,
      children: sliceChildren(page, child, span),
      position,
      data,
    };
  });
}
