// Prose to Markdown. mdast-util-to-markdown alone takes more time than a whole manual may, so this
// writer is our own. Its tests read what it writes back with a CommonMark parser.
import { fill, unglued } from "../fill.js";
import { anchorsToHtml } from "../html.js";
import { isEdit, someInline, textOf } from "../nodes.js";
import { isScript, plainText, smallForm } from "../plain-text.js";
import type { Block, Code, Heading, Inline, List, Paragraph } from "../tree.js";
import type { Dialect } from "./dialect.js";
import { backticksAround, escapeLineStart, mayLeadLine } from "./escape.js";
import { inlineToMarkdown } from "./inline.js";
import { asList, isOneParagraph, isTight, withoutTypedMarkers } from "./lists.js";
import { asNameIndex } from "./name-index.js";
import { codeToHtml } from "./raw-html.js";
import { tableToMarkdown } from "./table.js";

const MAX_HEADING_DEPTH = 6;
const MIN_WIDTH = 40;

export function toMarkdown(blocks: readonly Block[], dialect: Dialect, separator = "\n\n"): string {
  let isAlternate = false;
  return blocks
    .map((block, index) => {
      // Two lists in a row would be read as one, unless their markers differ.
      isAlternate = isList(block) && isList(blocks[index - 1]) && !isAlternate;
      return writeBlock(block, dialect, isAlternate);
    })
    .join(separator);
}

const isList = (block?: Block): boolean =>
  block?.type === "list" || block?.type === "definitionList";

function writeBlock(block: Block, dialect: Dialect, isAlternate: boolean): string {
  switch (block.type) {
    case "paragraph":
      return writeParagraph(block, dialect);
    case "heading":
      return anchorLine(block, dialect) + writeHeading(block, dialect);
    case "code": {
      const index = dialect.portable && dialect.gfm ? asNameIndex(block) : undefined;
      if (index) return writeParagraph(index, dialect);
      return anchorLine(block, dialect) + writeCode(block, dialect);
    }
    case "blockquote":
      return prefixLines(toMarkdown(block.children, narrower(dialect, 2)), "> ", "> ");
    case "list":
      return writeList(withoutTypedMarkers(block), dialect, isAlternate);
    case "definitionList":
      return writeList(withoutTypedMarkers(asList(block)), dialect, isAlternate);
    case "table":
      return tableToMarkdown(block, dialect, toMarkdown);
    case "thematicBreak":
      return "---";
  }
}

function anchorLine({ anchors }: Heading | Code, dialect: Dialect): string {
  return dialect.anchors && anchors.length > 0 ? `${anchorsToHtml(anchors)}\n\n` : "";
}

function writeParagraph({ anchors, children }: Paragraph, dialect: Dialect): string {
  const lines = inlineToMarkdown(children, dialect).split("\n");
  const text = lines
    .map((line) => fill(escapeLineStart(line, dialect.portable), dialect.width, mayLeadLine))
    .join(dialect.portable ? "<br />\n" : "\\\n");
  // Code can't escape its `]:`, which after an opening bracket would make a link definition.
  const guard = text.startsWith("[") && /^\[(?:\\.|[^\]\\])*\]:/s.test(text) ? "<span></span>" : "";
  return (dialect.anchors ? anchorsToHtml(anchors) : "") + guard + text;
}

function writeHeading({ depth, children }: Heading, dialect: Dialect): string {
  const title = unglued(inlineToMarkdown(children, dialect)).replace(/(^| )(#+)$/, "$1\\$2");
  return `${"#".repeat(Math.min(depth, MAX_HEADING_DEPTH))} ${title}`;
}

function writeCode(block: Code, dialect: Dialect): string {
  const { lang, children } = block;
  if (dialect.anchors && someInline(children, (node) => needsHtml(node, block, dialect))) {
    return codeToHtml(block, dialect);
  }
  const code = plainText(children);
  const fence = backticksAround(code, 3);
  return `${fence}${lang ?? ""}\n${code}\n${fence}`;
}

/**
 * What a fence would lose or change. For GitHub, a fence is worth a small letter, and a link that
 * is within the page, on a name in Scheme code, or spelled out.
 */
function needsHtml(node: Inline, { lang }: Code, { gfm }: Dialect): boolean {
  if (node.type === "generated") return !gfm;
  if (isScript(node) && !gfm) {
    const written = textOf(node.children);
    return smallForm(node.type, written)?.normalize("NFKC") !== written;
  }
  if (node.type === "link") {
    const isDispensable =
      node.url.startsWith("#") || lang === "scheme" || /^\w+:\/\//.test(textOf(node.children));
    return !gfm || !isDispensable;
  }
  return node.type === "image" || isEdit(node);
}

function writeList({ start, items }: List, dialect: Dialect, isAlternate: boolean): string {
  const separator = items.every(isTight) ? "\n" : "\n\n";
  const [bullet, dot] = isAlternate ? ["*", ")"] : ["-", "."];
  // To Python-Markdown, only what is indented by four columns belongs to an item.
  const indent = dialect.portable && !items.every(isOneParagraph) ? 4 : 0;
  return items
    .map((item, index) => {
      const marker = (start === null ? `${bullet} ` : `${start + index}${dot} `).padEnd(indent);
      const content = toMarkdown(item, narrower(dialect, marker.length), separator);
      const margin = " ".repeat(marker.length);
      // Nor does it see a fence on the line of the marker.
      const opening =
        dialect.portable && content.startsWith("```") ? `${marker}\n${margin}` : marker;
      return prefixLines(content, opening, margin);
    })
    .join(separator);
}

function narrower(dialect: Dialect, columns: number): Dialect {
  return { ...dialect, width: Math.max(dialect.width - columns, MIN_WIDTH) };
}

function prefixLines(content: string, first: string, others: string): string {
  if (!content.includes("\n")) return first + content;
  return content
    .split("\n")
    .map((line, index) => (line === "" ? others.trimEnd() : (index === 0 ? first : others) + line))
    .join("\n");
}
