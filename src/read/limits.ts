import { SrfidocError } from "../model/error.js";

/** What a file may hold. Each is far above any real document, and keeps time and memory bounded. */
const LIMITS = {
  bytes: { most: 8_000_000, of: "bytes" },
  lines: { most: 200_000, of: "lines" },
  nodes: { most: 150_000, of: "elements" },
  depth: { most: 256, of: "levels of nesting" },
  attributes: { most: 256, of: "attributes on one element" },
  wikiLength: { most: 1_000_000, of: "characters of wiki text" },
  // The Markdown parser is slower, and its time grows with the square of the last two.
  markdownLength: { most: 1_000_000, of: "characters of Markdown" },
  markdownMarks: { most: 50_000, of: "lines and marks of Markdown" },
  paragraphMarks: { most: 2_000, of: "lines and marks in one paragraph" },
  markdownBlocks: { most: 1_500, of: "lists, quotations and underlined headings" },
};

export type Limit = keyof typeof LIMITS;

/** Refuses a file whose `count` is past a limit. `line` says where, and is called only then. */
export function checkLimit(limit: Limit, count: number, line?: () => number): void {
  const { most, of } = LIMITS[limit];
  if (count <= most) return;
  const place = line ? `line ${line()}: ` : "";
  throw new SrfidocError(`${place}past the limit of ${most.toLocaleString("en")} ${of}`);
}
