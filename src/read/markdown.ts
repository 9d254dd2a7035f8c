import type { Root } from "hast";
import { raw } from "hast-util-raw";
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { toHast } from "mdast-util-to-hast";
import { gfmTable } from "micromark-extension-gfm-table";
import { VFile } from "vfile";
import { parseHtml } from "./html/parse.js";
import { checkLimit } from "./limits.js";
import { hideVariables, restoreVariables } from "./markdown-variables.js";
import { checkCost } from "./markdown-cost.js";

/** The indentation and signs that a line opens with. */
const LINE_OPENING = /^[ \u00a0#>*+.\d-]+/gm;

export function parseMarkdown(written: string): Root {
  // Text that was pasted from a page has no-break spaces even where Markdown needs plain ones.
  const text = written.replace(LINE_OPENING, (opening) => opening.replaceAll("\u00a0", " "));
  checkCost(text);
  const markdown = fromMarkdown(hideVariables(text), {
    extensions: [gfmTable()],
    mdastExtensions: [gfmTableFromMarkdown()],
  });
  const html = prepare(markdown);
  // `raw` has no limits of its own, so the HTML must first pass the parser that has.
  parseHtml(html);
  const tree = raw(toHast(markdown, { allowDangerousHtml: true }), { file: new VFile(text) });
  restoreVariables(tree);
  return tree as Root;
}

/** Checks the tree's size, gives its text the line ends of parsed HTML, and returns its raw HTML. */
function prepare(root: Nodes): string {
  let html = "";
  let cells = 0;
  function visit(node: Nodes, depth: number): void {
    checkLimit("depth", depth, () => node.position?.start.line ?? 1);
    // Short rows are filled up to the width of the first.
    if (node.type === "table") cells += node.children.length * (node.align?.length ?? 0);
    if (node.type === "html") html += node.value;
    else if ("value" in node) node.value = node.value.replace(/\r\n?/g, "\n");
    else if ("children" in node) for (const child of node.children) visit(child, depth + 1);
  }
  visit(root, 0);
  checkLimit("nodes", cells);
  return html;
}
