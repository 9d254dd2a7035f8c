// A row of a Trac table: `||= header =|| cell |||| two columns wide ||`.
import { type Line, trimmed } from "./lines.js";
import { writeTracInline } from "./trac-inline.js";
import type { Translation } from "./translation.js";

export const ROW = /^\s*\|\|/;
/** Code is matched too, since bars within it part no cells. */
const SEPARATOR = /`[^`]{0,500}`|\{\{\{.{0,500}?\}\}\}|!\|\||(=?)((?:\|\|)+)(=?)/g;

/** Writes the cells of `line`, and says whether the row goes on in the next. */
export function writeCells(out: Translation, line: Line): boolean {
  const text = line.text.trimEnd();
  const goesOn = text.endsWith("\\") && /\|\|\s*$/.test(text.slice(-20, -1));
  const separators = [...text.matchAll(SEPARATOR)].filter(([, , bars]) => bars);
  separators.forEach(({ 0: mark, 2: bars = "", 3: header, index }, column) => {
    const next = separators[column + 1];
    const from = line.from + index + mark.length;
    const cell = trimmed(out.text, { from, to: line.from + (next?.index ?? text.length) });
    if (!next && (goesOn || cell.from === cell.to)) return;
    const tag = header ? "th" : "td";
    const span = bars.length > 2 ? ` colspan="${bars.length / 2}"` : "";
    out.put(`<${tag}${span}>`, line.from + index, from);
    writeTracInline(out, cell);
    out.put(`</${tag}>`, cell.to);
  });
  return goesOn;
}
