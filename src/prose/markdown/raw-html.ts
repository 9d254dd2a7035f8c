// HTML inside Markdown. MDX goes on reading Markdown between tags, so its signs are escaped too.
import { anchorsToHtml, escapeHtml, inlineToHtml } from "../html.js";
import { textOf } from "../nodes.js";
import type { Block, Code, Inline, LeafBlock } from "../tree.js";
import type { Dialect } from "./dialect.js";

/** An address with such a sign must not be read as one, or its references would show. */
const MARKDOWN_SIGNS = /[&<>{*_`[\\~$|]|:(?=\/\/\S{0,200}[&{*_[~$|])/g;

const inlineHtml = (nodes: readonly Inline[], { portable }: Dialect): string =>
  inlineToHtml(nodes, portable ? MARKDOWN_SIGNS : undefined);

export function leafToHtml({ anchors, children }: LeafBlock, dialect: Dialect): string {
  return anchorsToHtml(dialect.anchors ? anchors : []) + inlineHtml(children, dialect);
}

/** No line is empty, and none opens with bare space, which MDX drops, or with the sign of a block. */
export function codeToHtml({ children }: Code, dialect: Dialect): string {
  const content = inlineHtml(withoutSigns(children), dialect)
    .replace(/\n(?=\n)/g, "&#10;")
    .replace(/(?<=\n) +/g, "<span>$&</span>")
    .replace(/(?<=\n)[#+=:\d-]/g, (first) => escapeHtml(first, /./));
  return `<pre><code>${content}</code></pre>`;
}

/**
 * The characters of the code stay the author's, and MDX takes no `style`. So a result that a
 * generated arrow stood before goes on the next line, in its italics.
 */
function withoutSigns(nodes: readonly Inline[], opensLine = true): Inline[] {
  return nodes.flatMap((node, index): Inline | Inline[] => {
    const previous = nodes.slice(Math.max(index - 1, 0), index);
    const isFirst = index === 0 ? opensLine : /\n *$/.test(textOf(previous).slice(-200));
    if (node.type === "generated") {
      return textOf(node.children).endsWith(" ") && !isFirst ? { type: "break" } : [];
    }
    return "children" in node ? { ...node, children: withoutSigns(node.children, isFirst) } : node;
  });
}

/** On one line, but for code. */
export function blocksToHtml(blocks: readonly Block[], dialect: Dialect): string {
  const within = (tag: string, content: readonly Block[]): string =>
    `<${tag}>${blocksToHtml(content, dialect)}</${tag}>`;
  const write = (block: Block): string => {
    switch (block.type) {
      case "paragraph":
      case "heading":
        return blocks.length > 1
          ? `<p>${leafToHtml(block, dialect)}</p>`
          : leafToHtml(block, dialect);
      case "code":
        return anchorsToHtml(dialect.anchors ? block.anchors : []) + codeToHtml(block, dialect);
      case "blockquote":
        return within("blockquote", block.children);
      case "list": {
        const items = block.items.map((item) => within("li", item)).join("");
        return block.start === null
          ? `<ul>${items}</ul>`
          : `<ol start="${block.start}">${items}</ol>`;
      }
      case "definitionList": {
        const items = block.items.map(
          ({ terms, children }) =>
            terms.map((term) => within("dt", [term])).join("") + within("dd", children),
        );
        return `<dl>${items.join("")}</dl>`;
      }
      case "table": {
        const rows = block.rows.map((row) => row.map((cell) => within("td", cell.children)));
        return `<table>${rows.map((row) => `<tr>${row.join("")}</tr>`).join("")}</table>`;
      }
      case "thematicBreak":
        return "<hr />";
    }
  };
  return blocks.map(write).join("");
}
