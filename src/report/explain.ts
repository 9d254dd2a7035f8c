import type { Extraction, Reason } from "../extract/extraction.js";
import { printable } from "../model/printable.js";
import { positionAt } from "../page/source-offsets.js";

const EXCERPT_LENGTH = 80;

/** Why each line that looks like a signature was taken or refused. */
export function explain({ page, verdicts }: Extraction): string {
  const rows = verdicts.map(({ from, text, taken, reasons }) => {
    const { line, column } = positionAt(page, from);
    const plain = text.replace(/\s+/g, " ");
    const excerpt =
      plain.length > EXCERPT_LENGTH ? `${plain.slice(0, EXCERPT_LENGTH - 1)}…` : plain;
    const verdict = `${page.source.path}:${line}:${column}: ${taken ? "taken" : "refused"}: ${excerpt}`;
    return `${printable(verdict)}\n    ${reasons.map(withWeight).join("; ") || "nothing speaks for it"}\n`;
  });
  return rows.join("");
}

function withWeight({ text, weight }: Reason): string {
  return weight === 0 ? text : `${text} (${weight > 0 ? "+" : ""}${weight})`;
}
