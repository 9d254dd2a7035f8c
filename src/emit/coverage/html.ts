// One page that needs no other file and no script: a matrix whose cells open to the names.
import type { SrfiCoverage } from "../../model/coverage.js";
import { printable } from "../../model/printable.js";
import { escapeHtml } from "../../prose/html.js";
import { STYLE_SHEET } from "./html-style.js";
import {
  type Cell,
  type CoverageWriter,
  type Grade,
  MOST,
  type Row,
  rowsOf,
  tallyOf,
} from "./matrix.js";

const MEANINGS: Record<Grade, string> = {
  complete: "complete",
  most: `${MOST * 100}% or more, with R7RS`,
  part: `under ${MOST * 100}%`,
  unknown: "? not known from the files",
  absent: "- no library, but may be built in",
};

const escape = (text: string): string => escapeHtml(text, /[&<>"]/g);

export const html: CoverageWriter = (coverage) => {
  const { implementations } = coverage;
  const names = implementations.map(({ name }) => escape(name));
  const legend = Object.entries(MEANINGS).map(
    ([grade, text]) => `<li class="${grade}">${text}</li>`,
  );
  const tallies = implementations.map((each) => `<td>${tallyOf(each)}</td>`);
  return printable(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>SRFI coverage: ${names.join(", ")}</title>
<style>${STYLE_SHEET}</style>
<main>
<h1>SRFI coverage</h1>
<p>Each cell has the names that an implementation exports, of those that the SRFI specifies. Open one to see which are missing.</p>
<ul class="legend">${legend.join("")}</ul>
<table>
<thead><tr><th scope="col">SRFI</th>${names.map((name) => `<th scope="col">${name}</th>`).join("")}</tr></thead>
<tbody>
<tr class="tally"><th scope="row">Complete, of those it has</th>${tallies.join("")}</tr>
${rowsOf(coverage)
  .map((row) => writeRow(row, names))
  .join("\n")}
</tbody>
</table>
</main>
</html>
`);
};

function writeRow({ label, title, url, cells }: Row, names: string[]): string {
  const text = `<b>${label} </b>${escape(title)}`;
  const heading = url && /^https?:/.test(url) ? `<a href="${escape(url)}">${text}</a>` : text;
  const data = cells.map((cell, column) => writeCell(cell, `SRFI ${label} in ${names[column]}`));
  return `<tr><th scope="row">${heading}</th>${data.join("")}</tr>`;
}

function writeCell({ grade, text, detail }: Cell, heading: string): string {
  if (!detail) return `<td class="${grade}">${text}</td>`;
  // Details of one name close each other.
  return `<td class="${grade}"><details name="cell"><summary>${text}</summary><div><p><b>${heading}</b></p>${writeDetail(detail)}</div></details></td>`;
}

function writeDetail(detail: SrfiCoverage): string {
  const { missing, standard, unknown, reason, core, absent, libraries } = detail;
  const lacking = missing.filter((name) => !standard.includes(name));
  const why = reason && escape(reason).replace(/`([^`]+)`/g, "<code>$1</code>");
  const groups: [string, string[]][] = [
    [`Missing (${lacking.length})`, lacking],
    [`Not exported, but in R7RS (${standard.length})`, standard],
    ["Libraries that are absent", absent],
    [`Not known (${unknown.length})${why ? `, since ${why}` : ""}`, unknown],
    [`Left to the core (${core.length})`, core],
    ["Read from", libraries],
  ];
  const lists = groups
    .filter(([, names]) => names.length > 0)
    .map(
      ([title, names]) =>
        `<p>${title}:</p><ul>${names.map((name) => `<li><code>${escape(name)}</code></li>`).join("")}</ul>`,
    );
  return (
    (missing.length + unknown.length === 0 ? "<p>No name is missing.</p>" : "") + lists.join("")
  );
}
