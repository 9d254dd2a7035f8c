import { runAt, treeOffsetAt } from "../../page/lines.js";
import { type Line, type Run, type Span, Style } from "../../page/page.js";
import type { TextStyle } from "../../signature/style.js";

/** Consecutive lines read as one, since a signature may wrap. It may start inside the first. */
export class Passage {
  readonly text: string;
  readonly first: Line;
  readonly last: Line;

  constructor(
    readonly lines: readonly Line[],
    private readonly skipped = 0,
  ) {
    this.first = lines[0] as Line;
    this.last = lines[lines.length - 1] as Line;
    const above = lines.length > 1 ? `${lines.slice(0, -1).map(withoutComment).join(" ")} ` : "";
    this.text = (above + this.last.text).slice(skipped);
  }

  runAt(index: number): Run {
    if (this.lines.length === 1) return runAt(this.first, index + this.skipped);
    return runAt(...this.place(index));
  }

  readonly styleAt = (index: number): TextStyle => {
    const { style } = this.runAt(index);
    if (style & Style.struck) return "struck";
    if (style & Style.variable) return "variable";
    if (style & Style.code) return "code";
    return style & (Style.bold | Style.term) ? "bold" : "plain";
  };

  offsetAt(index: number): number {
    if (this.lines.length === 1) return treeOffsetAt(this.first, index + this.skipped);
    return treeOffsetAt(...this.place(index));
  }

  spanOf(start: number, end: number): Span {
    return { from: this.offsetAt(start), to: this.offsetAt(end - 1) + 1 };
  }

  private place(index: number): [Line, number] {
    let rest = index + this.skipped;
    for (const line of this.lines) {
      if (rest <= line.text.length) return [line, rest];
      rest -= line.text.length + 1;
    }
    return [this.last, this.last.text.length];
  }
}

/** A preformatted line with its Scheme comment blanked out. */
export function withoutComment({ text, pre }: Line): string {
  const start = pre && text.includes(";") ? text.search(/(?:^|\s);/) : -1;
  return start < 0 ? text : text.slice(0, start).padEnd(text.length);
}

export function openBrackets(text: string): number {
  let open = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === "(" || character === "[") open++;
    else if (character === ")" || character === "]") open--;
    else if (character === "\\") index++;
  }
  return open;
}
