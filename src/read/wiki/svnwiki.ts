// CHICKEN's svnwiki, in which eggs are documented. A block is one of:
//   == Heading            with two to six signs
//   * item                or `#`; more signs nest, as in `*#`
//   ; term : description
//    preformatted text    after one space
//   > a quotation
//   ----
//   <procedure>…          see svnwiki-definitions.ts
//   <enscript>…           and other elements: see svnwiki-elements.ts
import type { Root } from "hast";
import { after, indentOf, isBlank, type Line, lineAt, writeCode } from "./lines.js";
import { DEFINITION_TAG, Definitions, tagsItsDefinitions } from "./svnwiki-definitions.js";
import { ELEMENT, writeElement } from "./svnwiki-elements.js";
import { headingId, writeSvnwikiInline } from "./svnwiki-inline.js";
import { type Range, Translation } from "./translation.js";

const HEADING = /^(={2,}|=(?= ))\s*(?=[^\s=]|(?<=\s)=)/;
const ITEM = /^([*#]+)\s+/;
/** The first colon before a space ends the term, outside code and links. Failing that, any does. */
const TERM =
  /^(;\s{0,9}(?=\S))(?:((?:\{\{[^{}]*\}\}|\[\[[^[\]]*\]\]|(?!\{\{|\[\[|:\s)[^]){0,2000}):(?:\s+|$)|([^:]+):\s*)/;
const RULE = /^-{3,}\s*$/;
const DIRECTIVE = /^\[\[(?:toc|tags):[^\]]*\]\]\s*$/;
const BLOCK_STARTS = [HEADING, ITEM, TERM, RULE, ELEMENT, DIRECTIVE, DEFINITION_TAG, /^> /];

export function parseSvnwiki(text: string): Root {
  const out = new Translation(text);
  if (tagsItsDefinitions(text)) out.put('<div class="no-def">', 0);
  new Blocks(out).write({ from: 0, to: text.length });
  return out.toTree();
}

/** Each method writes the block that opens at a line, and returns where it ends. */
class Blocks {
  private readonly definitions: Definitions;
  /** The signs of the lists that are open: `*`, `#` or `;`. */
  private lists = "";
  private written = 0;
  private end = 0;

  constructor(private readonly out: Translation) {
    this.definitions = new Definitions(out);
  }

  write({ from, to }: Range): void {
    const outerEnd = this.end;
    this.end = to;
    for (let line = this.lineAt(from); line.from < to;) {
      if (isBlank(line)) {
        line = this.lineAt(line.next);
        continue;
      }
      this.written = this.item(line) ?? this.term(line) ?? this.block(line);
      // What follows an end tag on its line is no preformatted text.
      const rest = this.written < line.to ? after(line, this.written - line.from) : undefined;
      line = rest ?? this.lineAt(this.written);
      line = after(line, indentOf(line));
    }
    this.setLists("", to);
    this.end = outerEnd;
  }

  private lineAt(from: number): Line {
    const line = lineAt(this.out.text, from);
    if (line.to <= this.end) return line;
    return { from, to: this.end, next: this.end, text: this.out.text.slice(from, this.end) };
  }

  private block(line: Line): number {
    const { out } = this;
    this.setLists("", line.from);
    if (DIRECTIVE.test(line.text)) return line.to;
    if (RULE.test(line.text)) {
      out.put("<hr>", line.from, line.to);
      return line.to;
    }
    const tagged = after(line, indentOf(line));
    return (
      this.heading(line) ??
      this.definition(tagged) ??
      this.element(tagged.text.startsWith("<enscript") ? tagged : line) ??
      this.preformatted(line) ??
      this.paragraph(line)
    );
  }

  private heading(line: Line): number | undefined {
    const [opening, signs = ""] = HEADING.exec(line.text) ?? [];
    if (!opening) return undefined;
    const rest = line.text.slice(opening.length).trimEnd();
    const title = rest.endsWith(` ${signs}`) ? rest.slice(0, -signs.length).trimEnd() : rest;
    const tag = `h${Math.min(signs.length, 6)}`;
    const from = line.from + opening.length;
    this.out.put(`<${tag}${this.out.id(headingId(title))}>`, line.from, from);
    this.inline({ from, to: from + title.length });
    this.out.put(`</${tag}>`, from + title.length, line.to);
    return line.to;
  }

  private item(line: Line): number | undefined {
    const [mark, signs = ""] = ITEM.exec(line.text) ?? [];
    if (!mark) return undefined;
    // Only the last sign counts, so `**` nests in `#` too.
    this.setLists(
      this.lists
        .replace(";", "")
        .slice(0, signs.length - 1)
        .padEnd(signs.length - 1, "*") + signs.slice(-1),
      line.from,
    );
    return this.wrapped("<li>", line, mark.length, true);
  }

  private term(line: Line): number | undefined {
    const [mark, opening = "", spaced, term = spaced ?? ""] = TERM.exec(line.text) ?? [];
    if (!mark) return undefined;
    const from = line.from + opening.length;
    this.setLists(";", line.from);
    this.out.put("<dt>", line.from, from);
    this.inline({ from, to: from + term.trimEnd().length });
    const termEnd = opening.length + term.length;
    return this.wrapped("<dd>", after(line, termEnd), mark.length - termEnd, false);
  }

  /** Closes and opens lists until those of `signs` are open. */
  private setLists(signs: string, at: number): void {
    const tagOf = (sign = ""): string => (sign === ";" ? "dl" : sign === "#" ? "ol" : "ul");
    this.out.checkDepth(signs.length, at);
    for (; !signs.startsWith(this.lists); this.lists = this.lists.slice(0, -1)) {
      this.out.put(`</${tagOf(this.lists.at(-1))}>`, this.written);
    }
    for (const sign of signs.slice(this.lists.length)) this.out.put(`<${tagOf(sign)}>`, at);
    this.lists = signs;
  }

  /** A result may follow the tag, and a line break is needless there. */
  private definition(line: Line): number | undefined {
    const { out } = this;
    const tagged = this.definitions.at(line.from, this.end);
    if (!tagged) return undefined;
    const rest = out.text.slice(tagged.end, Math.min(tagged.end + 200, this.end));
    const [ending = "", result = ""] = /^( *(?:[-=]+>|[→⇒]).*)|^ *<br ?\/?>/.exec(rest) ?? [];
    out.put("<p>", line.from);
    this.definitions.write(tagged);
    writeSvnwikiInline(out, { from: tagged.end, to: tagged.end + result.length });
    out.put("</p>", tagged.end + result.length);
    return tagged.end + ending.length;
  }

  private element(line: Line): number | undefined {
    return writeElement(this.out, line, this.end, (content) => this.write(content));
  }

  private preformatted(first: Line): number | undefined {
    const isIndented = ({ text }: Line): boolean => /^[ \t]/.test(text);
    if (!isIndented(first)) return undefined;
    let last = first;
    for (let line = first; isIndented(line); line = this.lineAt(line.next)) {
      if (!isBlank(line)) last = line;
    }
    const whole = { from: first.from, to: last.to };
    writeCode(this.out, whole, whole);
    return last.to;
  }

  private paragraph(line: Line): number {
    const isQuoted = line.text.startsWith("> ");
    const end = this.wrapped(isQuoted ? "<blockquote><p>" : "<p>", line, isQuoted ? 2 : 0, false);
    this.out.put(isQuoted ? "</p></blockquote>" : "</p>", end);
    return end;
  }

  /** Text after a mark, with the lines that it wraps onto. Only an item's may be indented. */
  private wrapped(tag: string, first: Line, markLength: number, mayIndent: boolean): number {
    let last = first;
    for (let line; !isBlank((line = this.lineAt(last.next))); last = line) {
      const text = mayIndent ? line.text.trimStart() : line.text;
      if (/^\s/.test(text) || BLOCK_STARTS.some((start) => start.test(text))) break;
    }
    this.out.put(tag, first.from, first.from + markLength);
    this.inline({ from: first.from + markLength, to: last.to });
    return last.to;
  }

  /** A heading, an item or a term may open with a definition. */
  private inline({ from, to }: Range): void {
    const tagged = this.definitions.at(from, to);
    if (tagged) this.definitions.write(tagged);
    writeSvnwikiInline(this.out, { from: tagged?.end ?? from, to });
  }
}
