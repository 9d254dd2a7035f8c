import type { Definition } from "../model/definition.js";
import type { Page, Span } from "../page/page.js";
import { Converter } from "./convert.js";
import { asDescription } from "./description.js";
import { toMarkdown } from "./markdown/blocks.js";
import type { Dialect } from "./markdown/dialect.js";
import { leavesOf, someInline } from "./nodes.js";
import { plainText } from "./plain-text.js";
import type { Block, Inline } from "./tree.js";

export type Description = Pick<Definition, "description" | "summary">;

/** Editors and terminals wrap text themselves, and show a pipe table but not one in HTML. */
const DIALECT: Dialect = { gfm: true, anchors: false, width: Infinity };

/** A stretch of the page, to be read without it. Links are made absolute against `baseUrl`. */
export function excerpt(page: Page, span: Span, baseUrl: string | null): Block[] {
  const blocks = asDescription(new Converter(page, baseUrl).convert(span));
  while (blocks.at(-1)?.type === "thematicBreak") blocks.pop();
  for (const leaf of leavesOf(blocks)) leaf.children = leadOutOfPage(leaf.children, baseUrl);
  return blocks;
}

/** The Markdown of the index. */
export function asMarkdown(blocks: Block[]): string {
  return toMarkdown(blocks, DIALECT);
}

/** All that a search needs of a description. */
export function asWords(blocks: Block[]): string {
  return leavesOf(blocks)
    .map(({ children }) => plainText(children))
    .join(" ");
}

/** In-page links lead to the published document. Where there is none, their text stays. */
function leadOutOfPage(nodes: Inline[], baseUrl: string | null): Inline[] {
  if (!someInline(nodes, (node) => node.type === "link")) return nodes;
  return nodes.flatMap((node) => {
    if (!("children" in node)) return node;
    node.children = leadOutOfPage(node.children, baseUrl);
    if (node.type !== "link" || !node.url.startsWith("#")) return node;
    return baseUrl === null ? node.children : { ...node, url: baseUrl + node.url };
  });
}
