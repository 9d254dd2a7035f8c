// A page as runs of plain text, each long enough to hold an example with its result.
import { treeOffsetAt } from "../../page/lines.js";
import { type Line, type Page, type Run, Style } from "../../page/page.js";
import { countAtMost } from "../../read/locator.js";
import { ARROW, drawnArrows } from "./arrows.js";

interface Piece {
  /** Where the run starts in the passage's text. */
  offset: number;
  line: Line;
  run: Run;
}

/** A block of code or a paragraph, and the next where an arrow stands between them. */
export interface Passage {
  /** With line breaks, indentation and drawn arrows. */
  text: string;
  pieces: Piece[];
}

const OPENS_WITH_ARROW = new RegExp(`^[\\s;]*${ARROW.source}`);
const ENDS_WITH_ARROW = new RegExp(`${ARROW.source}\\s*$`);

export function findPassages(page: Page): Passage[] {
  const passages: Passage[] = [];
  const arrows = drawnArrows(page).reverse();
  let previous: { line: Line; text: string } | undefined;
  for (const line of page.lines) {
    let text = (line.opensWith === "blank" ? "\n\n" : "\n") + " ".repeat(line.indent);
    const pieces: Piece[] = [];
    for (const run of line.runs) {
      while ((arrows.at(-1)?.at ?? Infinity) <= run.from) text += ` ${arrows.pop()?.sign} `;
      if (run.style & Style.struck) continue;
      pieces.push({ offset: text.length, line, run });
      text += line.text.slice(run.start, run.end);
    }
    if (pieces.length === 0) continue;
    const goesOn =
      previous &&
      (isSameBlock(previous.line, line) ||
        OPENS_WITH_ARROW.test(text) ||
        ENDS_WITH_ARROW.test(previous.text.slice(-20)));
    if (!goesOn) passages.push({ text: "", pieces: [] });
    const passage = passages.at(-1) as Passage;
    for (const piece of pieces)
      passage.pieces.push({ ...piece, offset: piece.offset + passage.text.length });
    passage.text += text;
    previous = { line, text };
  }
  return passages.filter(({ text }) => text.includes("(") || ARROW.test(text));
}

function isSameBlock(previous: Line, line: Line): boolean {
  return previous.pre || line.pre ? previous.pre === line.pre : line.opensWith !== "block";
}

/** The line and the run that hold a character of the passage. */
export function pieceAt({ pieces }: Passage, offset: number): Piece {
  return pieces[Math.max(countAtMost(pieces, offset, (piece) => piece.offset) - 1, 0)] as Piece;
}

export function hasStyle(passage: Passage, offset: number, style: number): boolean {
  return (pieceAt(passage, offset).run.style & style) !== 0;
}

export function treeOffsetIn(passage: Passage, offset: number): number {
  const { line, run, offset: start } = pieceAt(passage, offset);
  return treeOffsetAt(line, Math.min(run.start + Math.max(offset - start, 0), run.end - 1));
}
