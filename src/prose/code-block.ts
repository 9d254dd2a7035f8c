import { withTerminalsQuoted } from "./grammar.js";
import { text, textOf } from "./nodes.js";
import { anchorsOf, isBlank, nestVerbatim, type Run } from "./runs.js";
import type { Block, Code, Inline, Paragraph } from "./tree.js";

const TAB_WIDTH = 8;

/** How Scheme code opens: a form, a comment, a quotation, a prompt or a label. */
const SCHEME_OPENING = /^\s*(?:> |(?:library )?(?:syntax|procedure): +)?(?:['`#]{0,2}\(|;|#[|;!])/;

const RESULT = /^(?:=+>|[⇒⟹]) /;

/** A code block without tabs, trailing space, blank lines around it or common indentation. */
export function codeBlock(runs: readonly Run[], lang?: string): Code | undefined {
  const lines = splitLines(withTerminalsQuoted(runs));
  const isFilled = (line: Run[]): boolean => line.length > 0;
  const kept = lines.slice(lines.findIndex(isFilled), lines.findLastIndex(isFilled) + 1);
  if (kept.length === 0) return undefined;

  const indent = kept
    .filter(isFilled)
    .reduce((least, line) => Math.min(least, indentOf(line)), 1e9);
  const joined: Run[] = [];
  for (const line of kept) {
    if (joined.length > 0) joined.push({ text: "\n", marks: [] });
    let excess = indent;
    for (const { text, atom, marks } of line) {
      if (atom || text.length > excess) joined.push({ text: text.slice(excess), atom, marks });
      excess = Math.max(excess - text.length, 0);
    }
  }
  const children = nestVerbatim(joined);
  return {
    type: "code",
    lang: lang ?? (SCHEME_OPENING.test(textOf(children)) ? "scheme" : null),
    anchors: anchorsOf(runs),
    children,
  };
}

function splitLines(runs: readonly Run[]): Run[][] {
  let line: Run[] = [];
  let column = 0;
  const lines = [line];
  for (const run of runs) {
    const marks = run.marks.filter((mark) => mark.type !== "inlineCode");
    const { atom } = run;
    if (atom?.type === "image") line.push({ text: "", atom, marks });
    const whole = atom?.type === "math" ? atom.value : run.text;
    whole.split("\n").forEach((piece, index) => {
      if (index > 0) {
        lines.push((line = []));
        column = 0;
      }
      const text = expandSpace(piece, column);
      column += text.length;
      if (text !== "") line.push({ text, marks });
    });
  }
  lines.forEach(trimEnd);
  return lines;
}

function expandSpace(piece: string, column: number): string {
  let added = 0;
  // A hair space only makes room for the slant of italics, and a full one would part a word.
  return piece.replace(/[^\S \u200a]/g, (space, index: number) => {
    const width = space === "\t" ? TAB_WIDTH - ((column + index + added) % TAB_WIDTH) : 1;
    added += width - 1;
    return " ".repeat(width);
  });
}

function trimEnd(line: Run[]): void {
  line.length = line.findLastIndex((run) => !isBlank(run)) + 1;
  const last = line.at(-1);
  if (last) last.text = last.text.trimEnd();
}

function indentOf(line: readonly Run[]): number {
  let indent = 0;
  for (const { text, atom } of line) {
    const spaces = text.length - text.trimStart().length;
    indent += spaces;
    if (atom || spaces < text.length) break;
  }
  return indent;
}

/**
 * Lines of code that stand one after another, each as a block or a paragraph of its own, are one
 * display. A paragraph joins only what is a block already, and a result joins its example.
 */
export function joinLinesOfCode(blocks: Block[]): Block[] {
  if (blocks.length < 2 || !blocks.some((block) => block.type === "code")) return blocks;
  const joined: Block[] = [];
  let run: (Code | Paragraph)[] = [];
  const endRun = (): void => {
    const code = run.find((block) => block.type === "code");
    if (!code || run.length === 1) for (const block of run) joined.push(block);
    else {
      const children = run.flatMap((block) => [text("\n"), ...(lineOf(block) ?? [])]).slice(1);
      joined.push({ ...code, anchors: run.flatMap((block) => block.anchors), children });
    }
    run = [];
  };
  for (const block of blocks) {
    const line = block.type === "code" || block.type === "paragraph" ? lineOf(block) : undefined;
    const result = block.type === "code" ? block.children : line;
    const isResult = result !== undefined && RESULT.test(textOf(result));
    if (isResult && !line) endRun();
    const example = run.length === 0 ? joined.at(-1) : undefined;
    if (isResult && "anchors" in block && example?.type === "code") {
      example.children.push(text("\n"), ...result);
      example.anchors.push(...block.anchors);
    } else if (line) run.push(block as Code | Paragraph);
    else {
      endRun();
      joined.push(block);
    }
  }
  endRun();
  return joined;
}

function lineOf({ type, children }: Code | Paragraph): Inline[] | undefined {
  if (type === "code") return textOf(children).includes("\n") ? undefined : children;
  const [only] = children;
  return children.length === 1 && only?.type === "inlineCode" ? only.children : undefined;
}
