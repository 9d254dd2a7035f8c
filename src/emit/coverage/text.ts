// The table for a terminal, and under it what is missing.
import { type Line, paint, spaced, type Style } from "../terminal/styled.js";
import { wrap } from "../terminal/wrap.js";
import { type CoverageWriter, gapsOf, type Grade, LEGEND, rowsOf, tallyOf } from "./matrix.js";

const STYLES: Record<Grade, Style> = {
  complete: "added",
  most: "warning",
  part: "removed",
  unknown: "code",
  absent: "faint",
};

const TITLE_WIDTH = { least: 12, most: 44 };
const DEFAULT_WIDTH = 100;

export const text: CoverageWriter = (coverage, style) => {
  const { implementations } = coverage;
  const { width = DEFAULT_WIDTH } = style;
  const rows = rowsOf(coverage);
  const tallies = implementations.map(tallyOf);
  const widths = implementations.map(
    ({ name }, column) =>
      2 + widest([name, tallies[column], ...rows.map(({ cells }) => cells[column]?.text)]),
  );
  const labelWidth = widest(["SRFI", ...rows.map(({ label }) => label)]);
  const room = width - labelWidth - 2 - widths.reduce((sum, each) => sum + each, 0);
  const longest = widest(rows.map(({ title }) => title));
  const titleWidth = Math.max(Math.min(room, longest, TITLE_WIDTH.most), TITLE_WIDTH.least);
  const line = (label: string, title: string, cells: Line): Line => [
    { text: `${label.padStart(labelWidth)}  ${clipped(title, titleWidth).padEnd(titleWidth)}` },
    ...cells.map((cell, column) => ({ ...cell, text: cell.text.padStart(widths[column] ?? 0) })),
  ];
  const strong = (words: string): Line[number] => ({ text: words, style: "strong" });
  const table = [
    line(
      "SRFI",
      "",
      implementations.map(({ name }) => strong(name)),
    ),
    ...rows.map(({ label, title, cells }) =>
      line(
        label,
        title,
        cells.map((cell) => ({ text: cell.text, style: STYLES[cell.grade] })),
      ),
    ),
    line("", "Complete", tallies.map(strong)),
  ];
  const gaps = implementations.map((implementation): Line[] => {
    const lines = gapsOf(implementation, style, (name) => name).flatMap((gap) =>
      wrap([{ text: gap.text }], width, labelWidth + 2, `${gap.label.padStart(labelWidth)}  `),
    );
    return lines.length === 0 ? [] : [[strong(`Missing from ${implementation.name}`)], ...lines];
  });
  const legend = wrap([{ text: LEGEND, style: "faint" }], width);
  return paint(spaced([table, legend, ...gaps]), style.color);
};

function widest(texts: readonly (string | undefined)[]): number {
  return Math.max(...texts.map((each) => each?.length ?? 0));
}

function clipped(title: string, width: number): string {
  return title.length > width ? `${title.slice(0, width - 1).trimEnd()}…` : title;
}
