// The tests behind the clues.
import { closest } from "../../page/elements.js";
import { type Line, type Run, Style } from "../../page/page.js";
import { namedParameters } from "../../signature/parameters.js";
import { headsIndentedText } from "./plausible.js";
import type { Setting } from "./setting.js";
import { isInPageLink } from "../witnesses.js";

const words = (list: string): Set<string> => new Set(list.split(" "));

/** Forms that open sample code far more often than an SRFI redefines them. */
export const CODE_OPENERS = words(
  "define define* define-syntax define-record-type define-values define-library library import " +
    "export lambda let let* letrec letrec* let-values let*-values let-syntax begin if cond case " +
    "do set! and or not quote values apply call-with-values display syntax-rules syntax-case else",
);

/** The usual names of callbacks and syntactic variables. */
const VARIABLE_NAMES = words(
  "f g fn proc pred kons pattern variable expression identifier keyword clause name foo bar",
);

const DESCRIBING_OPENER = new RegExp(
  "^(?:\\[.{0,20}\\] )?(?:" +
    "(?:This|These|The|Each|An?) (?:\\S+ ){0,4}" +
    "(?:procedures?|functions?|macros?|forms?|syntax|predicates?|returns?|parameter|constants?)\\b|" +
    "(?:Return|Create|Construct|Like|Same as|Equivalent to|Bound to|It is an error|Syntax:|" +
    "Semantics:|[A-Z][a-z]+(?<!Thi|Thu|Example|Note|Thing)s) )",
);
const DATA_RESULT = /^(?:#|'|"|[-+]?\.?\d|\((?!values))/;
const WORD_BREAKS = " (),.;'<>⟨⟩〈〉";
const CLAUSE_OPENER =
  /^(?:where|is|are|and|which|would|will|can|returns|should|evaluates|expands|or|to|in|with|since|takes)\b/;
const EXAMPLE_LEAD =
  /\b(?:examples?|e\.g\.|for instance|equivalent to|same as|expands (?:in)?to|thus|with signature|be written)\b[^.]{0,90}$/i;
const FORM_LEAD = /\b(?:forms?|syntax(?:es)?|usage|following way)(?: is| are)?:?$/i;

const LIST_LEAD =
  /\bfollowing (?:[\w-]+[ -]){0,3}(?:procedures|functions|macros|forms)\b[^.]*:$|^The following are (?:[\w-]+[ -]){0,2}(?:procedures|functions|macros|forms)\./;

const tagOf = ({ candidate }: Setting): string =>
  candidate.passage.first.block?.element.tagName ?? "body";

const nameRun = ({ candidate: { passage, form } }: Setting): Run =>
  passage.runAt(form.nameToken.start);

const isProse = (line: Line | undefined): line is Line =>
  line !== undefined &&
  line.headingDepth === 0 &&
  (!line.pre || /^[A-Z]\S* (?:\S+ ){0,9}[a-z]+(?: [a-z]+|\.$)/.test(line.text));

/** The end of the sentence before it. A table cell is no sentence. */
function proseBefore({ before }: Setting): string {
  return isProse(before) && before.block?.element.tagName !== "td" ? before.text.slice(-120) : "";
}

/** The start of what would be its description. */
function proseAfter({ candidate: { passage, proseStart }, after }: Setting): string {
  if (proseStart !== undefined) return passage.text.slice(proseStart).replace(/^[:—–-]+\s*/, "");
  return isProse(after) ? after.text : "";
}

export function withVariables({ hasVariables }: Setting): boolean {
  return hasVariables;
}

export function withRepetition({ candidate }: Setting): boolean {
  return candidate.form.tokens.some(({ kind, text }) => kind === "ellipsis" || text === "[");
}

export function withNamedResult({ candidate }: Setting): boolean {
  const result = candidate.form.parsed.resultText ?? / -> (.*)/.exec(candidate.note ?? "")?.[1];
  return /^(?!the )[[*@\p{L}]/u.test(result ?? "");
}

export function withData(setting: Setting): boolean {
  const { parsed, tokens } = setting.candidate.form;
  if (setting.candidate.label) return false;
  const isSchematic = withVariables(setting) || withRepetition(setting);
  if (!isSchematic && DATA_RESULT.test(parsed.resultText ?? "")) return true;
  const { styleAt } = setting.candidate.passage;
  // A quoted variable stands for any symbol.
  const hasData = tokens.some(
    ({ kind, text, end }) => kind === "datum" && !(text === "'" && styleAt(end) === "variable"),
  );
  return hasData && !(withVariables(setting) && withRepetition(setting));
}

export function plainExample(setting: Setting): boolean {
  return (
    !setting.hasVariables &&
    withData(setting) &&
    !term(setting) &&
    !setting.candidate.passage.first.headingDepth
  );
}

export function bareName({ candidate: { form, label } }: Setting): boolean {
  return form.parsed.form === "name" && form.parsed.resultText === null && !label;
}

export function nestedCode(setting: Setting): boolean {
  const nests = setting.candidate.form.parsed.parameters.some(({ kind }) => kind === "list");
  return nests && !withVariables(setting) && !withRepetition(setting);
}

export function openedAsCode(setting: Setting): boolean {
  if (!CODE_OPENERS.has(setting.name) || setting.candidate.label) return false;
  return !(
    withVariables(setting) &&
    (setting.witnesses.announcedCode.has(setting.name) || introducedAsForm(setting))
  );
}

export function headedByVariable({ name, candidate }: Setting): boolean {
  return (
    VARIABLE_NAMES.has(name) || (candidate.form.parsed.curried.length > 0 && CODE_OPENERS.has(name))
  );
}

export function italicName({ candidate: { passage, form } }: Setting): boolean {
  return passage.styleAt(form.nameToken.start) === "variable";
}

export function endsInVariable({ candidate: { passage, form } }: Setting): boolean {
  const { start, text } = form.nameToken;
  const lastLetter = start + text.replace(/[?!]$/, "").length - 1;
  return (
    lastLetter > start &&
    passage.styleAt(start) !== "variable" &&
    passage.styleAt(lastLetter) === "variable"
  );
}

export function fromOtherLibrary({ candidate, srfi }: Setting): boolean {
  const named = /^\(srfi :?(\d+)/.exec(candidate.note ?? "")?.[1];
  return named !== undefined && srfi !== null && Number(named) !== srfi;
}

export function announced({ name, witnesses }: Setting): boolean {
  return witnesses.announced.has(name);
}

export function term({ candidate }: Setting): boolean {
  const { block } = candidate.passage.first;
  return (
    closest(block, ({ tagName }) => tagName === "dt" || tagName === "dd")?.element.tagName === "dt"
  );
}

export function underOwnHeading({ before, name }: Setting): boolean {
  return (
    !!before?.headingDepth &&
    before.text
      .toLowerCase()
      .split(/[\s,]+/)
      .includes(name)
  );
}

export function overOwnSignature({ candidate, after }: Setting): boolean {
  const called = /^\(([^\s()]+)/.exec(after?.text ?? "")?.[1];
  return (
    candidate.passage.first.headingDepth > 0 &&
    candidate.forms.some(({ parsed }) => parsed.form === "name" && parsed.name === called)
  );
}

export function displayed(setting: Setting): boolean {
  const { style } = nameRun(setting);
  if (setting.candidate.proseStart !== undefined) return false;
  if (setting.candidate.passage.first.pre)
    return (
      (style & Style.bold) !== 0 ||
      fillsBlock(setting) ||
      headsIndentedText(setting.candidate, setting.after)
    );
  return /^(?:p|div|body)$/.test(tagOf(setting)) && (style & (Style.code | Style.bold)) !== 0;
}

/** A plain call that is all of its `<pre>`, and that no sentence leads into. */
function fillsBlock(setting: Setting): boolean {
  const { candidate, before, after, hasVariables } = setting;
  const { pre } = candidate.passage.first;
  if (
    hasVariables ||
    !candidate.form.parsed.parenthesized ||
    before?.pre === pre ||
    after?.pre === pre
  )
    return false;
  return /(?:^|\.)$/.test(proseBefore(setting)) && DESCRIBING_OPENER.test(proseAfter(setting));
}

export function inTable(setting: Setting): boolean {
  return tagOf(setting) === "td" || tagOf(setting) === "th";
}

export function insideDescription(setting: Setting): boolean {
  const { passage, label } = setting.candidate;
  if (label || (term(setting) && !bareName(setting))) return false;
  return !!closest(
    passage.first.block,
    ({ tagName }) => tagName === "dd" || tagName === "blockquote",
  );
}

export function amongCode({ candidate, before, after, run }: Setting): boolean {
  const { pre } = candidate.passage.first;
  const isCode = (line: Line | undefined): boolean =>
    line?.pre === pre && /^[(;)'#=⇒]/.test(line?.text ?? "");
  return (
    pre !== undefined &&
    (isCode(before) ||
      isCode(after) ||
      run
        .slice(0, 20)
        .some(
          (other) =>
            other !== candidate &&
            !other.label &&
            DATA_RESULT.test(other.form.parsed.resultText ?? "") &&
            candidate.form.parsed.parenthesized,
        ))
  );
}

export function link(setting: Setting): boolean {
  return setting.candidate.passage.first.headingDepth === 0 && isInPageLink(nameRun(setting));
}

export function followedBySentence(setting: Setting): boolean {
  return /^\p{Lu}\p{Ll}*,? \S+ \S+/u.test(proseAfter(setting));
}

export function described(setting: Setting): boolean {
  const prose = proseAfter(setting).slice(0, 400);
  if (DESCRIBING_OPENER.test(prose)) return true;
  const row = setting.candidate.passage.first.block?.parent;
  const isInRow =
    inTable(setting) && setting.after?.block?.parent === row && /^\p{Lu}/u.test(prose);
  if (bareName(setting) && (followedBySentence(setting) || isInRow)) return true;
  if (/^\(.*\)\.?$/.test(prose) && !/ [a-z]+ \S+ [a-z]+\.$/.test(prose)) return false;
  const lower = prose.toLowerCase();
  const parameters = namedParameters(setting.candidate.form.parsed.parameters);
  return (
    hasWord(lower, setting.name) ||
    parameters.some(({ name }) => name.length > 2 && hasWord(lower, name.toLowerCase()))
  );
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (
      WORD_BREAKS.includes(text.charAt(at - 1)) &&
      WORD_BREAKS.includes(text.charAt(at + word.length))
    )
      return true;
  }
  return false;
}

export function introducedAsForm(setting: Setting): boolean {
  if (isProse(setting.before) && LIST_LEAD.test(setting.before.text.slice(-400))) return true;
  return (
    FORM_LEAD.test(proseBefore(setting)) && !introducedAsExample(setting) && withVariables(setting)
  );
}

export function introducedAsExample({ before, candidate }: Setting): boolean {
  return !candidate.label && EXAMPLE_LEAD.test(before?.text.slice(-120) ?? "");
}

export function endOfSentence(setting: Setting): boolean {
  const before = proseBefore(setting);
  if (setting.candidate.label || term(setting) || inTable(setting) || introducedAsForm(setting))
    return false;
  return /[\p{Ll},]$/u.test(before) && before.includes(" ");
}

export function followedByClause(setting: Setting): boolean {
  if (setting.candidate.proseStart !== undefined || introducedAsForm(setting)) return false;
  return CLAUSE_OPENER.test(proseAfter(setting)) && !/(?:^|\.)$/.test(proseBefore(setting));
}

export function subjectOfSentence({ candidate: { passage, proseStart } }: Setting): boolean {
  return proseStart !== undefined && !/^(?::\s|[—–-]|[A-Z])/.test(passage.text.slice(proseStart));
}
