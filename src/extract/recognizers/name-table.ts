import { groupBy } from "../../model/group-by.js";
import { closest } from "../../page/elements.js";
import { linesIn } from "../../page/lines.js";
import type { Box, Line } from "../../page/page.js";
import { sectionAt } from "../../page/sections.js";
import { tokenize } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { normativeProse } from "../normative.js";
import type { Outline } from "../outline.js";
import { announces } from "./name-list.js";
import { kindNamedBy, mention, type Recognizer } from "./recognizer.js";

const NAMES_VALUES = /\b(?:constants?|variables?)\b/i;
const NAME_COLUMN = /^(?:new|name|constant|variable|identifier)\b/i;
const NAME = /^[*&]?\p{L}[^\s(),:]*$/u;

/** A table of constants, or of what the sentence above it says is defined. */
export const nameTable: Recognizer = {
  name: "name-table",
  reason: "has a row in a table of definitions",
  find: (outline, defined) =>
    tablesOf(outline).flatMap((table) => {
      const names = namesOf(outline, table);
      const fresh = names.filter(({ form }) => !defined.has(form.parsed.name.toLowerCase()));
      return fresh.length >= Math.max(2, names.length / 2) ? fresh : [];
    }),
};

function tablesOf(outline: Outline): Box[] {
  const tables = new Set<Box | undefined>();
  for (const { block } of normativeProse(outline).lines)
    if (isCell(block) || isCell(block?.parent))
      tables.add(closest(block, ({ tagName }) => tagName === "table"));
  return [...tables].filter((table) => table !== undefined);
}

const isCell = (box: Box | undefined): boolean => box?.element.tagName === "td";

function namesOf({ page, sections, isNormative }: Outline, table: Box): Candidate[] {
  const lines = linesIn(page, table);
  const [first] = lines;
  if (!first || !isNormative(first)) return [];
  const lead = page.lines[first.index - 1]?.text.slice(-240).split(". ").at(-1) ?? "";
  const title = sectionAt(sections, first.from)?.title ?? "";
  const below = page.lines[first.index + lines.length]?.text ?? "";
  const isOfValues =
    NAMES_VALUES.test(first.text) ||
    /^These (?:\S+ )?constants /.test(below) ||
    /\bconstants\b/i.test(title);
  if (!isOfValues && !announces(lead)) return [];

  const rowOf = (line: Line | undefined): Box | undefined =>
    closest(line?.block, ({ tagName }) => tagName === "tr");
  const rows = [...groupBy(lines, rowOf).values()];
  const column = Math.max(rows[0]?.findIndex(({ text }) => NAME_COLUMN.test(text)) ?? 0, 0);
  const cells = rows.flatMap((row) => row[column] ?? []);
  const names = cells.filter(
    ({ text, block }, row) =>
      NAME.test(text) &&
      block?.element.tagName !== "th" &&
      !(row === 0 && /^\p{Lu}\p{Ll}+$/u.test(text)),
  );
  if (names.length < cells.length / 2) return [];
  const kind = isOfValues ? "value" : kindNamedBy(lead);
  return names.flatMap((line) => tokenize(line.text).flatMap((name) => mention(line, name, kind)));
}
