import { someInline } from "../../../prose/nodes.js";
import type { Block, Heading } from "../../../prose/tree.js";
import { asSections, sectionBlocks } from "../as-sections.js";
import { navigationBlocks } from "../blocks.js";
import { headingsOf, isDefinition, namesOf } from "../definitions.js";
import type { DefinitionPart, ManualPage, Part, Writer } from "../manual.js";
import { anchoredIn, contentOf } from "../parts.js";
import { blocksToAsciidoc, type Context, writeHeading } from "./blocks.js";
import { escapeCode } from "./escape.js";

export const asciidocWriter: Writer = {
  extension: ".adoc",
  write: ({ pages }) => pages.map((page) => ({ path: page.path, text: `${writePage(page)}\n` })),
};

interface Section {
  head: Heading | DefinitionPart;
  blocks: Block[];
}

function writePage(page: ManualPage): string {
  const context: Context = { page: page.path, within: [] };
  const sections = sectionsOf(asSections(contentOf(page)));
  sections.at(-1)?.blocks.push(...navigationBlocks(page));
  const depths = gaplessDepths(sections.map(({ head }) => head.depth));
  const written = sections.map(({ head, blocks }, index) => {
    const [children = [], ...more] = isDefinition(head) ? headingsOf(head) : [head.children];
    const depth = depths[index] ?? 1;
    // The empty anchor is the page's own id, for links to its top.
    const anchors = index === 0 && page.title ? ["", ...head.anchors] : head.anchors;
    const description = isDefinition(head) ? sectionBlocks(head) : [];
    const body = blocksToAsciidoc([...description, ...blocks], context);
    const terms = indexTerms(head);
    // Nothing may follow the line that opens a block of code.
    const opensWithText = description[0]?.type === "paragraph";
    return [
      writeHeading({ depth, anchors, children }, context),
      ...more.map(
        (names) => `[discrete]\n${writeHeading({ depth, anchors: [], children: names }, context)}`,
      ),
      ...(opensWithText ? [body.replace(/$/m, () => terms)] : [terms.trimStart(), body]),
    ];
  });
  const header = hasTex(page) ? ":stem: latexmath\n" : "";
  return header + written.flat().filter(Boolean).join("\n\n");
}

/** A page opens with its title or its definition. */
function sectionsOf(parts: readonly Part[]): Section[] {
  const sections: Section[] = [];
  for (const part of parts) {
    if (part.type === "heading" || isDefinition(part)) sections.push({ head: part, blocks: [] });
    else sections.at(-1)?.blocks.push(part);
  }
  return sections;
}

/** Asciidoctor refuses a section that skips a level, and a second title. */
function gaplessDepths(depths: readonly number[]): number[] {
  const [top = 1] = depths;
  const open: number[] = [];
  return depths.map((depth, index) => {
    if (index === 0) return top;
    while ((open.at(-1) ?? 0) >= depth) open.pop();
    return top + open.push(depth);
  });
}

function indexTerms(head: Section["head"]): string {
  const names = isDefinition(head) ? namesOf(head) : [];
  return names.map((name) => ` indexterm:[${escapeCode(name)}]`).join("");
}

function hasTex(page: ManualPage): boolean {
  return anchoredIn(page.parts).some(
    (part) => !isDefinition(part) && someInline(part.children, (node) => "tex" in node),
  );
}
