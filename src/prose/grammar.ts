// A grammar that is laid out with line breaks or as a table reads best as the code block it is.
import { leavesOf, someInline, text } from "./nodes.js";
import { plainText } from "./plain-text.js";
import { hasMark, type Run } from "./runs.js";
import type { Cell, Code } from "./tree.js";

const NONTERMINAL = /[<⟨][^<>⟨⟩]{1,80}[>⟩]/g;
const RULE = /^\s*[<⟨][^<>⟨⟩]{1,80}[>⟩]\s*(?:-+>|[→⟶]|::=)/;

const wordsOf = (line: readonly Run[]): string => line.map((run) => run.text).join("");

export const opensRule = (line: readonly Run[]): boolean => RULE.test(wordsOf(line));

/** True for a line with no words but those of its nonterminals and its code. */
export function isGrammarLine(line: readonly Run[]): boolean {
  const outside = wordsOf(line.filter((run) => !hasMark(run, "inlineCode")));
  const bare = outside.replace(NONTERMINAL, "");
  return wordsOf(line).trim() !== "" && !/\p{L}/u.test(bare) && !line.some((run) => run.atom);
}

/** The rows in aligned columns, if each cell is one line and the first row opens a rule. */
export function grammarOfTable(rows: readonly Cell[][]): Code | undefined {
  const leaves = rows.map((row) => row.map((cell) => leavesOf(cell.children)));
  const read = (row: (typeof leaves)[number]): string[] =>
    row.map((cell) => cell.map((leaf) => plainText(leaf.children)).join("\n"));
  if (!RULE.test(read(leaves[0] ?? []).join(" "))) return undefined;
  const all = leaves.flat(2);
  const cells = leaves.map(read);
  const isPlain = ({ children }: (typeof all)[number]): boolean =>
    !someInline(children, ({ type }) => type === "break" || type === "link" || type === "image");
  const spans = rows.flat().some((cell) => cell.colSpan > 1 || cell.rowSpan > 1);
  if (spans || !all.every(isPlain) || cells.flat().some((cell) => cell.includes("\n")))
    return undefined;

  const widths: number[] = [];
  for (const row of cells) {
    row.forEach(({ length }, column) => (widths[column] = Math.max(widths[column] ?? 0, length)));
  }
  const lines = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)));
  return {
    type: "code",
    lang: null,
    anchors: all.flatMap((leaf) => leaf.anchors),
    children: [text(lines.map((line) => line.join(" ").trimEnd()).join("\n"))],
  };
}
