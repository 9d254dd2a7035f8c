import type { Element } from "hast";
import { joinLinesOfCode } from "../code-block.js";
import type { Flow, Handler } from "../flow.js";
import { grammarOfTable } from "../grammar.js";
import { leavesOf, text, textOf } from "../nodes.js";
import type { Block, Cell, Code, Inline, Paragraph } from "../tree.js";
import { isShown, lostItsStart } from "./containers.js";

/** Above any real table. Writers pad each row to the widest, which must not blow a table up. */
const MAX_COLUMNS = 128;
const MAX_SPAN = 64;

export const table: Handler = (element, flow) => {
  const captions = element.children.filter((child) => isShown(child, "caption"));
  flow.addBlocks(flow.blocksOf(captions));
  const rows: Cell[][] = [];
  for (const row of rowsOf(element)) {
    flow.conversion.noteAnchor(row);
    const cells = row.children.filter((child) => isShown(child, "td", "th"));
    const converted = cells.map((cell) => readCell(cell, flow));
    if (lostItsStart(row)) flow.addBlocks(contentOf(converted));
    else if (converted.some(isFilled) || rows.at(-1)?.some(spansRows)) rows.push(converted);
  }
  const filled = withoutEmptyColumns(rows);
  if (isLayout(filled)) return flow.addBlocks(withCodeJoined(filled.flatMap(asLayoutRow)));
  const grammar = grammarOfTable(filled);
  if (grammar) return flow.addBlocks([grammar]);
  const cells = filled.flat();
  if (contentOf(cells).every(isLine)) {
    for (const cell of cells) cell.children = asOneParagraph(cell.children.filter(isLine));
  }
  // Where every cell is a header, none is.
  if (filled.length > 1 && cells.every(isHeader)) for (const cell of cells) cell.header = false;
  if (opensWithHeader(filled)) for (const cell of filled[0] ?? []) cell.header = true;
  flow.addBlocks([{ type: "table", rows: filled }]);
};

const isFilled = (cell: Cell): boolean => cell.children.length > 0;
const isHeader = (cell: Cell): boolean => cell.header;
const spansRows = (cell: Cell): boolean => cell.rowSpan > 1;
const contentOf = (cells: Cell[]): Block[] => cells.flatMap((cell) => cell.children);

function rowsOf(element: Element): Element[] {
  return element.children.flatMap((child) => {
    if (isShown(child, "thead", "tbody", "tfoot")) return rowsOf(child);
    return isShown(child, "tr") ? [child] : [];
  });
}

function readCell(cell: Element, flow: Flow): Cell {
  const span = (value: unknown): number =>
    Math.min(Math.max(Math.trunc(Number(value)) || 1, 1), MAX_SPAN);
  return {
    header: cell.tagName === "th",
    colSpan: span(cell.properties.colSpan),
    rowSpan: span(cell.properties.rowSpan),
    // Rules in cells draw the table's lines.
    children: flow.blocksOf([cell]).filter((block) => block.type !== "thematicBreak"),
  };
}

const isLine = (block: Block): block is Paragraph | Code =>
  block.type === "paragraph" || (block.type === "code" && !textOf(block.children).includes("\n"));

/** Most formats hold only lines in a cell. So paragraphs and single lines of code become lines. */
function asOneParagraph(blocks: (Paragraph | Code)[]): Block[] {
  if (blocks.length === 0) return [];
  const lines = blocks.flatMap(({ type, children }): Inline[] => [
    { type: "break" },
    ...(type === "code" ? [{ type: "inlineCode" as const, children }] : children),
  ]);
  const anchors = blocks.flatMap((block) => block.anchors);
  return [{ type: "paragraph", anchors, children: lines.slice(1) }];
}

const linesIn = (cell: Cell | undefined): Inline[] =>
  leavesOf(cell?.children ?? []).flatMap((leaf) => leaf.children);

/** A first row that alone has header cells, or is bold, or has short titles above a column of something else. */
function opensWithHeader([first = [], ...body]: Cell[][]): boolean {
  const isBold = (cell: Cell): boolean => linesIn(cell).every(({ type }) => type === "strong");
  const isTitle = (cell: Cell | undefined): boolean =>
    linesIn(cell)[0]?.type === "text" && /^\p{Lu}[^.]{1,30}$/u.test(textOf(linesIn(cell)));
  if (body.length < 2) return false;
  if (first.some(isHeader) && !body.flat().some(isHeader)) return true;
  if (first.every(isBold)) return !body.every((row) => row.every(isBold));
  return (
    first.every((cell) => !isFilled(cell) || isTitle(cell)) &&
    first.some((cell, column) => isFilled(cell) && !body.some((row) => isTitle(row[column])))
  );
}

/** A column of nothing but code is one display. */
function withCodeJoined(blocks: Block[]): Block[] {
  const lines = blocks.flatMap((block): Code[] => {
    if (block.type !== "paragraph") return [];
    const [only, ...others] = block.children;
    if (only?.type !== "inlineCode" || others.length > 0) return [];
    const lang = textOf(only.children).startsWith("(") ? "scheme" : null;
    return [{ type: "code", lang, anchors: block.anchors, children: only.children }];
  });
  return lines.length > 1 && lines.length === blocks.length ? joinLinesOfCode(lines) : blocks;
}

const NUMBER = /^[\d.]{1,12}$/;

/** A number in a cell of its own belongs to the line beside it. */
function asLayoutRow(row: Cell[]): Block[] {
  const blocks = contentOf(row);
  const [number, line, ...rest] = blocks;
  if (number?.type !== "paragraph" || line?.type !== "paragraph") return blocks;
  if (row.length < 2 || !NUMBER.test(textOf(number.children))) return blocks;
  const children = [...number.children, text(" "), ...line.children];
  return [{ ...line, anchors: [...number.anchors, ...line.anchors], children }, ...rest];
}

/** An empty column is there to indent or to space the others. */
function withoutEmptyColumns(rows: Cell[][]): Cell[][] {
  if (rows.flat().some((cell) => cell.colSpan > 1 || spansRows(cell))) return rows;
  const used = new Set(
    rows.flatMap((row) => row.flatMap((cell, at) => (isFilled(cell) ? at : []))),
  );
  return rows.map((row) => row.filter((_, column) => used.has(column)));
}

/** One column is no table, nor is a frame around headings or other tables. */
function isLayout(rows: Cell[][]): boolean {
  const isFramed = (block: Block): boolean => block.type === "heading" || block.type === "table";
  const isTooWide = (row: Cell[]): boolean =>
    row.reduce((sum, cell) => sum + cell.colSpan, 0) > MAX_COLUMNS;
  return (
    rows.every((row) => row.length <= 1) ||
    rows.some(isTooWide) ||
    contentOf(rows.flat()).some(isFramed)
  );
}
