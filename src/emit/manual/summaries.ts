// The table or list that gives each definition in a line.
import { groupBy } from "../../model/group-by.js";
import { once } from "../../model/once.js";
import { summaryOf } from "../../prose/description.js";
import { leavesOf, link, paragraph, styled, text, withoutLinks } from "../../prose/nodes.js";
import { plainText, singleLine } from "../../prose/plain-text.js";
import type { Block, Cell, Inline, LeafBlock, Link, List, Table } from "../../prose/tree.js";
import { asCode, distinct, headingNames, kindWord } from "./definitions.js";
import type { DefinitionPart, Format } from "./manual.js";

/** Each row searches the whole description, which may be a table of thousands of names. */
const MAX_STYLED_ROWS = 50;

/** The summary of one of a definition's names, or else of its first. */
export function summaryFor(
  { summaries, mainFor, children }: DefinitionPart,
  name = mainFor[0],
): string {
  return (name === undefined ? undefined : summaries?.get(name)) ?? summaryOf(children);
}

export function summaryBlock(definitions: readonly DefinitionPart[], format: Format): Block {
  if (definitions.length === 0) return paragraph(text("No definitions."));
  if (format.lacksTables) return summaryList(definitions);
  const rows = definitions
    .flatMap(rowsOf)
    .map(({ names, kinds, summary }) => [[names], [text(kinds)], summary]);
  return tableOf(["Name", "Kind", "Summary"], rows);
}

export function summaryList(definitions: readonly DefinitionPart[]): List {
  const items = definitions
    .flatMap(rowsOf)
    .map(({ names, kinds, summary }) => [
      paragraph(names, text(` (${kinds})${summary.length > 0 ? ": " : ""}`), ...summary),
    ]);
  return { type: "list", start: null, items };
}

/** Names that share a description share a row only where they share their summary too. */
function rowsOf(definition: DefinitionPart): { names: Link; kinds: string; summary: Inline[] }[] {
  const { signatures, summaries, children } = definition;
  // A family has one row, which speaks of its template.
  let shared: string | undefined;
  const bySummary = groupBy(
    signatures,
    ({ name }) => summaries?.get(name) ?? (shared ??= summaryOf(children)),
  );
  const described = bySummary.size > MAX_STYLED_ROWS ? [] : children;
  return [...bySummary].map(([summary, signatures]) => ({
    names: link(
      `#${definition.anchors[0]}`,
      ...asCode(headingNames({ ...definition, signatures })),
    ),
    kinds: distinct(signatures.map(kindWord)).join(", "),
    summary: withStyles(summary, described),
  }));
}

/** A summary with the code and italics that it has in the description. */
function withStyles(summary: string, children: readonly Block[]): Inline[] {
  // Its end may be of the summary's own making.
  const words = summary.replace(/(?:\.| …)$/, "");
  if (words === "") return [];
  const leaves = leavesOf(children);
  // It may run on into a block of code.
  const code = leaves
    .filter(({ type }) => type === "code")
    .map((leaf) => singleLine(plainText(leaf.children)))
    .find((line) => words.endsWith(` ${line}`));
  const prose = code === undefined ? words : words.slice(0, -code.length - 1);
  const sequel = code === undefined ? [] : [text(" "), styled("inlineCode", code)];
  return [...asInProse(prose, leaves), ...sequel, text(summary.slice(words.length))];
}

/** Fewer words than this may be found where they mean something else. */
const MIN_RUN = 3;

/** A summary may leave out or add words, so each run of them is looked for on its own. */
function asInProse(summary: string, leaves: readonly LeafBlock[]): Inline[] {
  const paragraphs = leaves.filter(({ type }) => type === "paragraph");
  const find = (run: string): Inline[] | undefined => {
    for (const leaf of paragraphs) {
      const from = wordsIn(leaf).indexOf(run);
      if (from >= 0) return stretchOf(withoutLinks(leaf.children), from, from + run.length);
    }
    return undefined;
  };
  const whole = find(summary);
  if (whole) return whole;
  const words = summary.split(/(?=[ ;])/);
  const nodes: Inline[] = [];
  for (let from = 0, to = MIN_RUN; from < words.length; to = from + MIN_RUN) {
    const isFound = (end: number): boolean =>
      paragraphs.some((leaf) => wordsIn(leaf).includes(words.slice(from, end).join("")));
    if (isFound(to)) while (to < words.length && isFound(to + 1)) to++;
    else to = from + 1;
    const run = words.slice(from, to).join("");
    nodes.push(...((to > from + 1 && find(run)) || [text(run)]));
    from = to;
  }
  return nodes;
}

const wordsIn = once((leaf: LeafBlock): string => plainText(leaf.children));

/** A node that is cut loses its style. */
function stretchOf(nodes: readonly Inline[], from: number, to: number): Inline[] {
  let end = 0;
  return nodes.flatMap((node) => {
    const value = plainText([node]);
    const start = end;
    end += value.length;
    if (end <= from || start >= to) return [];
    const isWhole = start >= from && end <= to && node.type !== "break";
    return isWhole ? node : text(value.slice(Math.max(from - start, 0), to - start));
  });
}

export function tableOf(headers: readonly string[], rows: readonly Inline[][][]): Table {
  const cell = (content: Inline[], header: boolean): Cell => ({
    header,
    colSpan: 1,
    rowSpan: 1,
    children: content.length > 0 ? [paragraph(...content)] : [],
  });
  return {
    type: "table",
    rows: [
      headers.map((header) => cell([text(header)], true)),
      ...rows.map((row) => row.map((content) => cell(content, false))),
    ],
  };
}
