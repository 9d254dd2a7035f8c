import { hasAttributes } from "../../page/elements.js";
import type { Element } from "hast";
import type { Page } from "../../page/page.js";
import { spansOf } from "../../page/spans.js";
import { once } from "../../model/once.js";

/** The elements that are links or the targets of links, hidden ones too. */
export const linkEnds = once((page: Page): Element[] => {
  const elements: Element[] = [];
  const starts = new Set<number>();
  for (const node of spansOf(page).keys()) {
    if (node.type !== "element" || !hasAttributes(node)) continue;
    const { id, name, href, src } = node.properties;
    if ((id ?? name ?? href ?? src) === undefined) continue;
    // A parser copies an unclosed <a> into each block after it.
    const start = node.position?.start.offset;
    if (start === undefined || starts.has(start)) continue;
    starts.add(start);
    elements.push(node);
  }
  return elements;
});

/** The elements that each `#fragment` names, by `id` or by `<a name>`, in document order. */
export const findAnchors = once((page: Page): Map<string, Element[]> => {
  const anchors = new Map<string, Element[]>();
  for (const element of linkEnds(page)) {
    const { id, name } = element.properties;
    for (const anchor of element.tagName === "a" && name !== id ? [id, name] : [id]) {
      if (typeof anchor !== "string" || anchor === "") continue;
      const elements = anchors.get(anchor);
      if (elements) elements.push(element);
      else anchors.set(anchor, [element]);
    }
  }
  return anchors;
});

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
