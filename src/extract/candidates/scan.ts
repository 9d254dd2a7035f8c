// Finds the lines that read as signatures. It is generous: the judge does the refusing.
import { type Line } from "../../page/page.js";
import { sectionAt } from "../../page/sections.js";
import { isCaption, isLabel, labelAt } from "../../signature/labels.js";
import { parseSignatureLine } from "../../signature/line.js";
import type { Outline } from "../outline.js";
import { type Candidate, toCandidate } from "./candidate.js";
import { isSampleCode, mayBeSignature } from "./first-look.js";
import { openBrackets, Passage, withoutComment } from "./passage.js";

const MAX_WRAPPED_LINES = 200;
const MAX_CALL_LENGTH = 1200;

const AUXILIARY = "auxiliary syntax";
const KEYWORD_SIGN = /^(?:=>|\.\.\.)$/;
const STARTS_WITH_ARROW = /^(?:[-=–—]{1,2}>|[→⇒⟶⟹↦])\s*[\p{L}[*]/u;
/** The number of a heading, or the words before its signatures: "Two more ways: (f x)". */
const TOPIC = /^\p{Lu}\S* (?:\S+ ){1,6}?\S+: (?=\()|^\d+(?:\.\d+)*\.? (?=\(|\S+-)/u;

export function scanCandidates(outline: Outline): Candidate[] {
  const candidates: Candidate[] = [];
  const { lines } = outline.page;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;

    const next = lines[index + 1];
    const hasCaption = next !== undefined && isCaptionOf(line, next);
    const isWorthReading = KEYWORD_SIGN.test(line.text)
      ? isAmongKeywords(outline, line)
      : hasCaption || mayBeSignature(line, lines[index - 1]);
    if (!isWorthReading) continue;
    const wrapped = hasCaption
      ? [line, ...wrappedLines(lines, index + 1)]
      : wrappedLines(lines, index);
    index += wrapped.length - 1;
    // Most of the text that would parse is sample code.
    if (line.pre && isSampleCode(wrapped, outline)) continue;
    const topic = line.headingDepth > 0 ? (TOPIC.exec(line.text)?.[0].length ?? 0) : 0;
    const candidate = readCandidate(new Passage(wrapped, topic), topic > 0);
    if (candidate && KEYWORD_SIGN.test(line.text))
      candidate.label ??= labelAt(AUXILIARY, 0) ?? null;
    if (candidate) candidates.push(candidate);
  }
  return candidates;
}

/** Anywhere else, an arrow or an ellipsis on a line of its own is punctuation. */
function isAmongKeywords({ sections }: Outline, line: Line): boolean {
  return (
    !line.pre &&
    /\bauxiliary (?:syntax|keywords)\b/i.test(sectionAt(sections, line.from)?.title ?? "")
  );
}

export function readCandidate(passage: Passage, isEmbedded = false): Candidate | undefined {
  if (passage.text.length > MAX_CALL_LENGTH && passage.first.pre) return undefined;
  const parsed = parseSignatureLine(passage.text, passage.styleAt);
  // Comments inside a signature would be lost if it were rewritten.
  const hasComments = passage.lines.slice(0, -1).some(({ text }) => text.includes(";"));
  return parsed && toCandidate(parsed, passage, isEmbedded || hasComments);
}

/** A label on the line above. In another block, one with a colon leads into part of a description. */
function isCaptionOf(line: Line, next: Line): boolean {
  if (line.headingDepth > 0 || !isCaption(line.text)) return false;
  // The head of a column tells nothing of the first cell of the next row.
  if (line.block?.element.tagName === "th" && next.block?.parent !== line.block.parent)
    return false;
  if (next.text[0] !== "(")
    return !standsWith(line, next) && /^[a-z]+$/.test(line.text) && /^\S+-\S+ :/.test(next.text);
  return standsWith(line, next) || !line.text.endsWith(":");
}

/** The line at `index` and those that continue it: open brackets, a result, a label. */
export function wrappedLines(lines: readonly Line[], index: number): Line[] {
  const first = lines[index] as Line;
  const taken = [first];
  let open = openBrackets(withoutComment(first));
  for (let next = lines[index + 1]; next && open > 0; next = lines[next.index + 1]) {
    // A signature that merely lacks its last bracket must not swallow the one below it.
    const continues =
      next.block === first.block && (next.indent > first.indent || !next.text.startsWith("("));
    if (!continues || taken.length === MAX_WRAPPED_LINES) break;
    taken.push(next);
    open += openBrackets(withoutComment(next));
  }
  if (open > 0) taken.length = 1;

  for (const continues of [(text: string) => STARTS_WITH_ARROW.test(text), isLabel]) {
    const next = lines[index + taken.length];
    if (next && standsWith(first, next) && continues(next.text)) taken.push(next);
  }
  return taken;
}

/** In one block, or in the cells of one row. */
function standsWith(line: Line, next: Line): boolean {
  return (
    next.block === line.block ||
    (line.block?.element.tagName === "td" && next.block?.parent === line.block.parent)
  );
}
