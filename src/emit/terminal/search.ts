// What `search` prints: a line for each name, best first, with all the SRFIs in which it matched.
import { documentTitle } from "../../lookup/entry.js";
import type { Match, SearchResult } from "../../lookup/search.js";
import { statusMark } from "./show.js";
import { type Line, type Piece, spaced } from "./styled.js";
import { columnsOf, truncate } from "./wrap.js";

/** A cell that is wider than this doesn't widen its column, but pushes the next cell aside. */
const WIDEST = { name: 30, srfis: 14 };
const GAP = 2;
const LEAST_EXCERPT = 12;

interface Row {
  name: Line;
  srfis: Line;
  excerpt: string;
}

export function searchLines({ matches, titled }: SearchResult, width: number): Line[] {
  const rows = rowsOf(matches);
  const srfis: Line = [{ text: "SRFI", style: "faint" }];
  const header = { name: heading("Definitions", rows.length), srfis, excerpt: "" };
  const titles = titled.map((document) => [
    { text: `  ${documentTitle(document)}` },
    ...statusMark(document),
  ]);
  return spaced([
    rows.length > 0 ? tableLines([header, ...rows], width) : [],
    titles.length > 0 ? [heading("SRFIs", titles.length), ...titles] : [],
  ]);
}

function heading(title: string, count: number): Line {
  return [{ text: `${title} (${count})`, style: "strong" }];
}

function rowsOf(matches: readonly Match[]): Row[] {
  const rows = new Map<string, Row>();
  for (const { document, definition, excerpt } of matches) {
    const name: Line = [{ text: "  " }, { text: definition.name, style: "code" }];
    const row = rows.get(definition.name) ?? { name, srfis: [], excerpt };
    const number = `${row.srfis.length > 0 ? " " : ""}${document.srfi ?? "none"}`;
    row.srfis.push({ text: number, style: "faint" }, ...statusMark(document));
    row.excerpt ||= excerpt;
    rows.set(definition.name, row);
  }
  return [...rows.values()];
}

function tableLines(rows: readonly Row[], width: number): Line[] {
  const columnWidth = (column: keyof typeof WIDEST): number =>
    rows
      .map((row) => widthOf(row[column]))
      .reduce((widest, each) => (each > WIDEST[column] ? widest : Math.max(widest, each)), 0);
  const srfisAt = columnWidth("name") + GAP;
  const excerptAt = srfisAt + columnWidth("srfis") + GAP;
  return rows.map(({ name, srfis, excerpt }) => {
    const line = padded([...padded(name, srfisAt), ...srfis], excerptAt);
    const room = width - widthOf(line);
    return room < LEAST_EXCERPT ? line : [...line, { text: truncate(excerpt, room) }];
  });
}

function widthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { text }) => sum + columnsOf(text), 0);
}

function padded(line: Line, column: number): Line {
  return [...line, { text: " ".repeat(Math.max(column - widthOf(line), GAP)) }];
}
