import { gridOf, styled, text, withoutLinks } from "../../../prose/nodes.js";
import type { Block, Inline, Table } from "../../../prose/tree.js";
import {
  cellContent,
  describedBlocks,
  hasHeader,
  gapBlocks,
  isSimpleTable,
  noteBlocks,
  unrolled,
} from "../blocks.js";
import { columnWidths } from "../columns.js";
import { kindLabel } from "../definitions.js";
import type { DefinitionPart, Part, SignatureLine } from "../manual.js";
import { filledLine, filledLines, guardLines, inFont } from "./inline.js";

/** What a definition leaves of a terminal's line, and the gap that tbl puts between columns. */
const TABLE_WIDTH = 67;
const GAP = 3;

/** Requests and lines of text. Headings of `sectionDepth` are subsections, and others bold text. */
export function partsToRoff(parts: readonly Part[], sectionDepth = 0): string[] {
  return parts.flatMap((part) => writePart(part, sectionDepth));
}

function writePart(part: Part, sectionDepth: number): string[] {
  switch (part.type) {
    case "definition":
      return writeDefinition(part);
    case "paragraph":
      return [".PP", filledLines(part.children)];
    case "heading":
      return part.depth === sectionDepth
        ? [`.SS "${inFont(part.children, "B", "B")}"`]
        : [".PP", filledLines(part.children, "B")];
    case "code":
      return [
        ".PP",
        ".RS 4",
        ".EX",
        guardLines(inFont(withoutLinks(part.children), "R", "R")),
        ".EE",
        ".RE",
      ];
    case "blockquote":
      return indented(part.children, 4);
    case "list":
      return part.items.flatMap((item, index) =>
        part.start === null
          ? hanging([".IP \\(bu 2"], item, 2)
          : hanging([`.IP ${part.start + index}. 4`], item, 4),
      );
    case "definitionList":
      return part.items.flatMap(({ terms, children }) =>
        tagged(
          terms.map((term) => term.children),
          children,
        ),
      );
    case "table":
      return isSimpleTable(part) ? writeTable(part) : partsToRoff(unrolled(part));
    case "thematicBreak":
      return [];
  }
}

function indented(blocks: readonly Block[], width: number): string[] {
  const lines = partsToRoff(blocks);
  return lines.length > 0 ? [`.RS ${width}`, ...lines, ".RE"] : [];
}

/** An item's first paragraph goes beside its mark, and the other blocks are indented to match. */
function hanging(mark: string[], blocks: readonly Block[], width: number): string[] {
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [...mark, "\\&", ...indented(blocks, width)];
  return [...mark, filledLines(first.children), ...indented(rest, width)];
}

function tagged(tags: readonly Inline[][], blocks: readonly Block[]): string[] {
  const lines = tags.map((tag) => filledLines(tag)).join("\n.br\n");
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [".PP", lines, ...indented(blocks, 4)];
  return [".PP", lines, ".RS 4", filledLines(first.children), ...partsToRoff(rest), ".RE"];
}

function writeDefinition(definition: DefinitionPart): string[] {
  return tagged(definition.signatures.map(labelledSignature), descriptionOf(definition));
}

export function descriptionOf(definition: DefinitionPart): Block[] {
  return [
    ...noteBlocks(definition.signatures),
    ...gapBlocks(definition.signatures),
    ...describedBlocks(definition),
  ];
}

export function labelledSignature(signature: SignatureLine): Inline[] {
  return [...styledSignature(signature), text(`  [${kindLabel(signature)}]`)];
}

/** The name in bold and the parameters in italics. */
export function styledSignature({
  name,
  text: whole,
  parameterNames,
  result,
}: SignatureLine): Inline[] {
  const start = whole.indexOf(name);
  const rest = whole
    .slice(start + name.length)
    .split(/([^\s()[\]<>]+)/)
    .filter(Boolean);
  const parameters = new Set(parameterNames);
  const call =
    start < 0
      ? [styled("strong", whole)]
      : [
          text(whole.slice(0, start)),
          styled("strong", name),
          ...rest.map((word) => (parameters.has(word) ? styled("variable", word) : text(word))),
        ];
  return result === null ? call : [...call, text(` → ${result}`)];
}

function writeTable(table: Table): string[] {
  const isHeader = (row: number): boolean => row === 0 && hasHeader(table);
  const grid = gridOf(table).map((cells, row) =>
    cells.map((cell) => inFont(cellContent(cell), isHeader(row) ? "B" : "R", "R")),
  );
  const gaps = GAP * ((grid[0]?.length ?? 1) - 1);
  const widths = columnWidths(
    grid.map((cells) => cells.map(printed)),
    TABLE_WIDTH - gaps,
  );
  const rows = grid.map(
    (cells, row) => writeRow(cells, widths) + (isHeader(row) && grid.length > 1 ? "\n_" : ""),
  );
  return [".PP", ".TS", `${widths.map((width) => `lw(${width}n)`).join(" ")}.`, ...rows, ".TE"];
}

/** Text as long as what roff prints, with a space wherever it may break. */
const printed = (roff: string): string =>
  roff.replace(/\\(?:(f\(BI|f.)|(:)|\[\w+\]|\(..|.)/g, (_, font, gap) =>
    font ? "" : gap ? " " : "x",
  );

/** mandoc ignores a break in a cell, so each further line takes a row of its own. */
function writeRow(cells: readonly string[], widths: readonly number[]): string {
  const columns = cells.map((cell, column) =>
    cell
      .split("\n")
      .map((line) =>
        printed(line).length > (widths[column] ?? 0) ? `T{\n${filledLine(line)}\nT}` : `\\&${line}`,
      ),
  );
  const height = columns.reduce((most, lines) => Math.max(most, lines.length), 0);
  return Array.from({ length: height }, (_, row) =>
    columns.map((lines) => lines[row] ?? "\\&").join("\t"),
  ).join("\n");
}
