import type { Element, Nodes, Root, RootContent, Text } from "hast";
import { createLocator } from "../read/locator.js";
import type { Source } from "../read/source.js";
import {
  BLOCK_TAGS,
  hasAttributes,
  headingDepth,
  isUnseen,
  PREFORMATTED_TAGS,
  styleOf,
} from "./elements.js";
import { LineBuilder, type Surroundings } from "./line-builder.js";
import { type Box, type Page, type Span, Style } from "./page.js";
import { splitAtSoftBreaks } from "./soft-breaks.js";

/** Flattens a tree into the lines that a reader sees. The tree is not changed. */
export function createPage(source: Source, tree: Root): Page {
  const spans = new Map<Nodes, Span>();
  const boxes: Box[] = [];
  const attributed: Box[] = [];
  const builder = new LineBuilder();
  let offset = 0;

  function visit(node: RootContent, around: Surroundings | undefined): void {
    if (node.type === "element") visitElement(node, around);
    else if (node.type === "text") visitText(node, around);
    else spans.set(node, { from: offset, to: ++offset });
  }

  function visitText(node: Text, around: Surroundings | undefined): void {
    if (around) builder.addText(node, offset, around);
    spans.set(node, { from: offset, to: (offset += node.value.length) });
  }

  /** `around` is undefined inside an element that is not shown. */
  function visitElement(element: Element, around: Surroundings | undefined): void {
    const box: Box = { element, parent: around?.box, from: offset++, to: 0 };
    const inside = around && !isUnseen(element) ? enter(box, around) : undefined;
    const isBlock = inside !== undefined && inside.block === box;
    spans.set(element, box);
    if (inside) boxes.push(box);
    if (inside && hasAttributes(element)) attributed.push(box);
    if (isBlock) builder.endBlock();
    if (inside && element.tagName === "br") builder.breakLine();
    for (const child of element.children) visit(child, inside);
    if (isBlock) builder.endBlock();
    box.to = ++offset;
  }

  const top = { box: undefined, block: undefined, pre: undefined, style: 0, headingDepth: 0 };
  for (const child of tree.children) visit(child, top);
  builder.endBlock();
  spans.set(tree, { from: 0, to: offset });
  return {
    source,
    tree,
    lines: source.format === "html" ? builder.lines : splitAtSoftBreaks(builder.lines),
    boxes,
    attributed,
    spans,
    locate: createLocator(source.text),
  };
}

function enter(box: Box, around: Surroundings): Surroundings {
  const { tagName, properties } = box.element;
  const isLink = tagName === "a" && properties.href !== undefined;
  return {
    box,
    block: BLOCK_TAGS.has(tagName) ? box : around.block,
    pre: around.pre ?? (PREFORMATTED_TAGS.has(tagName) ? box : undefined),
    style: around.style | (isLink ? Style.link : styleOf(box.element)),
    headingDepth: headingDepth(box.element) || around.headingDepth,
  };
}
