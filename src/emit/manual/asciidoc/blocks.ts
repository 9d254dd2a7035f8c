import { plainText } from "../../../prose/plain-text.js";
import type { Block, Code, Heading, Inline, Paragraph, Table } from "../../../prose/tree.js";
import { unrolled } from "../blocks.js";
import { guarded, idOf } from "./escape.js";
import { type Context as InlineContext, inlineToAsciidoc, safeTex } from "./inline.js";
import { writeTable } from "./table.js";

export interface Context extends InlineContext {
  /** The blocks that this one stands in, outermost first. */
  within: readonly ("bullets" | "numbers" | "terms" | "quote" | "open" | "table")[];
}

const MAX_LEVEL = 6;
const MAX_LIST_DEPTH = 5;
const TERM_ENDS = ["::", ":::", "::::", ";;"];

const isList = (block?: Block): boolean =>
  block?.type === "list" || block?.type === "definitionList";

const inside = (context: Context, block: Context["within"][number]): Context => ({
  ...context,
  within: [...context.within, block],
});

const depthOf = ({ within }: Context, block: string): number =>
  within.filter((each) => each === block).length;

export function blocksToAsciidoc(blocks: readonly Block[], context: Context): string {
  return blocks
    .map((block, index) => {
      // Only a comment keeps a list from going on with the one before it.
      const gap = isList(block) && isList(blocks[index - 1]) ? "//\n\n" : "";
      return gap + writeBlock(block, context);
    })
    .join("\n\n");
}

function writeBlock(block: Block, context: Context): string {
  switch (block.type) {
    case "paragraph": {
      const [only] = block.children;
      if (only?.type !== "math" || !only.display || !only.tex) return writeLines(block, context);
      return `${blockAnchors(block, context)}[latexmath]\n++++\n${safeTex(only.tex)}\n++++`;
    }
    case "heading":
      return `[discrete]\n${writeHeading(block, context)}`;
    case "code":
      return blockAnchors(block, context) + writeCode(block);
    case "blockquote": {
      const line = "_".repeat(4 + depthOf(context, "quote"));
      return `${line}\n${blocksToAsciidoc(block.children, inside(context, "quote"))}\n${line}`;
    }
    case "list": {
      const [kind, sign] =
        block.start === null ? (["bullets", "*"] as const) : (["numbers", "."] as const);
      const mark = sign.repeat(Math.min(depthOf(context, kind) + 1, MAX_LIST_DEPTH));
      const items = block.items.map((item) => `${mark} ${writeItem(item, inside(context, kind))}`);
      return ((block.start ?? 1) === 1 ? "" : `[start=${block.start}]\n`) + items.join("\n");
    }
    case "definitionList": {
      const end = TERM_ENDS[depthOf(context, "terms") % TERM_ENDS.length] as string;
      // A sign at the end of a term would join the mark.
      const term = (each?: Paragraph): string =>
        (each ? writeLines(each, { ...context, onOneLine: true }) : "{empty}").replace(
          /[:;]$/,
          "$&{empty}",
        ) + end;
      const items = block.items.map(({ terms, children }) =>
        [
          ...(terms.length > 0 ? terms.map(term) : [term()]),
          writeItem(children, inside(context, "terms")),
        ].join("\n"),
      );
      return items.join("\n\n");
    }
    case "table":
      return tableBlock(block, context);
    case "thematicBreak":
      return "'''";
  }
}

function tableBlock(table: Table, context: Context): string {
  if (depthOf(context, "table") > 0) return blocksToAsciidoc(unrolled(table), context);
  return writeTable(table, (blocks) => blocksToAsciidoc(blocks, inside(context, "table")));
}

const anchorsOf = (anchors: readonly string[], { page }: Context): string[] =>
  anchors.map((anchor) => `[[${idOf(page, anchor)}]]`);

/** A block has one id, so the others make a paragraph of their own. */
function blockAnchors({ anchors }: Pick<Code, "anchors">, context: Context): string {
  const [first, ...others] = anchorsOf(anchors, context);
  const gap = context.within.length > 0 && context.within.at(-1) !== "quote" ? "\n+\n" : "\n\n";
  return (others.length > 0 ? `${others.join("")}{empty}${gap}` : "") + (first ? `${first}\n` : "");
}

function writeLines({ anchors, children }: Paragraph, context: Context): string {
  const lines = guarded(inlineToAsciidoc(children, context));
  return anchorsOf(anchors, context).join("") + lines;
}

export function writeHeading(
  { depth, anchors, children }: Pick<Heading, "depth" | "anchors"> & { children: Inline[] },
  context: Context,
): string {
  const [first, ...others] = anchorsOf(anchors, context);
  const title = inlineToAsciidoc(children, { ...context, onOneLine: true }).replace(/=$/, "&#61;");
  const line = `${"=".repeat(Math.min(depth, MAX_LEVEL))} ${others.join("")}${title || "{empty}"}`;
  return first ? `${first}\n${line}` : line;
}

function writeCode({ lang, children }: Code): string {
  const code = plainText(children).replace(/^(?=(?:include|ifn?def|ifeval|endif)::.*\]$)/gm, "\\");
  const longest = (code.match(/^-{4,}$/gm) ?? []).reduce(
    (most, { length }) => Math.max(most, length),
    3,
  );
  const line = "-".repeat(longest + 1);
  const attributes = [
    ...(lang && /^[\w+-]+$/.test(lang) ? ["source", lang] : []),
    // At the end of a line, `<1>` would be a callout.
    ...(/<(?:!--)?(?:\d+|\.)(?:--)?>/.test(code) ? ["subs=specialchars"] : []),
  ];
  return `${attributes.length > 0 ? `[${attributes.join(",")}]\n` : ""}${line}\n${code}\n${line}`;
}

/** The text after an item's mark, and its other blocks, each attached by a plus sign. */
function writeItem(blocks: readonly Block[], context: Context): string {
  const [first] = blocks;
  const opening = first?.type === "paragraph" ? writeLines(first, context) : undefined;
  const attached = blocks.slice(opening === undefined ? 0 : 1).map((block, index, rest) => {
    if (!isList(block)) return `+\n${writeBlock(block, context)}`;
    // What follows a list belongs to its last item, unless an open block ends it. Those don't nest.
    const isOpen = index < rest.length - 1 && depthOf(context, "open") === 0;
    if (isOpen) return `+\n--\n${writeBlock(block, inside(context, "open"))}\n--`;
    return (index > 0 ? "+\n" : "") + writeBlock(block, context);
  });
  return [opening ?? "{empty}", ...attached].join("\n");
}
