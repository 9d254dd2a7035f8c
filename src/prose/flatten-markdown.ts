// CommonMark as a flat list of blocks, for a terminal to wrap and for searches to read.
import { decodeHTML } from "entities";
import type { List, Nodes, Table } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import type { TextBlock, TextRun, TextStyle } from "./flat-text.js";
import { type Script, scriptText } from "./plain-text.js";

const TABLES = { extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()] };
const NESTED_INDENT = 2;

/** What stands in for a tag of raw HTML. Other tags leave nothing. */
const TAG_TEXT = new Map([
  ["br", "\n"],
  ["del", "~~"],
  ["/del", "~~"],
  ["/td", "  "],
  ["/th", "  "],
  ...["/tr", "/dt", "/dd", "/li", "/p", "/caption"].map((tag) => [tag, "\n"] as const),
]);

const SCRIPT_TAGS = new Map<string, Script["type"]>([
  ["<sub>", "subscript"],
  ["<sup>", "superscript"],
]);
const SCRIPT_END = /^<\/su[bp]>$/;

export function flattenMarkdown(markdown: string): TextBlock[] {
  // Few descriptions have a table, and looking for one slows the parser.
  return blocksOf(fromMarkdown(markdown, markdown.includes("|") ? TABLES : undefined), 0);
}

function blocksOf(node: Nodes, indent: number): TextBlock[] {
  switch (node.type) {
    case "root":
      return node.children.flatMap((child) => blocksOf(child, indent));
    case "blockquote":
      return node.children.flatMap((child) => blocksOf(child, indent + NESTED_INDENT));
    case "list":
      return listBlocks(node, indent);
    case "code":
      return [verbatim(node.value, indent)];
    case "table":
      return [verbatim(tableText(node), indent)];
    case "html":
      return htmlBlocks(node.value, indent);
    default: {
      const runs = runsOf(node, node.type === "heading" ? "strong" : undefined);
      return runs.some(({ text }) => text.trim()) ? [{ indent, runs }] : [];
    }
  }
}

function listBlocks(list: List, indent: number): TextBlock[] {
  return list.children.flatMap((item, index) => {
    const marker = list.ordered ? `${(list.start ?? 1) + index}. ` : "- ";
    const [first, ...rest] = item.children.flatMap((child) =>
      blocksOf(child, indent + marker.length),
    );
    return first ? [{ ...first, marker: marker + (first.marker ?? "") }, ...rest] : [];
  });
}

function verbatim(text: string, indent: number): TextBlock {
  return { indent: indent + NESTED_INDENT, verbatim: true, runs: [{ text }] };
}

function tableText(table: Table): string {
  const rows = table.children.map((row) =>
    row.children.map((cell) => runsOf(cell).reduce((all, run) => all + run.text, "")),
  );
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  return rows
    .map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  "))
    .filter((line) => line.trim())
    .join("\n");
}

function htmlBlocks(html: string, indent: number): TextBlock[] {
  const preformatted = html.includes("<pre");
  const text = htmlText(preformatted ? html : html.replace(/\s+/g, " "));
  if (!text.trim()) return [];
  return [
    preformatted ? verbatim(text.trimEnd(), indent) : { indent, runs: [{ text: text.trim() }] },
  ];
}

function htmlText(html: string): string {
  const pieces = html.split(/(<\/?su[bp]>)/);
  const runs = withScripts(pieces, String, (piece) => [{ text: withoutTags(piece) }]);
  return runs.map(({ text }) => text).join("");
}

function withoutTags(html: string): string {
  return decodeHTML(
    html.replace(/<(\/?\w+|!--)(?:[^\w<>][^<>]*)?>/g, (_, tag: string) => TAG_TEXT.get(tag) ?? ""),
  );
}

/** The runs of `items`, in which what stands between `<sub>` or `<sup>` and its end is one run. */
function withScripts<Item>(
  items: readonly Item[],
  htmlOf: (item: Item) => string,
  read: (item: Item) => TextRun[],
): TextRun[] {
  const runs: TextRun[] = [];
  const open: { type: Script["type"]; from: number }[] = [];
  for (const item of items) {
    const type = SCRIPT_TAGS.get(htmlOf(item));
    const ended = SCRIPT_END.test(htmlOf(item)) ? open.pop() : undefined;
    if (type) {
      open.push({ type, from: runs.length });
    } else if (ended) {
      const inner = runs.splice(ended.from);
      const text = scriptText(ended.type, inner.map((run) => run.text).join(""));
      runs.push({ text, style: inner[0]?.style });
    } else {
      for (const run of read(item)) runs.push(run);
    }
  }
  return runs;
}

function runsOfAll(nodes: readonly Nodes[], style?: TextStyle): TextRun[] {
  const htmlOf = (node: Nodes): string => (node.type === "html" ? node.value : "");
  return withScripts(nodes, htmlOf, (node) => runsOf(node, style));
}

function runsOf(node: Nodes, style?: TextStyle): TextRun[] {
  switch (node.type) {
    case "text":
      return [{ text: node.value.replaceAll("\n", " "), style }];
    case "inlineCode":
      return [{ text: node.value.replaceAll("\n", " "), style: "code" }];
    case "emphasis":
    case "strong":
      return runsOfAll(node.children, node.type);
    case "break":
      return [{ text: "\n" }];
    case "html":
      return [{ text: withoutTags(node.value), style }];
    case "image":
      return [{ text: `[${node.alt || "image"}]`, style }];
    default:
      return "children" in node ? runsOfAll(node.children, style) : [];
  }
}
