import type { Kind, Role } from "../../../model/definition.js";
import { gridOf, paragraph, styled, text } from "../../../prose/nodes.js";
import { plainText } from "../../../prose/plain-text.js";
import type { Block, Code, DefinitionList, Inline, List, Table } from "../../../prose/tree.js";
import {
  cellContent,
  isSimpleTable,
  navigationBlocks,
  noteBlocks,
  schemeCode,
  unrolled,
} from "../blocks.js";
import { asCode, distinct, headingNames, textFor } from "../definitions.js";
import type { DefinitionPart, Part, SignatureLine, Writer } from "../manual.js";
import { contentOf } from "../parts.js";
import { inlineToWiki, literal } from "./inline.js";
import { readableSignature } from "./signature.js";

const TAG_OF_KIND: Record<Kind, string> = {
  procedure: "procedure",
  syntax: "macro",
  value: "constant",
};
const TAG_OF_ROLE: Partial<Record<Role, string>> = {
  parameter: "parameter",
  "record-type": "record",
};

const MAX_HEADING_MARKS = 6;

export const svnwikiWriter: Writer = {
  extension: ".wiki",
  write: ({ pages }) =>
    pages.map((page) => ({
      path: page.path,
      text: `${writeParts([...navigationBlocks(page), ...contentOf(page)])}\n`,
    })),
};

function writeParts(parts: readonly Part[]): string {
  return parts.map(writePart).join("\n\n");
}

function writePart(part: Part): string {
  switch (part.type) {
    case "definition":
      return writeDefinition(part);
    case "paragraph":
      return line(part.children);
    case "heading":
      return writeHeading(part.depth, part.children);
    case "code":
      return writeCode(part);
    case "blockquote":
      return part.children
        .map((block) => (block.type === "paragraph" ? "> " : "") + writePart(block))
        .join("\n\n");
    case "list":
      return writeList(part, "");
    case "definitionList":
      return writeDefinitionList(part);
    case "table":
      return isSimpleTable(part) ? writeTable(part) : writeParts(unrolled(part));
    case "thematicBreak":
      return "----";
  }
}

const line = (nodes: readonly Inline[]): string =>
  inlineToWiki(nodes).replace(/^[=*#;:>-]/, literal);

/** A page's title has two marks. */
function writeHeading(depth: number, nodes: readonly Inline[]): string {
  return `${"=".repeat(Math.min(depth + 1, MAX_HEADING_MARKS))} ${inlineToWiki(nodes)}`;
}

function writeCode({ lang, children }: Code): string {
  const code = plainText(children);
  const isHighlighted = lang === "scheme" && !/<\/enscript/i.test(code);
  return isHighlighted
    ? `<enscript highlight="scheme">\n${code}\n</enscript>`
    : code.replace(/^/gm, " ");
}

/** An item is one line, so its further blocks follow it at the margin. */
function writeList({ start, items }: List, outerMarks: string): string {
  const marks = outerMarks + (start === null ? "*" : "#");
  // Such a block ends the list, and the wiki would count from 1 again.
  const isInterrupted = (item: Block[]): boolean =>
    splitItem(item).rest.some(({ type }) => type !== "list");
  const ownNumbers = start !== null && (start !== 1 || items.some(isInterrupted));
  return items
    .map((item, index) => {
      const { opening, rest } = splitItem(item);
      const marker = ownNumbers ? `${outerMarks}* ${start + index}.` : marks;
      const following = rest.map((block, at) =>
        block.type === "list" && at === 0
          ? writeList(block, ownNumbers ? `${outerMarks}*` : marks)
          : `\n${writePart(block)}\n`,
      );
      return [`${marker} ${opening}`, ...following].join("\n");
    })
    .join("\n")
    .trimEnd();
}

/** The paragraphs that open an item, as one line, and the blocks after them. */
function splitItem(blocks: readonly Block[]): { opening: string; rest: Block[] } {
  const end = blocks.findIndex(({ type }) => type !== "paragraph");
  const paragraphs = end < 0 ? blocks : blocks.slice(0, end);
  return { opening: paragraphs.map(writePart).join(" "), rest: blocks.slice(paragraphs.length) };
}

function writeDefinitionList({ items }: DefinitionList): string {
  return items
    .map(({ terms, children }) => {
      const { opening, rest } = splitItem(children);
      const term = terms.map(writePart).join(", ");
      // The first colon after a space ends the term, even within code.
      const item = / :|: /.test(term) ? `* ${term} ${opening}` : `; ${term} : ${opening}`;
      return rest.length > 0 ? `${item}\n\n${writeParts(rest)}\n` : item;
    })
    .join("\n")
    .trimEnd();
}

function writeTable(table: Table): string {
  const rows = gridOf(table).map((row) =>
    row.map((cell) => {
      const tag = cell?.header ? "th" : "td";
      return `<${tag}>${inlineToWiki(cellContent(cell))}</${tag}>`;
    }),
  );
  return ["<table>", ...rows.map((cells) => `<tr>${cells.join("")}</tr>`), "</table>"].join("\n");
}

/** The heading bounds the description, which chicken-doc reads up to the next heading or tag. */
function writeDefinition(definition: DefinitionPart): string {
  const { depth, signatures, children } = definition;
  const mended = signatures
    .map(({ text }) => text)
    .filter((each) => !sameTokens(each, readableSignature(each)));
  return [
    writeHeading(depth, asCode(headingNames(definition))),
    distinct(signatures.flatMap(tagsOf)).join("\n"),
    writeParts([
      ...(mended.length > 0 ? [schemeCode(mended)] : []),
      ...resultBlocks(signatures),
      ...noteBlocks(signatures),
      ...children,
    ]),
  ]
    .filter(Boolean)
    .join("\n\n");
}

const sameTokens = (one: string, other: string): boolean =>
  one.replaceAll(" ", "") === other.replaceAll(" ", "");

/** Each member of a family has a tag of its own, so that it can be looked up. */
function tagsOf(signature: SignatureLine): string[] {
  const { names, kind, role } = signature;
  const tag = (role && TAG_OF_ROLE[role]) ?? TAG_OF_KIND[kind];
  return names.map((member) => `<${tag}>${readableSignature(textFor(signature, member))}</${tag}>`);
}

/** A tag holds one datum, so results follow the tags. */
function resultBlocks(signatures: readonly SignatureLine[]): Block[] {
  const isShared = signatures.every(({ result }) => result === signatures[0]?.result);
  return (isShared ? signatures.slice(0, 1) : signatures).flatMap(({ name, result }) =>
    result === null
      ? []
      : paragraph(
          ...(isShared ? [] : [...asCode([name]), text(" ")]),
          text("→ "),
          styled("variable", result),
        ),
  );
}
