// Styled lines, and the one place where they become bytes for a terminal.
import picocolors from "picocolors";
import { printable } from "../../model/printable.js";
import type { TextStyle } from "../../prose/flat-text.js";

export type Style = TextStyle | "faint" | "warning" | "added" | "removed";

export interface Piece {
  text: string;
  style?: Style;
}

export type Line = Piece[];

const COLORS = {
  code: "cyan",
  emphasis: "italic",
  strong: "bold",
  faint: "dim",
  warning: "yellow",
  added: "green",
  removed: "red",
} as const satisfies Record<Style, string>;

/** The text of the lines. No control character of theirs gets through. */
export function paint(lines: readonly Line[], color: boolean): string {
  const colors = picocolors.createColors(color);
  const paintPiece = ({ text, style }: Piece): string => {
    const safe = printable(text);
    return style && safe ? colors[COLORS[style]](safe) : safe;
  };
  return lines.map((line) => `${line.map(paintPiece).join("").trimEnd()}\n`).join("");
}

/** The groups that have any lines, with a blank line between them. */
export function spaced(groups: readonly Line[][]): Line[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index > 0 ? [[], ...group] : group));
}
