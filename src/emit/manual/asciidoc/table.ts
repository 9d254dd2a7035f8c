import { gridOf, isSimpleCell } from "../../../prose/nodes.js";
import type { Block, Cell, Table } from "../../../prose/tree.js";
import { hasHeader } from "../blocks.js";

/** AsciiDoc counts cells to find the rows, so each row must fill the grid. */
export function writeTable(table: Table, writeBlocks: (blocks: Block[]) => string): string {
  const grid = gridOf(table);
  const isHeaded =
    grid.length > 1 &&
    hasHeader(table) &&
    (table.rows[0] ?? []).every((cell) => isSimpleCell(cell) && cell.rowSpan === 1);
  const takenUntil: number[] = [];
  const rows = grid.map((slots, row) =>
    slots.flatMap((cell, column) => {
      if ((takenUntil[column] ?? 0) > row) return [];
      if (!cell) return "|";
      const height = Math.min(cell.rowSpan, grid.length - row);
      for (let at = column; at < column + cell.colSpan; at++) takenUntil[at] = row + height;
      const content = writeBlocks(cell.children).replaceAll("|", "\\|");
      const style = styleOf(cell, content, isHeaded && row === 0);
      return `${spanOf(cell.colSpan, height)}${style}|${style === "a" ? "\n" : ""}${content}`;
    }),
  );
  const options = isHeaded ? "%header%autowidth" : "%noheader%autowidth";
  const body = rows.map((cells) => cells.join("\n")).join("\n\n");
  return `[${options},cols=${grid[0]?.length ?? 1}*]\n|===\n${body}\n|===`;
}

function spanOf(width: number, height: number): string {
  const span = (width > 1 ? width : "") + (height > 1 ? `.${height}` : "");
  return span && `${span}+`;
}

/** Only a cell of style `a` holds blocks, and a displayed formula is one. */
function styleOf(cell: Cell, content: string, isInHeader: boolean): string {
  if (!isSimpleCell(cell) || content.endsWith("\n++++")) return "a";
  return cell.header && !isInHeader ? "h" : "";
}
