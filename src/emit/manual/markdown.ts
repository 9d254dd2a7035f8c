import { toMarkdown } from "../../prose/markdown/blocks.js";
import { leavesOf, paragraph, styled } from "../../prose/nodes.js";
import { plainText } from "../../prose/plain-text.js";
import type { Block } from "../../prose/tree.js";
import { familyBlocks, homeBlocks, navigationBlocks, noteBlocks, schemeCode } from "./blocks.js";
import {
  capitalized,
  distinct,
  headingNames,
  headingsOf,
  isDefinition,
  kindLabel,
  withResult,
} from "./definitions.js";
import { avoidHeadingIds } from "./heading-ids.js";
import type { DefinitionPart, Manual, ManualPage, Writer } from "./manual.js";
import { contentOf } from "./parts.js";

const WIDTH = 80;
const COMMENT_COLUMN = 64;

export const markdownWriter = ({ gfm }: { gfm: boolean }): Writer => ({
  extension: ".md",
  lacksTables: !gfm,
  write: (manual, { frontMatter }) =>
    manual.pages.map((page) => {
      const blocks = [...navigationBlocks(page), ...contentOf(page)].flatMap((part) =>
        isDefinition(part) ? definitionBlocks(part) : part,
      );
      avoidHeadingIds(leavesOf(blocks));
      const text = toMarkdown(blocks, { gfm, anchors: true, portable: true, width: WIDTH });
      return {
        path: page.path,
        text: `${frontMatter ? frontMatterOf(page, manual) : ""}${text}\n`,
      };
    }),
});

function definitionBlocks(definition: DefinitionPart): Block[] {
  const { depth, anchors, children } = definition;
  return [
    ...headingsOf(definition).map((title, index): Block => ({
      type: "heading",
      depth,
      anchors: index === 0 ? anchors : [],
      children: title,
    })),
    ...synopsis(definition),
    ...homeBlocks(definition),
    ...familyBlocks(definition),
    ...children,
  ];
}

/** The kind and the signatures. Where several each have a label, it stays beside its signature. */
function synopsis({ signatures, layout, isInText }: DefinitionPart): Block[] {
  const labels = distinct(signatures.map(kindLabel));
  const kind = paragraph(styled("emphasis", capitalized(labels.join(", "))));
  if (isInText) return [kind];
  if (layout) {
    const code = plainText(layout.children);
    const unsaid = signatures.filter(({ note }) => note !== null && !code.includes(note));
    return [kind, { ...layout, lang: "scheme" }, ...noteBlocks(unsaid)];
  }
  const labelsEach = labels.length > 1 || signatures.filter(({ label }) => label).length > 1;
  const code = schemeCode(
    commented(
      signatures.map((signature) => ({
        code: withResult(signature),
        comment: [labelsEach && kindLabel(signature), signature.note].filter(Boolean).join(", "),
      })),
    ),
  );
  return labelsEach ? [code] : [kind, code];
}

/** Lines with their comments in one column, as far as that leaves room for the comments. */
function commented(lines: { code: string; comment: string }[]): string[] {
  const column = lines.reduce(
    (most, { code }) => (code.length < COMMENT_COLUMN ? Math.max(most, code.length) : most),
    0,
  );
  return lines.map(({ code, comment }) =>
    comment === "" ? code : `${code.padEnd(column)}  ; ${comment}`,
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
