import { gridOf, styled, text, textOf, withoutLinks } from "../../../prose/nodes.js";
import type { Block, Inline, Table } from "../../../prose/tree.js";
import {
  cellContent,
  familyBlocks,
  hasHeader,
  homeBlocks,
  isSimpleTable,
  noteBlocks,
  unrolled,
} from "../blocks.js";
import { kindLabel } from "../definitions.js";
import type { DefinitionPart, Part, SignatureLine } from "../manual.js";
import { filledLine, filledLines, type Font, guardLines, inFont } from "./inline.js";

/** A cell with more characters than this is filled over several lines. */
const SHORT_CELL = 24;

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
    ...homeBlocks(definition),
    ...familyBlocks(definition),
    ...definition.children,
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
  const grid = gridOf(table).map((row) => row.map(cellContent));

  const lengths = (grid[0] ?? []).map((_, column) =>
    grid.reduce(
      (sum, row) => sum + (isLong(row[column]) ? textOf(row[column] ?? []).length : 0),
      0,
    ),
  );
  // The column with the most long text takes the width that the others leave.
  const widest = lengths.indexOf(Math.max(1, ...lengths));
  const format = lengths.map((_, column) => (column === widest ? "lx" : "l")).join(" ");
  const rows = grid.map((row, index) => {
    const isHeader = index === 0 && hasHeader(table);
    return writeRow(row, isHeader ? "B" : "R") + (isHeader && grid.length > 1 ? "\n_" : "");
  });
  return [".PP", ".TS", `${format}.`, ...rows, ".TE"];
}

const isLong = (cell: Inline[] = []): boolean => textOf(cell).length > SHORT_CELL;

/** mandoc ignores a break in a cell, so each further line takes a row of its own. */
function writeRow(cells: Inline[][], font: Font): string {
  const columns = cells.map((cell) =>
    inFont(cell, font, "R")
      .split("\n")
      .map((line) => (isLong(cell) ? `T{\n${filledLine(line)}\nT}` : `\\&${line}`)),
  );
  const height = columns.reduce((most, lines) => Math.max(most, lines.length), 0);
  return Array.from({ length: height }, (_, row) =>
    columns.map((lines) => lines[row] ?? "\\&").join("\t"),
  ).join("\n");
}
