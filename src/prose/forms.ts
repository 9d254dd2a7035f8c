// Authors close their code around each variable in it: `(f` *x*`)`. It is one form all the same.
import { hasMark, type Mark, type Run } from "./runs.js";

/** Bounds the search for a parenthesis that is never closed. */
const MAX_RUNS = 80;

const NESTING: Record<string, number> = { "(": 1, ")": -1 };

const isCode = (run: Run): boolean => hasMark(run, "inlineCode");

/** Marks as code all that stands between a parenthesis in code and the one that closes it. */
export function joinForms(runs: Run[]): void {
  for (let start = 0; start < runs.length - 2; start++) {
    const opener = runs[start] as Run;
    if (opener.marks.length === 0 || !opener.text.includes("(") || !isCode(opener)) continue;
    const [end, length] = closerOf(runs, start) ?? [-1, 0];
    const closer = runs[end];
    if (closer && !isCode(closer) && length < closer.text.length) {
      const rest = { ...closer, text: closer.text.slice(length), anchors: undefined };
      runs.splice(end, 1, { ...closer, text: closer.text.slice(0, length) }, rest);
    }
    const outer = opener.marks.slice(
      0,
      opener.marks.findIndex(({ type }) => type === "inlineCode") + 1,
    );
    for (let index = start + 1; index <= end; index++) {
      const run = runs[index] as Run;
      if (isCode(run)) continue;
      const shared = outer.filter((mark) => mark.type !== "link" || run.marks.includes(mark));
      runs[index] = { ...run, marks: [...shared, ...within(shared, run.marks)] };
    }
    start = Math.max(start, end);
  }
}

/** The run that closes the form and the length of it that does, unless prose or a line break comes first. */
function closerOf(
  runs: readonly Run[],
  start: number,
): [index: number, length: number] | undefined {
  let depth = 0;
  let hasVariable = false;
  for (let index = start; index < Math.min(runs.length, start + MAX_RUNS); index++) {
    const run = runs[index] as Run;
    if (run.text === "\n" || run.atom) return undefined;
    if (isCode(run)) {
      for (const character of run.text) depth += NESTING[character] ?? 0;
      if (depth <= 0) return [index, run.text.length];
      continue;
    }
    // After a variable, an author may forget to go back to code for a parenthesis.
    hasVariable ||= isSetApart(run);
    let length = 0;
    while (depth > 0 && length < run.text.length) depth += NESTING[run.text.charAt(length++)] ?? 0;
    const part = run.text.slice(0, length);
    if (!isSetApart(run) && !isSigns(part)) return undefined;
    if (!hasVariable && /[()]/.test(part)) return undefined;
    if (depth === 0) return [index, length];
  }
  return undefined;
}

const isSetApart = ({ marks }: Run): boolean =>
  marks.some(({ type }) => /^(?:variable|emphasis|su[bp]\w+)$/.test(type));

const isSigns = (words: string): boolean =>
  !/[\p{L},;]/u.test(words.replace(/[<⟨][^<>⟨⟩]*(?:[>⟩]|$)/g, ""));

function within(outer: readonly Mark[], marks: readonly Mark[]): Mark[] {
  return marks
    .filter((mark) => !outer.some(({ type }) => type === mark.type))
    .map((mark) => (mark.type === "emphasis" ? { type: "variable" } : mark));
}
