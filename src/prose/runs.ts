// Text is gathered as flat runs, since HTML nests its styles in any order and across blocks.
// Here runs become nested nodes, with like neighbours joined and no space at the edge of a style.
import { tidyCodeIn } from "./inline-code.js";
import type { Formula, Image, Inline, Styled } from "./tree.js";

export type Mark = { type: Styled["type"] } | { type: "link"; url: string };

export interface Run {
  /** A newline stands for a line break. */
  text: string;
  /** What the run is, if not text. */
  atom?: Image | Formula;
  /** Outermost first. */
  marks: readonly Mark[];
  anchors?: string[];
}

export const isBlank = (run: Run): boolean => !run.atom && run.text.trim() === "";

export const hasMark = (run: Run, type: Mark["type"]): boolean =>
  run.marks.some((mark) => mark.type === type);

export function anchorsOf(runs: readonly Run[]): string[] {
  const anchors: string[] = [];
  for (const run of runs) if (run.anchors) for (const anchor of run.anchors) anchors.push(anchor);
  return anchors;
}

const isBoldText = (run: Run): boolean =>
  run.marks[0]?.type === "strong" && !hasMark(run, "inlineCode") && !hasMark(run, "link");

/** White space other than a single plain space. */
const IRREGULAR_SPACE = /[^\S ]\s*| \s+/g;

/** Running text: all white space is one space, and there is none at either end of a line. */
export function nestProse(runs: readonly Run[]): Inline[] {
  const nest = new Nest();
  let last: Run | undefined;
  let gap: Run | undefined;
  for (const run of runs) {
    const { text, atom, marks } = run;
    const words = text.trim();
    if (text === "\n") gap = run;
    else if (text !== "" && text[0] !== words[0]) gap ??= run;
    if (words === "" && !atom) continue;
    if (last && gap?.text === "\n") nest.add({ type: "break" }, [], 0);
    else if (last && gap) {
      const depth = Math.min(sharedDepth(last.marks, gap.marks), sharedDepth(gap.marks, marks));
      // A space looks the same in bold, so it does not part two stretches of bold words.
      const isInBold = depth === 0 && isBoldText(last) && isBoldText(run);
      nest.addText(" ", marks, isInBold ? 1 : depth);
    }
    if (atom) nest.add(atom, marks);
    else nest.addText(words.replace(IRREGULAR_SPACE, " "), marks);
    gap = text.at(-1) === words.at(-1) ? undefined : run;
    last = run;
  }
  return tidyCodeIn(nest.nodes);
}

/** Preformatted text, whose white space stays. */
export function nestVerbatim(runs: readonly Run[]): Inline[] {
  const nest = new Nest();
  for (const { text, atom, marks } of runs) {
    if (atom) nest.add(atom, marks);
    else nest.addText(text, marks);
  }
  return nest.nodes;
}

class Nest {
  readonly nodes: Inline[] = [];
  private marks: readonly Mark[] = [];
  private depth = 0;
  private readonly open: Inline[][] = [this.nodes];

  /** Adds a node within the first `depth` of `marks`. */
  add(node: Inline, marks: readonly Mark[], depth = marks.length): void {
    this.enter(marks, depth).push(node);
  }

  addText(value: string, marks: readonly Mark[], depth = marks.length): void {
    const siblings = this.enter(marks, depth);
    const previous = siblings.at(-1);
    if (previous?.type === "text") previous.value += value;
    else siblings.push({ type: "text", value });
  }

  private enter(marks: readonly Mark[], depth: number): Inline[] {
    let level = Math.min(sharedDepth(this.marks, marks), this.depth, depth);
    let siblings = this.open[level] as Inline[];
    while (level < depth) {
      const mark = marks[level] as Mark;
      const children: Inline[] = [];
      siblings.push(
        mark.type === "link"
          ? { type: "link", url: mark.url, children }
          : { type: mark.type, children },
      );
      this.open[++level] = siblings = children;
    }
    this.marks = marks;
    this.depth = depth;
    return siblings;
  }
}

function sharedDepth(one: readonly Mark[], other: readonly Mark[]): number {
  if (one === other) return one.length;
  let depth = 0;
  for (; depth < one.length && depth < other.length; depth++) {
    const left = one[depth] as Mark;
    const right = other[depth] as Mark;
    if (left.type !== right.type) break;
    if (left.type === "link" && right.type === "link" && left.url !== right.url) break;
  }
  return depth;
}
