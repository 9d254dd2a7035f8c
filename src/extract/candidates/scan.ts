// Finds the lines that read as signatures. It is generous: the judge does the refusing.
import { type Line, Style } from "../../page/page.js";
import { isCaption, isLabel, leadingLabel } from "../../signature/labels.js";
import { parseSignatureLine } from "../../signature/line.js";
import type { Outline } from "../outline.js";
import { markAt } from "../recognizers/classes.js";
import { type Candidate, toCandidate } from "./candidate.js";
import { Passage, withoutComment } from "./passage.js";

const MAX_WRAPPED_LINES = 200;
const MAX_CALL_LENGTH = 1200;

const STARTS_WITH_ARROW = /^(?:[-=–—]{1,2}>|[→⇒⟶⟹↦])\s*[\p{L}[*]/u;
/** A line that stands for signatures left out of a series. */
export const FILLER = /^[\s.:…⋮]+$/;
/** A tag such as `[R6RS]`, or a caption, before a signature. */
const TAGGED = /^(?:\[[^\]]{1,20}\]|[a-z]+:) ?\(/;
/** A name of several words, or in the code marks of another markup language. */
const OPENS_WITH_NAME =
  /^(?:[a-z][a-z\d]*[-:>/]+[a-z]\S*|[A-Z]+-[A-Z]\S*|\{{3}\S+)(?: ?:| [-—–<[]| [A-Z][a-z]* [a-z]|(?: [a-z][^\s,.]*){0,6}$)/;
/** The number of a heading, or the words before its signatures: "Two more ways: (f x)". */
const TOPIC = /^\p{Lu}\S* (?:\S+ ){1,6}?\S+: (?=\()|^\d+(?:\.\d+)*\.? (?=\(|\S+-)/u;
const SAMPLE_CODE = /^\(\(*(?:define|define-syntax|let\*?|letrec|lambda|if|cond)(?: |$)/;
const HAS_NOTATION = /[-=–—]>\s|[→⇒⟶⟹↦[]/;

export function scanCandidates({ page, isNormative }: Outline): Candidate[] {
  const candidates: Candidate[] = [];
  const { lines } = page;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;

    const next = lines[index + 1];
    const hasCaption = next !== undefined && isCaptionOf(line, next);
    if (!hasCaption && !mayBeSignature(line, lines[index - 1])) continue;
    const wrapped = hasCaption
      ? [line, ...wrappedLines(lines, index + 1)]
      : wrappedLines(lines, index);
    index += wrapped.length - 1;
    // Most of the text that would parse is sample code.
    if (line.pre && isSampleCode(wrapped, isNormative(line)) && !hasMark(line)) continue;
    const topic = line.headingDepth > 0 ? (TOPIC.exec(line.text)?.[0].length ?? 0) : 0;
    const candidate = readCandidate(new Passage(wrapped, topic), topic > 0);
    if (candidate) candidates.push(candidate);
  }
  return candidates;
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
  if (next.text[0] !== "(")
    return !standsWith(line, next) && /^[a-z]+$/.test(line.text) && /^\S+-\S+ :/.test(next.text);
  return standsWith(line, next) || !line.text.endsWith(":");
}

/** Outside the specification, a definition or any form that wraps; inside it, a procedure's. */
function isSampleCode(lines: readonly Line[], isNormative: boolean): boolean {
  const { text, runs } = lines[0] as Line;
  if (!isNormative) return SAMPLE_CODE.test(text) || (lines.length > 2 && text[0] === "(");
  return lines.length > 1 && runs.length === 1 && /^\(define [^<⟨〈]*$/.test(text);
}

function hasMark({ runs }: Line): boolean {
  return runs.some(({ box }) => markAt(box) !== undefined);
}

/** A cheap first look, which passes over nearly all prose and indented code. */
function mayBeSignature(line: Line, previous: Line | undefined): boolean {
  const { text } = line;
  if (text[0] === ";" || FILLER.test(text) || ((line.runs[0]?.style ?? 0) & Style.struck) !== 0)
    return false;
  if (text[0] === "(")
    return !(line.pre && line.opensWith === "break" && isInsideCode(line, previous));
  if (line.pre || line.headingDepth > 0 || line.block?.element.tagName === "dt") return true;
  if (isSentenceAboutName(line)) return false;
  const isStyled = (line.runs[0]?.style ?? 0) & (Style.code | Style.bold | Style.term);
  return (
    isStyled !== 0 ||
    leadingLabel(text, 0) !== undefined ||
    TAGGED.test(text) ||
    OPENS_WITH_NAME.test(text) ||
    (text.length < 120 && HAS_NOTATION.test(text))
  );
}

/** "`name` returns the …". */
function isSentenceAboutName({ text, runs: [name, next] }: Line): boolean {
  if (!name || next?.style !== 0 || !/^\S+ ?$/.test(text.slice(0, name.end))) return false;
  return text.length > 120 && /^ ?[a-z]+ [a-z]+ /.test(text.slice(name.end, name.end + 40));
}

function isInsideCode(line: Line, previous: Line | undefined): boolean {
  return (
    previous !== undefined &&
    previous.text[0] === "(" &&
    previous.indent < line.indent &&
    openBrackets(previous.text) > 0
  );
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

function openBrackets(text: string): number {
  let open = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === "(" || character === "[") open++;
    else if (character === ")" || character === "]") open--;
    else if (character === "\\") index++;
  }
  return open;
}
