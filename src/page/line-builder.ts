import type { Text } from "hast";
import type { Box, Line, Run } from "./page.js";

/** What the elements around a text node say of it. */
export interface Surroundings {
  box: Box | undefined;
  block: Box | undefined;
  pre: Box | undefined;
  style: number;
  headingDepth: number;
}

const TAB_WIDTH = 8;
const ONLY_COLLAPSING = /^[ \t\r\n]*$/;
const OTHER_SPACE = /[^\S ]/g;
const COLLAPSING_SPACE = /[^\S ]\s*| \s+/g;

/** Gathers text nodes into display lines. */
export class LineBuilder {
  readonly lines: Line[] = [];
  private line: Line | undefined;
  private opensWith: Line["opensWith"] = "block";
  /** The first few are those of the open line, which gets a copy with no room to spare. */
  private readonly runs: Run[] = [];
  private runCount = 0;
  private indent = 0;
  private endsInSpace = false;

  endBlock(): void {
    this.closeLine();
    this.opensWith = "block";
  }

  breakLine(): void {
    if (this.line) this.opensWith = "break";
    else if (this.opensWith === "break") this.opensWith = "blank";
    this.closeLine();
  }

  addText(node: Text, from: number, around: Surroundings): void {
    const { value } = node;
    // Most text between blocks.
    if (!this.line && !around.pre && ONLY_COLLAPSING.test(value)) return;
    let start = 0;
    if (around.pre) {
      for (let end = value.indexOf("\n"); end >= 0; end = value.indexOf("\n", start)) {
        this.addPiece(node, from, start, end, around);
        this.breakLine();
        start = end + 1;
      }
    }
    this.addPiece(node, from, start, value.length, around);
  }

  private addPiece(
    node: Text,
    from: number,
    start: number,
    end: number,
    around: Surroundings,
  ): void {
    let raw = node.value.slice(start, end);
    if (!this.line || (this.endsInSpace && !around.pre)) {
      const trimmed = raw.trimStart();
      if (!this.line) this.addIndent(raw.slice(0, raw.length - trimmed.length), around);
      raw = trimmed;
    }
    if (raw === "") return;

    const nodeIndex = end - raw.length;
    const text = raw.replace(around.pre ? OTHER_SPACE : COLLAPSING_SPACE, " ");
    const line = (this.line ??= this.openLine(from + nodeIndex, around));
    const runStart = line.text.length;
    this.runs[this.runCount++] = {
      start: runStart,
      end: runStart + text.length,
      style: around.style,
      node,
      nodeIndex,
      from: from + nodeIndex,
      box: around.box,
    };
    line.text += text;
    this.endsInSpace = text.endsWith(" ");
    const visible = this.endsInSpace ? raw.trimEnd().length : raw.length;
    if (visible > 0) line.to = from + nodeIndex + visible;
  }

  /** Outside `<pre>`, only spaces that a browser does not collapse indent a line. */
  private addIndent(space: string, around: Surroundings): void {
    if (!/[^ ]/.test(space)) {
      if (around.pre) this.indent += space.length;
      return;
    }
    for (const character of space) {
      if (around.pre && character === "\t") this.indent += TAB_WIDTH - (this.indent % TAB_WIDTH);
      else if (around.pre || character > " ") this.indent++;
    }
  }

  private openLine(from: number, { block, pre, headingDepth }: Surroundings): Line {
    const { indent, opensWith } = this;
    const index = this.lines.length;
    return {
      index,
      from,
      to: from,
      text: "",
      runs: [],
      block,
      pre,
      headingDepth,
      indent,
      opensWith,
    };
  }

  private closeLine(): void {
    const { line } = this;
    this.line = undefined;
    this.indent = 0;
    if (!line) return;
    const { length } = (line.text = line.text.trimEnd());
    let last = this.runCount - 1;
    while ((this.runs[last] as Run).start >= length) last--;
    (this.runs[last] as Run).end = length;
    line.runs = this.runs.slice(0, last + 1);
    this.runCount = 0;
    this.lines.push(line);
  }
}
