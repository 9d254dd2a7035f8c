// A grammar that is laid out with line breaks, as a list or as a table reads best as the code block it is.
import { leavesOf, someInline, text } from "./nodes.js";
import { plainText } from "./plain-text.js";
import { hasMark, isBlank, type Run } from "./runs.js";
import type { Cell, Code, DefinitionList, LeafBlock } from "./tree.js";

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

const isTerminal = (run: Run): boolean => hasMark(run, "inlineCode") && !isBlank(run);

/** Where only its font tells a terminal from a sign of the grammar, each terminal gets quotes. */
export function withTerminalsQuoted(runs: readonly Run[]): readonly Run[] {
  const isAmbiguous = runs.some((run) => isTerminal(run) && /^[|*+?]$/.test(run.text));
  if (!isAmbiguous || !RULE.test(wordsOf(runs))) return runs;
  // With a nonterminal in it, the font is not that of terminals.
  if (runs.some((run) => isTerminal(run) && /⟨|<\w+ ?\w*>/.test(run.text))) return runs;
  return runs.map((run) => {
    const quote = run.text.includes('"') ? "'" : '"';
    return isTerminal(run) ? { ...run, text: run.text.replace(/\S+/g, `${quote}$&${quote}`) } : run;
  });
}

const isPlain = ({ children }: LeafBlock): boolean =>
  !someInline(children, ({ type }) => type === "break" || type === "link" || type === "image");

/** A list whose terms are nonterminals, and whose descriptions are the rest of their rules. */
export function grammarOfList(items: DefinitionList["items"]): Code | undefined {
  const lines: string[] = [];
  const all: LeafBlock[] = [];
  for (const { terms, children } of items) {
    const leaves = [...terms, ...leavesOf(children)];
    const [name = "", first = ""] = leaves.slice(0, 2).map((leaf) => plainText(leaf.children));
    if (!RULE.test(`${name} ${first}`) || !leaves.every(isPlain)) return undefined;
    lines.push(`${name} ${first}`);
    for (const leaf of leaves.slice(2)) lines.push(`    ${plainText(leaf.children)}`);
    for (const leaf of leaves) all.push(leaf);
  }
  return lines.length > 0 ? codeOf(lines, all) : undefined;
}

/** The rows in aligned columns, if each cell is one line and the first row opens a rule. */
export function grammarOfTable(rows: readonly Cell[][]): Code | undefined {
  const leaves = rows.map((row) => row.map((cell) => leavesOf(cell.children)));
  const read = (row: (typeof leaves)[number]): string[] =>
    row.map((cell) => cell.map((leaf) => plainText(leaf.children)).join("\n"));
  if (!RULE.test(read(leaves[0] ?? []).join(" "))) return undefined;
  const all = leaves.flat(2);
  const cells = leaves.map(read);
  const spans = rows.flat().some((cell) => cell.colSpan > 1 || cell.rowSpan > 1);
  if (spans || !all.every(isPlain) || cells.flat().some((cell) => cell.includes("\n")))
    return undefined;

  const widths: number[] = [];
  for (const row of cells) {
    row.forEach(({ length }, column) => (widths[column] = Math.max(widths[column] ?? 0, length)));
  }
  const lines = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)));
  return codeOf(
    lines.map((line) => line.join(" ").trimEnd()),
    all,
  );
}

function codeOf(lines: readonly string[], leaves: readonly LeafBlock[]): Code {
  const anchors = leaves.flatMap((leaf) => leaf.anchors);
  return { type: "code", lang: null, anchors, children: [text(lines.join("\n"))] };
}
