// Text is gathered as flat runs, since HTML nests its styles in any order and across blocks.
// Here runs become nested nodes, with like neighbours joined and no space at the edge of a style.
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

export const anchorsOf = (runs: readonly Run[]): string[] =>
  runs.flatMap((run) => run.anchors ?? []);

/** Running text: all white space is one space, and there is none at either end of a line. */
export function nestProse(runs: readonly Run[]): Inline[] {
  const nest = new Nest();
  let last: Run | undefined;
  let gap: Run | undefined;
  for (const run of runs) {
    const words = run.text.trim();
    if (run.text === "\n") gap = run;
    else if (!run.text.startsWith(words) || isBlank(run)) gap ??= run;
    if (isBlank(run)) continue;
    if (last && gap) {
      const depth = Math.min(sharedDepth(last.marks, gap.marks), sharedDepth(gap.marks, run.marks));
      if (gap.text === "\n") nest.add({ type: "break" }, []);
      else nest.add({ type: "text", value: " " }, run.marks.slice(0, depth));
    }
    nest.add(run.atom ?? { type: "text", value: words.replace(/\s{2,}|[^\S ]/g, " ") }, run.marks);
    gap = run.text.endsWith(words) ? undefined : run;
    last = run;
  }
  return nest.nodes.map(tidyCode);
}

/** Preformatted text, whose white space stays. */
export function nestVerbatim(runs: readonly Run[]): Inline[] {
  const nest = new Nest();
  for (const run of runs) nest.add(run.atom ?? { type: "text", value: run.text }, run.marks);
  return nest.nodes;
}

class Nest {
  readonly nodes: Inline[] = [];
  private marks: readonly Mark[] = [];
  private readonly open: Inline[][] = [this.nodes];

  add(node: Inline, marks: readonly Mark[]): void {
    const { open } = this;
    const shared = sharedDepth(this.marks, marks);
    open.length = shared + 1;
    let siblings = open[shared] as Inline[];
    for (let depth = shared; depth < marks.length; depth++) {
      const mark = marks[depth] as Mark;
      const children: Inline[] = [];
      siblings.push(
        mark.type === "link"
          ? { type: "link", url: mark.url, children }
          : { type: mark.type, children },
      );
      open.push((siblings = children));
    }
    this.marks = marks;
    const previous = siblings.at(-1);
    if (node.type === "text" && previous?.type === "text") previous.value += node.value;
    else siblings.push(node);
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

/** Writes each kind of code in one way, whichever way its tags were nested. */
function tidyCode(node: Inline): Inline {
  if (!("children" in node)) return node;
  const only = node.children.length === 1 ? node.children[0] : undefined;
  if (node.type === "inlineCode" && only && "children" in only) {
    if (only.type === "variable") return only;
    return { ...only, children: [tidyCode({ ...node, children: only.children })] };
  }
  if (
    (node.type === "emphasis" || node.type === "variable") &&
    only?.type === "inlineCode" &&
    isWord(only)
  ) {
    return { type: "variable", children: only.children };
  }
  if (node.type === "inlineCode") dropQuotes(node);
  node.children = node.children.map(tidyCode);
  return node;
}

const isWord = ({ children }: Styled): boolean =>
  children.every((child) => child.type === "text" && /^\p{L}[\p{L}\d-]*$/u.test(child.value));

/** Text that came from Texinfo has its code `quoted', and the quotes are no part of it. */
function dropQuotes({ children }: Styled): void {
  const [first, last] = [children[0], children.at(-1)];
  if (first?.type !== "text" || last?.type !== "text") return;
  if (!/^`[^ ']/.test(first.value) || !/[^ `]'$/.test(last.value)) return;
  first.value = first.value.slice(1);
  last.value = last.value.slice(0, -1);
}
