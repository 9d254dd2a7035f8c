import type { Element, Root, RootContent } from "hast";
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
import { type Box, type Page, Style } from "./page.js";
import { splitAtSoftBreaks } from "./soft-breaks.js";
import { sizeOf } from "./spans.js";

/** Flattens a tree into the lines that a reader sees. The tree is not changed. */
export function createPage(source: Source, tree: Root): Page {
  const boxes: Box[] = [];
  const attributed: Box[] = [];
  const builder = new LineBuilder();
  let offset = 0;

  function visit(nodes: readonly RootContent[], around: Surroundings): void {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as RootContent;
      if (node.type === "text") {
        builder.addText(node, offset, around);
        offset += node.value.length;
      } else if (node.type === "element" && !isUnseen(node)) visitElement(node, around);
      else offset += sizeOf(node);
    }
  }

  function visitElement(element: Element, around: Surroundings): void {
    const box: Box = { element, parent: around.box, from: offset++, to: 0 };
    const inside = enter(box, around);
    const isBlock = inside.block === box;
    boxes.push(box);
    if (hasAttributes(element)) attributed.push(box);
    if (isBlock) builder.endBlock();
    else if (element.tagName === "br") builder.breakLine();
    visit(element.children, inside);
    if (isBlock) builder.endBlock();
    box.to = ++offset;
  }

  const top = { box: undefined, block: undefined, pre: undefined, style: 0, headingDepth: 0 };
  visit(tree.children, top);
  builder.endBlock();
  return {
    source,
    tree,
    lines: source.format === "html" ? builder.lines : splitAtSoftBreaks(builder.lines),
    boxes,
    attributed,
    end: offset,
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
