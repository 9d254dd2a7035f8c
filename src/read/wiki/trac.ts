// Trac's wiki text, in which the R7RS proposals were written. A line is one of:
//   = Heading = #id       with one to six signs
//   * item                also `-`, `1.`, `a.` and `i.`; indentation nests
//    term:: description
//    a quotation          any other indented text
//   > a citation
//   || a || row ||        see trac-table.ts
//   {{{                   see trac-processors.ts
//   ----
import type { Root } from "hast";
import { after, indentOf, isBlank, type Line, linesOf, trimmed } from "./lines.js";
import { withOptionalArguments, writeTracInline } from "./trac-inline.js";
import { BLOCK_START, isCell, processorAt, writeProcessor } from "./trac-processors.js";
import { ROW, writeCells } from "./trac-table.js";
import { type Range, Translation } from "./translation.js";

const HEADING = /^\s*(={1,6})\s+(?=\S)/;
const HEADING_END = /(?:(?<!=)={1,6})?(?:\s{1,9}#([\w:.-]+))?$/;
const ITEM = /^\s*(?:[-*•]|(\d{1,9}|[a-zA-Z]|[ivxIVX]{1,5})\.)\s+/;
const TERM = /^\s+(?=\S)((?:`[^`]*`|[^`:]|:(?!:)){1,500})::(?:\s+|$)/;
const CITATION = /^\s*> ?/;

export function parseTrac(text: string): Root {
  const out = new Translation(withOptionalArguments(text));
  new Blocks(out, 0).write(linesOf(out.text));
  return out.toTree();
}

interface Container {
  tag: "ul" | "ol" | "dl" | "blockquote" | "table";
  indent: number;
}

/** End tags that HTML implies, such as an item's, are left to its parser. */
class Blocks {
  private readonly open: Container[] = [];
  /** Text whose end is not known yet. An item's first text has no paragraph around it. */
  private pending: (Range & { isParagraph: boolean }) | undefined;
  private isInRow = false;
  private written = 0;

  constructor(
    private readonly out: Translation,
    private readonly depth: number,
  ) {}

  write(lines: readonly Line[]): void {
    this.out.checkDepth(this.depth, lines[0]?.from ?? 0);
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index] as Line;
      if (BLOCK_START.test(line.text)) index = this.processor(lines, index);
      else if (CITATION.test(line.text)) index = this.citation(lines, index);
      else this.line(line);
      this.written = (lines[index] as Line).to;
    }
    this.close();
  }

  private line(line: Line): void {
    const { text, from, to } = line;
    if (isBlank(line)) return this.close();
    if (ROW.test(text)) {
      this.startRow(from);
      this.isInRow = writeCells(this.out, line);
    } else if (this.open.at(-1)?.tag === "table" && /^\s*\|-+\s*$/.test(text)) {
      this.isInRow = false;
    } else if (/^-{4,}\s*$/.test(text)) {
      this.close();
      this.out.put("<hr>", from, to);
    } else if (!this.heading(line) && !this.item(line) && !this.term(line)) {
      this.text(line);
    }
  }

  private heading(line: Line): boolean {
    const [opening, signs = ""] = HEADING.exec(line.text) ?? [];
    if (!opening) return false;
    const rest = line.text.slice(opening.length).trimEnd();
    const end = HEADING_END.exec(rest);
    const title = rest.slice(0, end?.index).trimEnd();
    const id = end?.[1] ?? title.replace(/[^\p{L}\p{N}_:.-]+/gu, "").replace(/^(?=[\d.-])/, "a");
    const from = line.from + opening.length;
    this.close();
    this.out.put(`<h${signs.length}${this.out.id(id)}>`, line.from, from);
    writeTracInline(this.out, { from, to: from + title.length });
    this.out.put(`</h${signs.length}>`, from + title.length, line.to);
    return true;
  }

  private item(line: Line): boolean {
    const [mark, number] = ITEM.exec(line.text) ?? [];
    const indent = indentOf(line);
    // At the margin, a paragraph may wrap just before an initial, a year or a dash.
    const isWrapped = indent === 0 && this.pending?.isParagraph && !/^(?:[*-]|1\.)/.test(line.text);
    if (!mark || isWrapped) return false;
    const start = Number(number) > 1 ? ` start="${number}"` : "";
    this.enter({ tag: number ? "ol" : "ul", indent }, line.from, start);
    this.startItem("<li>", line, mark.length);
    return true;
  }

  private term(line: Line): boolean {
    const [mark, term = ""] = (line.text.includes("::") && TERM.exec(line.text)) || [];
    if (!mark) return false;
    const indent = indentOf(line);
    const from = line.from + indent;
    this.enter({ tag: "dl", indent }, line.from);
    this.out.put("<dt>", from);
    writeTracInline(this.out, { from, to: from + term.length });
    this.startItem("<dd>", after(line, indent + term.length), mark.length - indent - term.length);
    return true;
  }

  private startItem(tag: string, line: Line, markLength: number): void {
    this.out.put(tag, line.from, line.from + markLength);
    this.pending = { from: line.from + markLength, to: line.to, isParagraph: false };
  }

  /** Indented text goes on with the item above it, and is otherwise a quotation. */
  private text(line: Line): void {
    const indent = indentOf(line);
    this.closeWhile(
      (top) => top.tag === "table" || top.indent > indent || (indent === 0 && top.indent === 0),
    );
    const top = this.open.at(-1);
    if (indent > 0 && (!top || (top.tag === "blockquote" && top.indent < indent))) {
      this.enter({ tag: "blockquote", indent }, line.from);
    }
    this.pending ??= { from: line.from, to: line.to, isParagraph: true };
    this.pending.to = line.to;
  }

  private processor(lines: readonly Line[], first: number): number {
    const block = processorAt(lines, first);
    this.flush();
    if (isCell(block)) this.startRow(block.from);
    else this.closeWhile(({ tag }) => tag === "table");
    writeProcessor(this.out, block, (body) => new Blocks(this.out, this.depth + 1).write(body));
    return block.last;
  }

  private citation(lines: readonly Line[], first: number): number {
    const cited: Line[] = [];
    for (let line, mark; (line = lines[first + cited.length]);) {
      if (!(mark = CITATION.exec(line.text))) break;
      cited.push(after(line, mark[0].length));
    }
    this.close();
    this.out.put("<blockquote>", (lines[first] as Line).from);
    new Blocks(this.out, this.depth + 1).write(cited);
    this.out.put("</blockquote>", (cited.at(-1) as Line).to);
    return first + cited.length - 1;
  }

  private startRow(at: number): void {
    if (this.open.at(-1)?.tag !== "table") {
      this.close();
      this.enter({ tag: "table", indent: 0 }, at);
      this.isInRow = false;
    }
    if (!this.isInRow) this.out.put("<tr>", at);
    this.isInRow = true;
  }

  /** Makes `wanted` the innermost container, unless it is that already. */
  private enter(wanted: Container, at: number, attributes = ""): void {
    const { tag, indent } = wanted;
    this.flush();
    this.closeWhile(
      (top) =>
        top.tag === "table" || top.indent > indent || (top.indent === indent && top.tag !== tag),
    );
    if (this.open.at(-1)?.indent === indent) return;
    this.out.checkDepth(this.open.push(wanted), at);
    this.out.put(`<${tag}${attributes}>`, at);
  }

  private close(): void {
    this.flush();
    this.closeWhile(() => true);
  }

  private closeWhile(test: (top: Container) => boolean): void {
    for (let top; (top = this.open.at(-1)) && test(top); this.open.pop()) {
      this.flush();
      this.out.put(`</${top.tag}>`, this.written);
    }
  }

  private flush(): void {
    if (!this.pending) return;
    const range = trimmed(this.out.text, this.pending);
    if (this.pending.isParagraph) this.out.put("<p>", range.from);
    writeTracInline(this.out, range);
    if (this.pending.isParagraph) this.out.put("</p>", range.to);
    this.pending = undefined;
  }
}
