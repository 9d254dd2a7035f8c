import { fill, unglued } from "../../../prose/fill.js";
import { gridOf, textOf, withoutLinks } from "../../../prose/nodes.js";
import type { Block, DefinitionList, Inline, List, Paragraph, Table } from "../../../prose/tree.js";
import { cellContent, hasHeader, isSimpleTable, unrolled } from "../blocks.js";
import { columnWidths } from "../columns.js";
import { type Context, inlineToTexinfo } from "./inline.js";

const WIDTH = 72;

/** What a definition leaves of a line. */
const TABLE_WIDTH = 67;

export function blocksToTexinfo(blocks: readonly Block[], context: Context): string {
  return blocks
    .map((block) => writeBlock(block, context))
    .filter(Boolean)
    .join("\n\n");
}

/** The text of a title. */
export function oneLine(nodes: readonly Inline[], context: Context): string {
  return unglued(inlineToTexinfo(withoutLinks(nodes), context)).replaceAll("\n", " ");
}

const environment = (name: string, argument: string, content: string): string =>
  `@${name}${argument && ` ${argument}`}\n${content}\n@end ${name}`;

/** makeinfo takes a line such as `# 12` for a directive of the C preprocessor. */
const guardHashes = (lines: string): string =>
  lines.replace(/^( *)#(?= *(?:line )?\d)/gm, "$1@hashchar{}");

const isDisplayedFormula = ({ children: [first] }: Paragraph): boolean =>
  first?.type === "math" && first.display;

function writeBlock(block: Block, context: Context): string {
  switch (block.type) {
    case "paragraph":
      return isDisplayedFormula(block)
        ? environment("display", "", writeLines(block.children, context))
        : writeLines(block.children, context);
    case "heading":
      return `@subsubheading ${oneLine(block.children, context)}`;
    case "code": {
      const code = guardHashes(
        inlineToTexinfo(withoutLinks(block.children), { ...context, inCode: true }),
      );
      return environment(block.lang === "scheme" ? "lisp" : "example", "", code);
    }
    case "blockquote":
      return environment("quotation", "", blocksToTexinfo(block.children, context));
    case "list":
      return writeList(block, context);
    case "definitionList":
      return writeDefinitionList(block, context);
    case "table":
      return isSimpleTable(block)
        ? writeTable(block, context)
        : blocksToTexinfo(unrolled(block), context);
    case "thematicBreak":
      return "";
  }
}

function writeLines(nodes: readonly Inline[], context: Context): string {
  const lines = inlineToTexinfo(nodes, context).split("\n");
  return guardHashes(lines.map((line) => fill(line, WIDTH)).join("@*\n"));
}

function writeList({ start, items }: List, context: Context): string {
  const content = items.map((item) => `@item\n${blocksToTexinfo(item, context)}`).join("\n");
  if (start === null) return environment("itemize", "@bullet", content);
  return environment("enumerate", start === 1 ? "" : String(start), content);
}

function writeDefinitionList({ items }: DefinitionList, context: Context): string {
  const content = items.map(({ terms, children }) => {
    const lines = terms.flatMap((term) =>
      unglued(inlineToTexinfo(term.children, { ...context, noReferences: true })).split("\n"),
    );
    return `@item ${lines.join("\n@itemx ")}\n${blocksToTexinfo(children, context)}`.trimEnd();
  });
  return environment("table", "@asis", content.join("\n\n"));
}

/** About as long as what Info shows, which marks each style and spells out each address. */
function infoText(nodes: readonly Inline[]): string {
  const shown = (node: Inline): string => {
    if (node.type === "break") return "\n";
    if (!("children" in node) || node.type === "variable") return textOf([node]);
    if (node.type !== "link") return `‘${infoText(node.children)}’`;
    return infoText(node.children) + (node.target ? "" : ` (${node.url})`);
  };
  return nodes.map(shown).join("");
}

function writeTable(table: Table, context: Context): string {
  const grid = gridOf(table).map((row) => row.map(cellContent));
  const columns = grid[0]?.length ?? 0;
  const shown = grid.map((row) => row.map(infoText));
  // Info wraps a column a character early, and puts a space after it.
  const widths = columnWidths(shown, TABLE_WIDTH - 2 * columns).map((width) => width + 2);
  const total = Math.max(
    widths.reduce((sum, width) => sum + width, 0),
    WIDTH,
  );
  const fractions = widths.map((width) => (Math.floor((100 * width) / total) / 100).toFixed(2));
  const rows = grid.map((row, index) => {
    const command = index === 0 && hasHeader(table) ? "@headitem" : "@item";
    const cells = row.map((cell) => unglued(inlineToTexinfo(cell, context)).replaceAll("\n", "@*"));
    return `${command} ${cells.join(" @tab ")}`.trimEnd();
  });
  return environment("multitable", `@columnfractions ${fractions.join(" ")}`, rows.join("\n"));
}
