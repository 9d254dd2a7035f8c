import { toMarkdown } from "../../prose/markdown/blocks.js";
import { leavesOf } from "../../prose/nodes.js";
import type { Block } from "../../prose/tree.js";
import { asSections, sectionBlocks } from "./as-sections.js";
import { navigationBlocks } from "./blocks.js";
import { headingNames, headingsOf, isDefinition } from "./definitions.js";
import { avoidHeadingIds } from "./heading-ids.js";
import type { DefinitionPart, Manual, ManualPage, Writer } from "./manual.js";
import { contentOf } from "./parts.js";

const WIDTH = 80;

export const markdownWriter = ({ gfm }: { gfm: boolean }): Writer => ({
  extension: ".md",
  lacksTables: !gfm,
  write: (manual, { frontMatter }) =>
    manual.pages.map((page) => {
      const blocks = [...navigationBlocks(page), ...asSections(contentOf(page))].flatMap((part) =>
        isDefinition(part) ? definitionBlocks(part) : part,
      );
      if (gfm) blocks.forEach(dropSelfLinks);
      avoidHeadingIds(leavesOf(blocks));
      const text = toMarkdown(blocks, { gfm, anchors: true, portable: true, width: WIDTH });
      return {
        path: page.path,
        text: `${frontMatter ? frontMatterOf(page, manual) : ""}${text}\n`,
      };
    }),
});

function definitionBlocks(definition: DefinitionPart): Block[] {
  const { depth, anchors } = definition;
  return [
    ...headingsOf(definition).map((title, index): Block => ({
      type: "heading",
      depth,
      anchors: index === 0 ? anchors : [],
      children: title,
    })),
    ...sectionBlocks(definition),
  ];
}

/** GitHub gives each heading a link to itself. */
function dropSelfLinks(block: Block): void {
  if (block.type !== "heading") return;
  block.children = block.children.flatMap((node) =>
    node.type === "link" && block.anchors.includes(node.url.slice(1)) ? node.children : node,
  );
}

/** JSON values are YAML too, and need no further quoting. */
function frontMatterOf(page: ManualPage, { title, metadata }: Manual): string {
  const [first] = page.parts;
  const fields = {
    title: !page.title && first && isDefinition(first) ? headingNames(first).join(", ") : title,
    srfi: metadata?.srfi,
    authors: metadata?.authors,
    status: metadata?.status,
    source: metadata?.url,
    license: metadata?.license?.id,
  };
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([key, value]) => `${key}: ${JSON.stringify(value).replaceAll("<", "\\u003c")}\n`);
  return `---\n${lines.join("")}---\n\n`;
}
