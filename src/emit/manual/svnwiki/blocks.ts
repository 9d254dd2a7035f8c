import { someInline } from "../../../prose/nodes.js";
import { plainText } from "../../../prose/plain-text.js";
import type { Block, Code, DefinitionList, Inline, List, Table } from "../../../prose/tree.js";
import { cellContent, isSimpleTable, unrolled } from "../blocks.js";
import { atMargin, type Context, html, inlineToWiki, NOTHING } from "./inline.js";

const MAX_HEADING_MARKS = 6;

/** Joins written blocks. A blank line does not end a list, so one that follows another is set off. */
export function joined(blocks: readonly string[]): string {
  const written = blocks.filter(Boolean);
  const isItem = (line = ""): boolean => /^[*#]+ /.test(line);
  const followsList = (index: number): boolean => {
    const previous = written[index - 1] ?? "";
    return isItem(previous.slice(previous.lastIndexOf("\n") + 1));
  };
  return written
    .map((block, index) => (isItem(block) && followsList(index) ? `${NOTHING}\n\n${block}` : block))
    .join("\n\n");
}

export const blocksToWiki = (blocks: readonly Block[], context: Context): string =>
  joined(blocks.map((block) => writeBlock(block, context)));

function writeBlock(block: Block, context: Context): string {
  switch (block.type) {
    case "paragraph":
      return atMargin(inlineToWiki(block.children, context));
    case "heading":
      return writeHeading(block.depth, block.children, context);
    case "code":
      return writeCode(block);
    case "blockquote":
      // A description with no term is how the wiki indents.
      return joined(
        block.children.map((child) =>
          child.type === "paragraph"
            ? `; : ${inlineToWiki(child.children, context)}`
            : writeBlock(child, context),
        ),
      );
    case "list":
      return writeList(block, "", context);
    case "definitionList":
      return writeDefinitionList(block, context);
    case "table":
      return isSimpleTable(block)
        ? writeTable(block, context)
        : blocksToWiki(unrolled(block), context);
    case "thematicBreak":
      return "----";
  }
}

/** A page's title has two marks. */
export function writeHeading(depth: number, nodes: readonly Inline[], context: Context): string {
  const marks = "=".repeat(Math.min(depth + 1, MAX_HEADING_MARKS));
  return `${marks} ${inlineToWiki(nodes, context) || NOTHING}`;
}

function writeCode({ lang, children }: Code): string {
  const code = plainText(children);
  const isHighlighted = lang === "scheme" && !/<\/enscript/i.test(code);
  return isHighlighted
    ? `<enscript highlight="scheme">\n${code}\n</enscript>`
    : code.replace(/^/gm, " ");
}

/** An item is one line, so its further blocks follow it at the margin. */
function writeList({ start, items }: List, outerMarks: string, context: Context): string {
  const split = items.map((item) => splitItem(item, context));
  // Such a block ends the list, and the wiki would count from 1 again.
  const isInterrupted = split.some(({ rest }) =>
    rest.some(({ type }, at) => type !== "list" || at > 0),
  );
  const ownNumbers = start !== null && (start !== 1 || isInterrupted);
  const marks = outerMarks + (start === null || ownNumbers ? "*" : "#");
  return split
    .map(({ opening, rest }, index) => {
      const words = ownNumbers ? `${start + index}. ${opening}`.trimEnd() : opening || NOTHING;
      const [first, ...others] = rest;
      const nested = first?.type === "list" ? `\n${writeList(first, marks, context)}` : "";
      const following = blocksToWiki(nested ? others : rest, context);
      return joined([`${marks} ${words}${nested}`, following]) + (following && "\n");
    })
    .join("\n")
    .trimEnd();
}

/** The paragraphs that open an item, as one line, and the blocks after them. */
function splitItem(blocks: readonly Block[], context: Context): { opening: string; rest: Block[] } {
  const lines: string[] = [];
  for (const block of blocks) {
    if (block.type !== "paragraph") break;
    lines.push(inlineToWiki(block.children, context));
  }
  return { opening: lines.join(html("<br>")), rest: blocks.slice(lines.length) };
}

function writeDefinitionList({ items }: DefinitionList, context: Context): string {
  // The colon of an address can't be escaped.
  const isAddressed = (node: Inline): boolean =>
    node.type === "image" || (node.type === "link" && !node.target);
  const inTerm = !items.some(({ terms }) =>
    terms.some((term) => someInline(term.children, isAddressed)),
  );
  return items
    .map(({ terms, children }) => {
      const { opening, rest } = splitItem(children, context);
      const term = terms
        .map((each) => inlineToWiki(each.children, { ...context, inTerm }))
        .join(", ");
      const item = inTerm
        ? `; ${term} : ${opening}`
        : `* ${[term, opening].filter(Boolean).join(" — ") || NOTHING}`;
      const following = blocksToWiki(rest, context);
      return joined([item.trimEnd(), following]) + (following && "\n");
    })
    .join("\n")
    .trimEnd();
}

function writeTable({ rows }: Table, context: Context): string {
  const span = (name: string, count: number): string => (count > 1 ? ` ${name}="${count}"` : "");
  const written = rows.map((row) =>
    row.map((cell) => {
      const tag = cell.header ? "th" : "td";
      const content = inlineToWiki(cellContent(cell), { ...context, inCell: true });
      return `<${tag}${span("colspan", cell.colSpan)}${span("rowspan", cell.rowSpan)}>${content}</${tag}>`;
    }),
  );
  return ["<table>", ...written.map((cells) => `<tr>${cells.join("")}</tr>`), "</table>"].join(
    "\n",
  );
}
