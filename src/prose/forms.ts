// Authors close their code around each variable in it: `(f` *x*`)`. It is one form all the same.
import { hasMark, isBlank, type Mark, type Run } from "./runs.js";

/** Bounds the search for a parenthesis that is never closed. */
const MAX_RUNS = 80;

const isCode = (run: Run): boolean => hasMark(run, "inlineCode");

/** Marks as code all that stands between a parenthesis in code and the one that closes it. */
export function joinForms(runs: Run[]): void {
  for (let start = 0; start < runs.length - 2; start++) {
    const opener = runs[start] as Run;
    if (opener.marks.length === 0 || !opener.text.includes("(") || !isCode(opener)) continue;
    const end = closerOf(runs, start);
    const outer = opener.marks.slice(
      0,
      opener.marks.findIndex(({ type }) => type === "inlineCode") + 1,
    );
    for (let index = start + 1; index < end; index++) {
      const run = runs[index] as Run;
      if (!isCode(run)) runs[index] = { ...run, marks: [...outer, ...within(outer, run.marks)] };
    }
    start = Math.max(start, end);
  }
}

/** The index of the run that closes the form, or -1 if prose or a line break comes first. */
function closerOf(runs: readonly Run[], start: number): number {
  let depth = 0;
  for (let index = start; index < Math.min(runs.length, start + MAX_RUNS); index++) {
    const run = runs[index] as Run;
    if (run.text === "\n" || run.atom) return -1;
    if (isCode(run)) {
      for (const character of run.text) depth += character === "(" ? 1 : character === ")" ? -1 : 0;
      if (depth <= 0) return index;
    } else if (!isBlank(run) && !isPlaceholder(run)) return -1;
  }
  return -1;
}

function isPlaceholder(run: Run): boolean {
  const isSetApart = run.marks.some(({ type }) => /^(?:variable|emphasis|su[bp]\w+)$/.test(type));
  return isSetApart || !/[\p{L}(),;]/u.test(run.text.replace(/[<⟨][^<>⟨⟩]*(?:[>⟩]|$)/g, ""));
}

function within(outer: readonly Mark[], marks: readonly Mark[]): Mark[] {
  return marks
    .filter((mark) => !outer.some(({ type }) => type === mark.type))
    .map((mark) => (mark.type === "emphasis" ? { type: "variable" } : mark));
}
