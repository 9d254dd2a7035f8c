import type { ElementContent, Root } from "hast";
import { countAtMost } from "../read/locator.js";
import type { Box, Page, Span } from "./page.js";
import { childSpans } from "./spans.js";

/**
 * The part of the tree that lies in `span`, with all its ancestors. Nodes that are wholly inside
 * are shared with the page and must not be changed. An element that is cut is a copy, whose
 * `data.cut` says which of its tags lie outside the span.
 */
export function sliceTree(page: Page, span: Span): Root {
  return { type: "root", children: sliceChildren(page, undefined, span) };
}

declare module "hast" {
  interface ElementData {
    cut?: { start: boolean; end: boolean };
  }
}

function sliceChildren(page: Page, parent: Box | undefined, span: Span): ElementContent[] {
  if (span.to <= span.from) return [];
  const children = (parent?.element ?? page.tree).children as ElementContent[];
  const spans = childSpans(page, parent);
  const first = countAtMost(spans, span.from, ({ to }) => to);
  const last = countAtMost(spans, span.to - 1, ({ from }) => from);

  return children.slice(first, last).map((child, index) => {
    const own = spans[first + index] as Span;
    const { from, to } = own;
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
      children: sliceChildren(page, own as Box, span),
      position,
      data,
    };
  });
}
