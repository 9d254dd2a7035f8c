// A GFM table for a README, with the missing names folded away under it.
import { printable } from "../../model/printable.js";
import { escapeHtml } from "../../prose/html.js";
import { backticksAround, escapeDestination, escapeText } from "../../prose/markdown/escape.js";
import { type Cell, type CoverageWriter, gapsOf, LEGEND, rowsOf, tallyOf } from "./matrix.js";

export const markdown: CoverageWriter = (coverage, style) => {
  const { implementations } = coverage;
  const row = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  const table = [
    row(["SRFI", "Title", ...implementations.map(({ name }) => inCell(name))]),
    row(["--:", "---", ...implementations.map(() => "--:")]),
    ...rowsOf(coverage).map(({ label, title, url, cells }) =>
      row([
        url ? `[${label}](${escapeDestination(url)})` : label,
        inCell(title),
        ...cells.map(cellText),
      ]),
    ),
    row(["", "Complete", ...implementations.map(tallyOf)]),
  ];
  const gaps = implementations.flatMap((implementation) => {
    const items = gapsOf(implementation, style, code).map(
      ({ label, text }) => `- SRFI ${label}: ${text}`,
    );
    const summary = `<summary>Missing from ${escapeHtml(implementation.name)}</summary>`;
    return items.length === 0 ? [] : `<details>\n${summary}\n\n${items.join("\n")}\n\n</details>`;
  });
  return printable(`${[table.join("\n"), LEGEND, ...gaps].join("\n\n")}\n`);
};

function inCell(text: string): string {
  return escapeText(text.replace(/\s+/g, " "), true, false).replaceAll("|", "\\|");
}

/** A gap stands out without colour. */
function cellText({ grade, text }: Cell): string {
  return grade === "most" || grade === "part" ? `**${text}**` : text;
}

function code(name: string): string {
  const ticks = backticksAround(name, 1);
  return ticks.length === 1 ? `\`${name}\`` : `${ticks} ${name} ${ticks}`;
}
