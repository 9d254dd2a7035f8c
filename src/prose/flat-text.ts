// Prose with no markup left. It can be read without loading the Markdown parser that made it.

export type TextStyle = "code" | "emphasis" | "strong";

export interface TextRun {
  /** A newline in it is a forced line break. */
  text: string;
  style?: TextStyle;
}

/** A paragraph, a list item, or lines to be shown as they stand. */
export interface TextBlock {
  indent: number;
  /** A list item's bullet or number, which hangs in the indent. */
  marker?: string;
  verbatim?: boolean;
  runs: TextRun[];
}

/** The words of the blocks, on one line. */
export function flatText(blocks: readonly TextBlock[]): string {
  const texts = blocks.map(({ runs }) => runs.map(({ text }) => text).join(""));
  // A lone space is left as it is, which saves most of the time.
  return texts
    .join(" ")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}
