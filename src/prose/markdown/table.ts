import { unglued } from "../fill.js";
import { anchorsToHtml } from "../html.js";
import { gridOf, isSimpleCell, leavesOf, someInline, textOf } from "../nodes.js";
import type { Block, Cell, Inline, Table } from "../tree.js";
import type { Dialect } from "./dialect.js";
import { inlineToMarkdown } from "./inline.js";
import { blocksToHtml, leafToHtml } from "./raw-html.js";

type BlockWriter = (blocks: readonly Block[], dialect: Dialect) => string;

/** Columns are aligned in the source while no cell is wider than this. */
const MAX_PADDED_WIDTH = 40;

export function tableToMarkdown(table: Table, dialect: Dialect, writeBlocks: BlockWriter): string {
  const fitsPipes = (cell: Cell): boolean =>
    isSimpleCell(cell) && cell.colSpan === 1 && cell.rowSpan === 1;
  if (dialect.gfm && table.rows.flat().every(fitsPipes)) {
    const rows = gridOf(table).map((row) => row.map((cell) => pipeCell(cell, dialect)));
    // No escape keeps a backslash before a pipe from being read as one.
    if (!rows.flat().some((cell) => cell.includes("\\\\|"))) {
      return pipeTable(rows, table.rows[0]?.every((cell) => cell.header) ?? false);
    }
  }
  const rows = table.rows.map((row) => {
    const cells = row.map((cell) => htmlCell(cell, dialect, writeBlocks));
    return ["<tr>", ...cells, "</tr>"].join(row.every(isSimpleCell) ? "" : "\n");
  });
  return ["<table>", ...rows, "</table>"].join("\n");
}

function pipeCell(cell: Cell | undefined, dialect: Dialect): string {
  const [leaf] = leavesOf(cell?.children ?? []);
  if (!leaf) return "";
  // Python-Markdown would show the backslash before a pipe in a code span.
  if (dialect.portable && someInline(leaf.children, isCodeWithPipe))
    return leafToHtml(leaf, dialect);
  const content = unglued(inlineToMarkdown(leaf.children, dialect));
  const anchors = dialect.anchors ? anchorsToHtml(leaf.anchors) : "";
  return (
    anchors + content.replaceAll("\n", dialect.portable ? "<br />" : "<br>").replaceAll("|", "\\|")
  );
}

const isCodeWithPipe = (node: Inline): boolean =>
  node.type === "inlineCode" && textOf(node.children).includes("|");

/** A pipe table must have a header row, if only an empty one. */
function pipeTable(cells: string[][], hasHeader: boolean): string {
  const [header = [], ...body] = hasHeader ? cells : [cells[0]?.map(() => "") ?? [], ...cells];
  const widest = header.map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 3),
  );
  // The columns after a wide one could not line up anyway.
  const firstWide = widest.findIndex((width) => width > MAX_PADDED_WIDTH);
  const widths = widest.map((width, column) => (firstWide >= 0 && column >= firstWide ? 3 : width));
  const rule = widths.map((width) => "-".repeat(width));
  return [header, rule, ...body]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}

/** Between blank lines a fence is read by all, but other Markdown is not. */
function htmlCell(cell: Cell, dialect: Dialect, writeBlocks: BlockWriter): string {
  const tag = cell.header ? "th" : "td";
  const spans =
    (cell.colSpan > 1 ? ` colspan="${cell.colSpan}"` : "") +
    (cell.rowSpan > 1 ? ` rowspan="${cell.rowSpan}"` : "");
  const write = (block: Block): string =>
    block.type === "code" || !dialect.portable
      ? writeBlocks([block], dialect)
      : block.type === "paragraph"
        ? `<p>${leafToHtml(block, dialect)}</p>`
        : blocksToHtml([block], dialect);
  const content = isSimpleCell(cell)
    ? blocksToHtml(cell.children, dialect)
    : `\n\n${cell.children.map(write).join("\n\n")}\n\n`;
  return `<${tag}${spans}>${content}</${tag}>`;
}
