import type { Text } from "hast";
import type { Box, Line } from "./page.js";

/** What the elements around a text node say of it. */
export interface Surroundings {
  box: Box | undefined;
  block: Box | undefined;
  pre: Box | undefined;
  style: number;
  headingDepth: number;
}

const TAB_WIDTH = 8;
const OTHER_SPACE = /[^\S ]/g;
const COLLAPSING_SPACE = /[^\S ]\s*| \s+/g;

/** Gathers text nodes into display lines. */
export class LineBuilder {
  readonly lines: Line[] = [];
  private line: Line | undefined;
  private opensWith: Line["opensWith"] = "block";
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
    line.runs.push({
      start: runStart,
      end: runStart + text.length,
      style: around.style,
      node,
      nodeIndex,
      from: from + nodeIndex,
      box: around.box,
    });
    line.text += text;
    this.endsInSpace = text.endsWith(" ");
    const visible = this.endsInSpace ? raw.trimEnd().length : raw.length;
    if (visible > 0) line.to = from + nodeIndex + visible;
  }

  /** Outside `<pre>`, only spaces that a browser does not collapse indent a line. */
  private addIndent(space: string, around: Surroundings): void {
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
    line.text = line.text.trimEnd();
    while ((line.runs.at(-1)?.start ?? -1) >= line.text.length) line.runs.pop();
    const last = line.runs.at(-1);
    if (last) last.end = line.text.length;
    this.lines.push(line);
  }
}
