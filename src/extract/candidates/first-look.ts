// Cheap tests that spare most lines from being parsed.
import { type Line, Style } from "../../page/page.js";
import { leadingLabel } from "../../signature/labels.js";
import type { Outline } from "../outline.js";
import { markAt } from "../recognizers/classes.js";
import { openBrackets } from "./passage.js";

/** A line that stands for signatures left out of a series. */
export const FILLER = /^[\s.:…⋮]+$/;
/** A tag such as `[R6RS]`, or a caption, before a signature. */
const TAGGED = /^(?:\[[^\]]{1,20}\]|[a-z]+:) ?\(/;
/** A name of several words, or in the code marks of another markup language. */
const OPENS_WITH_NAME =
  /^(?:[a-z][a-z\d]*[-:>/]+[a-z]\S*|[A-Z]+-[A-Z]\S*|\{{3}\S+)(?: ?:| [-—–<[]| [A-Z][a-z]* [a-z]|(?: [a-z][^\s,.]*){0,6}$)/;
const SAMPLE_CODE = /^\(\(*(?:define|define-syntax|let\*?|letrec|lambda|if|cond)(?: |$)/;
const HAS_NOTATION = /[-=–—]>\s|[→⇒⟶⟹↦[]/;
/** A string, a quotation, a number or a boolean among the arguments. */
const DATUM = / (?:["']|#[tf(\\]|-?\d+[ )])/;
const SIGNATURE_SIGN = /[[<⟨〈…]|\.\.\.|#[!:]| or |procedure|syntax/i;

/** Whether preformatted lines are plainly code. A class on them overrules that. */
export function isSampleCode(lines: readonly Line[], outline: Outline): boolean {
  return readsAsCode(lines, outline) && !hasMark(lines[0] as Line);
}

function readsAsCode(lines: readonly Line[], { isNormative, isAside }: Outline): boolean {
  const line = lines[0] as Line;
  const { text, runs, pre } = line;
  const isCall = text[0] === "(";
  const isPlain = runs.length === 1 && pre?.parent?.element.tagName !== "dt";
  const hasSign = (): boolean =>
    lines.some((each) => each.runs.length > 1 || SIGNATURE_SIGN.test(each.text));
  if (isCall && isPlain && DATUM.test(text) && !hasSign()) return true;
  if (isNormative(line)) return lines.length > 1 && isPlain && /^\(define [^<⟨〈]*$/.test(text);
  return isCall
    ? SAMPLE_CODE.test(text) || lines.length > 2
    : !isAside(line) && !leadingLabel(text, 0);
}

function hasMark({ runs }: Line): boolean {
  return runs.some(({ box }) => markAt(box) !== undefined);
}

/** A cheap first look, which passes over nearly all prose and indented code. */
export function mayBeSignature(line: Line, previous: Line | undefined): boolean {
  const { text } = line;
  if (text[0] === ";" || FILLER.test(text)) return false;
  const [opening] = line.runs;
  if (opening && opening.style & Style.struck)
    return leadingLabel(text.slice(opening.end).trimStart(), 0) !== undefined;
  if (text[0] === "(")
    return !(line.pre && line.opensWith === "break" && isInsideCode(line, previous));
  if (
    /^[A-Z][a-z]/.test(text) &&
    !/[(:]/.test(text.slice(0, 60)) &&
    !leadingLabel(text, 0) &&
    !hasMark(line)
  )
    return false;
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
