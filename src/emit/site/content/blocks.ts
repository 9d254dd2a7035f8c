import { textOf } from "../../../prose/nodes.js";
import type { Block, Cell, Heading, LeafBlock, List, Table } from "../../../prose/tree.js";
import { anchorSpans, type Content, fragment, idAttribute, markup } from "../markup.js";
import { citationLinker } from "./citations.js";
import { codeBlock } from "./code.js";
import type { Context } from "./context.js";
import { inlines } from "./inline.js";

const DEEPEST_HEADING = 6;

export function blocks(nodes: readonly Block[], context: Context): Content {
  return nodes.map((node) => block(node, context));
}

function block(node: Block, context: Context): Content {
  switch (node.type) {
    case "paragraph":
      return leaf("p", node, context);
    case "heading":
      return heading(node, context);
    case "code":
      return codeBlock(node, context);
    case "thematicBreak":
      return markup`<hr>\n`;
    case "blockquote":
      return markup`<blockquote>${blocks(node.children, context)}</blockquote>\n`;
    case "list":
      return list(node, context);
    case "table":
      return table(node, context);
    case "definitionList":
      return node.items.map(({ terms, children }) => {
        const description = blocks(children, context);
        // Authors use half of such a list to indent, which HTML does not allow.
        if (terms.length === 0) return markup`<div class="indented">${description}</div>\n`;
        const names = terms.map((term) => leaf("dt", term, context));
        return markup`<dl>${names}<dd>${description}</dd></dl>\n`;
      });
  }
}

function leaf(tag: string, node: LeafBlock, context: Context, after?: Content): Content {
  const [id, ...others] = node.anchors;
  const writeText = node.type === "paragraph" ? citationLinker(context) : undefined;
  const content = [anchorSpans(others), inlines(node.children, context, writeText), after];
  return markup`<${tag}${idAttribute(id)}>${content}</${tag}>\n`;
}

/** The tag of the page's next heading, which skips no level. */
export function headingTag(depth: number, { outline }: Context): string {
  outline.depth = Math.max(Math.min(depth, outline.depth + 1, DEEPEST_HEADING), 2);
  return `h${outline.depth}`;
}

function heading(node: Heading, context: Context): Content {
  if (textOf(node.children).trim() === "") return leaf("p", node, context);
  const url = fragment(node.anchors[0] ?? "");
  const link = markup`<a class="permalink" href="${url}" aria-label="Link to this section"></a>`;
  return leaf(headingTag(node.depth, context), node, context, link);
}

function list({ start, items }: List, context: Context): Content {
  const content = items.map((item) => markup`<li>${blocks(item, context)}</li>\n`);
  return start === null
    ? markup`<ul>${content}</ul>\n`
    : markup`<ol start="${start}">${content}</ol>\n`;
}

function table({ rows }: Table, context: Context): Content {
  const cell = ({ header, colSpan, rowSpan, children }: Cell): Content => {
    const tag = header && children.length > 0 ? "th" : "td";
    const spans = [
      colSpan > 1 && markup` colspan="${colSpan}"`,
      rowSpan > 1 && markup` rowspan="${rowSpan}"`,
    ];
    return markup`<${tag}${spans}>${blocks(children, context)}</${tag}>`;
  };
  const content = rows.map((row) => markup`<tr>${row.map(cell)}</tr>\n`);
  return markup`<div class="table scroll"><table>${content}</table></div>\n`;
}
