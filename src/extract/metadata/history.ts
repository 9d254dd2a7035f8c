// The Status section: the status itself, and the dates of the revisions.
import type { Metadata, Status } from "../../model/metadata.js";
import { closest } from "../../page/elements.js";
import { linesIn, spanOf, textIn } from "../../page/lines.js";
import type { Box, Line, Span } from "../../page/page.js";
import { findDates } from "./dates.js";
import { bodyOf, metaValues, openingLines, type Parts, sectionsNamed, tidy } from "./parts.js";

export type Revision = Metadata["revisions"][number] & { span: Span };

const STATUS = "(draft|final|withdrawn)";
const STATUS_WORD = new RegExp(String.raw`\b${STATUS}\b`, "i");
/** The ways to state a status, in the order of trust. */
const STATEMENTS = [
  String.raw`\bis (?:currently |now )?in \W{0,2}${STATUS}\W{0,2} status`,
  String.raw`^(?:status: )?\W{0,2}${STATUS}\W{0,3}$`,
  String.raw`^this (?:srfi|document|proposal) (?:is|has been) (?:currently |now )?(?:an? )?${STATUS}\b`,
].map((pattern) => new RegExp(pattern, "di"));

const MAX_LABEL = 100;
/** What joins a label to its date, as in `Received: DATE` and `Note 1 (added on DATE)`. */
const LABEL_END = /(?: ?:| \(| \(?added(?: on)?| on)$/i;

function statusLines(parts: Parts): Line[] {
  const [section] = sectionsNamed(parts, "status");
  return section ? linesIn(parts.page, bodyOf(parts, section)) : openingLines(parts);
}

export function readStatus(parts: Parts): { status: Status | null; span: Span | undefined } {
  const [box] = parts.marked.get("srfi-status") ?? [];
  const marked = box && statusIn(textIn(parts.page, box));
  if (marked) return { status: marked, span: { from: box.from, to: box.to } };

  const lines = statusLines(parts);
  for (const statement of STATEMENTS) {
    for (const line of lines) {
      const range = statement.exec(line.text)?.indices?.[1];
      if (!range) continue;
      return { status: statusIn(line.text.slice(...range)), span: spanOf(line, ...range) };
    }
  }
  return { status: statusIn(metaValues(parts, "status").join(" ")), span: undefined };
}

function statusIn(text: string): Status | null {
  return (STATUS_WORD.exec(text)?.[0].toLowerCase() as Status | undefined) ?? null;
}

/** The dated lines of the Status section, and those marked as revisions wherever they stand. */
export function readRevisions(parts: Parts): Revision[] {
  const marked = parts.marked.get("srfi-revision") ?? [];
  const lines = new Set([
    ...statusLines(parts),
    ...marked.flatMap((box) => linesIn(parts.page, box)),
  ]);
  const labels = new Map<Box | undefined, string>();
  const revisions = [...lines]
    .sort((a, b) => a.index - b.index)
    .flatMap((line) => revisionsIn(line, labels));
  return [...new Map(revisions.map((each) => [each.date + each.label, each])).values()];
}

/** `labels` gathers the label of each list item, for the bare dates that are listed under it. */
function revisionsIn(line: Line, labels: Map<Box | undefined, string>): Revision[] {
  const item = listItemAround(line.block);
  const { start, dates } = findDates(line.text);
  const before = line.text.slice(0, start).trimEnd();
  if (before.length > MAX_LABEL) return [];

  const own = tidy(before.replace(LABEL_END, ""));
  if (item && own && !labels.has(item)) labels.set(item, own);
  const isLabelled = before.endsWith(":") || (/\bnote\b/i.test(before) && !/[:.] /.test(before));
  if (own ? !isLabelled : !item) return [];

  const label = own || (labels.get(listItemAround(item?.parent)) ?? "Revised");
  const span = { from: line.from, to: line.to };
  return dates.map((date) => ({ label, date, span }));
}

function listItemAround(box: Box | undefined): Box | undefined {
  return closest(box, ({ tagName }) => tagName === "li");
}
