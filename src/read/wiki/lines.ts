import type { Range, Translation } from "./translation.js";

export interface Line extends Range {
  text: string;
  /** The offset of the line after it. */
  next: number;
}

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/y;

/** The line that starts at `from`, or the rest of one. */
export function lineAt(source: string, from: number): Line {
  LINE.lastIndex = from;
  const [whole = "", text = ""] = LINE.exec(source) ?? [];
  return { text, from, to: from + text.length, next: from + whole.length };
}

export function linesOf(source: string): Line[] {
  const lines: Line[] = [];
  for (let at = 0; at < source.length; at = lines.at(-1)?.next ?? 0) lines.push(lineAt(source, at));
  return lines;
}

export const isBlank = ({ text }: Line): boolean => text.trim() === "";

export const indentOf = ({ text }: Line): number => text.length - text.trimStart().length;

/** `line` without its first `count` characters. */
export function after(line: Line, count: number): Line {
  return { ...line, text: line.text.slice(count), from: Math.min(line.from + count, line.to) };
}

export function trimmed(source: string, { from, to }: Range): Range {
  const text = source.slice(from, to);
  const start = to - text.trimStart().length;
  return { from: start, to: start + text.trim().length };
}

/** A block of code that stands in `whole`, without the blank lines around it. */
export function writeCode(out: Translation, whole: Range, code: Range, language?: string): void {
  const { from, to } = trimmed(out.text, code);
  const indent =
    out.text
      .slice(code.from, from)
      .split(/[\r\n]/)
      .at(-1) ?? "";
  const name = language && /^[\w+-]+$/.test(language) ? ` class="language-${language}"` : "";
  out.put(`<pre${name}>`, whole.from, code.from);
  if (from < to) out.words(from - indent.length, to);
  out.put("</pre>", code.to, whole.to);
}
