import { once } from "../model/once.js";
import { linesIn } from "../page/lines.js";
import type { Line } from "../page/page.js";
import type { Extraction } from "./extraction.js";

const signatureLines = once(({ page, entries }: Extraction): Set<Line> => {
  const lines = entries.flatMap(({ head, signatures }) =>
    head.to > head.from
      ? linesIn(page, head)
      : // In a block of code or a grammar, the lines of a signature are part of a larger whole.
        signatures.flatMap(({ span }) => linesIn(page, span)).filter(({ pre }) => !pre),
  );
  return new Set(lines);
});

export function isSignatureLine(extraction: Extraction, line: Line): boolean {
  return signatureLines(extraction).has(line);
}
