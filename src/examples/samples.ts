// The pieces of code in a document: blocks, and expressions within sentences.
import type { Extraction } from "../extract/extraction.js";
import { spanOf, treeOffsetAt, runAt } from "../page/lines.js";
import { type Line, type Run, type Span, Style } from "../page/page.js";
import { countAtMost } from "../read/locator.js";
import type { Extent } from "../sexp/datum.js";
import { once } from "../model/once.js";
import { isSignatureLine } from "../extract/signature-lines.js";
import { type Reading, readForms } from "./forms.js";

export interface Sample extends Reading {
  /** With the line breaks and indentation that a reader sees. */
  text: string;
  isInline: boolean;
  /** Each line, with the offset in `text` at which the line's own text would start. */
  lines: { line: Line; offset: number }[];
}

/** Signs of a grammar, or of a language that is not written in S-expressions. */
const NOT_SCHEME = [
  /::=|\| [()] \||(?<!\S)(["'])[()]\1(?![^\s;|*+?])/,
  /^ *(?:#include|#define|#!\/|\/\*|\/\/|\$ )/m,
  /(?:\) ?\{|\w\);| \\)$/m,
];

export const findSamples = once((extraction: Extraction): Sample[] => {
  const samples: Sample[] = [];
  let block: Line[] = [];
  const endBlock = (): void => {
    if (block.some(({ text }) => text.includes("(") || text.includes(")")))
      samples.push(blockSample(block));
    block = [];
  };
  for (const line of extraction.page.lines) {
    const isExample = !isSignatureLine(extraction, line);
    const previous = block.at(-1);
    if (previous && !(isExample && continues(previous, line))) endBlock();
    if (!isExample) continue;
    if (block.length > 0 || line.pre || isDisplayedCode(line)) block.push(line);
    else if (/[()]/.test(line.text)) samples.push(...inlineSamples(line));
  }
  endBlock();
  return samples;
});

export const isScheme = once(({ text }: Sample) => !NOT_SCHEME.some((sign) => sign.test(text)));

/** The line of a sample that holds an offset of its text. */
export function lineAt({ lines }: Sample, offset: number): Sample["lines"][number] {
  return lines[
    Math.max(countAtMost(lines, offset, (each) => each.offset) - 1, 0)
  ] as Sample["lines"][number];
}

export function spanIn(sample: Sample, { start, end }: Extent): Span {
  const { line, offset } = lineAt(sample, start);
  return spanOf(line, start - offset, Math.min(end - offset, line.text.length));
}

const isCode = ({ style }: Run): boolean => (style & Style.code) !== 0;

/** A line of code outside `<pre>`, with at most variables, an arrow and a result in other type. */
function isDisplayedCode({ runs, text }: Line): boolean {
  if (!runs[0] || !isCode(runs[0])) return false;
  return runs.every(
    (run) =>
      run.style & (Style.code | Style.variable) ||
      !/[a-z]{2}/i.test(text.slice(run.start, run.end)),
  );
}

function continues(previous: Line, line: Line): boolean {
  if (previous.pre || line.pre) return previous.pre === line.pre;
  return line.opensWith !== "block" && isDisplayedCode(line);
}

function blockSample(block: Line[]): Sample {
  let text = "";
  const lines = block.map((line) => {
    text += (line.opensWith === "blank" ? "\n\n" : "\n") + " ".repeat(line.indent);
    const offset = text.length;
    text +=
      line.pre || block.length > 1 || line.text.startsWith(";") || !line.text.includes(";")
        ? line.text
        : withSourceBreaks(line);
    return { line, offset };
  });
  return { text, lines, isInline: false, ...readForms(text) };
}

/** A style sheet may keep the line breaks of the source, and these end comments. */
function withSourceBreaks(line: Line): string {
  if (line.text.length > 2000) return line.text;
  return line.text.replace(/ /g, (space, index: number) => {
    const { node, nodeIndex, from } = runAt(line, index);
    const at = nodeIndex + treeOffsetAt(line, index) - from;
    return /^[ \t]*\n/.test(node.value.slice(at, at + 80)) ? "\n" : space;
  });
}

/** A parenthesis, or a call that has lost its first one. */
const OPENS_SAMPLE = /\(|^[a-z][^\s)]* [^)]*\)/;

/** Each stretch from a parenthesis in code style to the end of the run that closes it. */
function inlineSamples(line: Line): Sample[] {
  const samples: Sample[] = [];
  let start = -1;
  let depth = 0;
  for (const run of line.runs) {
    if (start < 0 && !(isCode(run) && OPENS_SAMPLE.test(line.text.slice(run.start, run.end))))
      continue;
    if (start < 0) start = run.start;
    for (let at = run.start; at < run.end; at++) {
      if (line.text[at] === "(") depth++;
      else if (line.text[at] === ")") depth--;
    }
    if (depth > 0 && run.end < line.text.length) continue;
    const text = line.text.slice(start, run.end);
    samples.push({ text, lines: [{ line, offset: -start }], isInline: true, ...readForms(text) });
    [start, depth] = [-1, 0];
  }
  return samples;
}
