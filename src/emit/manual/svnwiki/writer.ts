import { textOf } from "../../../prose/nodes.js";
import { navigationBlocks } from "../blocks.js";
import { headingsOf, isDefinition } from "../definitions.js";
import type { ManualPage, Writer } from "../manual.js";
import { anchoredIn, contentOf } from "../parts.js";
import { blocksToWiki, joined } from "./blocks.js";
import { definitionToWiki, tagsByName } from "./definition.js";

export const svnwikiWriter: Writer = {
  extension: ".wiki",
  write({ pages }) {
    const tags = tagsByName(pages.flatMap(({ parts }) => parts.filter(isDefinition)));
    return pages.map((page) => ({ path: page.path, text: `${writePage(page, tags)}\n` }));
  },
};

function writePage(page: ManualPage, tags: ReadonlyMap<string, string>): string {
  const context = { headings: headingsByAnchor(page) };
  return joined(
    [...navigationBlocks(page), ...contentOf(page)].map((part) =>
      isDefinition(part) ? definitionToWiki(part, tags, context) : blocksToWiki([part], context),
    ),
  );
}

function headingsByAnchor(page: ManualPage): Map<string, string> {
  const headings = new Map<string, string>();
  let current = "";
  for (const part of anchoredIn(contentOf(page))) {
    if (part.type === "heading") current = textOf(part.children);
    if (part.type === "definition") current = textOf(headingsOf(part)[0] ?? []);
    for (const anchor of part.anchors) headings.set(anchor, current);
  }
  return headings;
}
