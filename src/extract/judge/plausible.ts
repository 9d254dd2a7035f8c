import type { Line } from "../../page/page.js";
import type { Candidate } from "../candidates/candidate.js";
import { CONDITION_TYPE } from "../recognizers/condition-type.js";

/** A command-line option, a caption, a file, or an identifier of another language. */
const NO_SCHEME_NAME =
  /^--?\p{L}|\w:$|\.(?:scm|sl[ds]|ss|rkt|[ch]|md|html|txt)$|^[A-Z]+_|^\W$(?<![-+*/<=>:~!?$%^@])/u;

/** Braces, a call such as `f(x)`, or a caption of several words. */
const OTHER_LANGUAGE = /\{|\w\(|\w: \(/;

/** A name that is spelled as no English word is. */
export const COMPOUND_NAME = /\p{L}[-:>/]+\p{L}|\p{L}[<=>]*[?!]$|^\*.+\*$/u;

const MAX_PLAIN_WORDS = 7;

const PROMPT = /^\S*[>$%] +\(|^[$%] /;

const PROSE_WORDS = new Set("the The is are of an that be which this This".split(" "));

export function isLibraryName(text: string): boolean {
  if (!/^\((?:srfi|scheme|rnrs) /.test(text)) return false;
  return (
    /^\((?:srfi |(?:scheme|rnrs) [a-z-]+[ )])[^()]*\)?\)$/.test(text) ||
    /^\((?:scheme|rnrs) [a-z-]+\)$/.test(text)
  );
}

/** Whether a candidate is worth weighing. Any heading or term parses as `name a b`. */
export function isPlausible(candidate: Candidate, next: Line | undefined): boolean {
  const { form, label, passage, proseStart, marks } = candidate;
  if (marks.size > 0) return true;
  if (passage.text.startsWith(CONDITION_TYPE)) return false;
  if (NO_SCHEME_NAME.test(form.parsed.name) || isLibraryName(form.parsed.text)) return false;
  if (
    !form.parsed.parenthesized &&
    OTHER_LANGUAGE.test(passage.text.slice(form.nameToken.start, form.tokens.at(-1)?.end))
  )
    return false;
  const { parsed, nameToken, tokens } = form;
  const style = passage.styleAt(nameToken.start);
  const isSentence = tokens.some(({ text }) => PROSE_WORDS.has(text));
  const hasNotation = tokens.some(
    ({ kind, text }) => kind === "variable" || kind === "ellipsis" || text === "[",
  );
  const hasVariables = tokens.some(
    ({ kind, start }) => kind === "word" && passage.styleAt(start) === "variable",
  );
  const isCapitalized = /^\p{Lu}\p{Ll}/u.test(parsed.name);
  const isCompound = COMPOUND_NAME.test(parsed.name);
  const isSetOff =
    proseStart !== undefined &&
    /^(?:[:—–-]|\p{Lu}\p{Ll}*,? \p{Ll})/u.test(passage.text.slice(proseStart));

  if (label) {
    // "Accessors: a b c" heads a list of names.
    const isPlural = /^\W*[\w ]+s ?:/.test(passage.text.slice(0, nameToken.start));
    const isHeading =
      candidate.labelFirst &&
      !parsed.parenthesized &&
      (isSentence || isCapitalized || (isPlural && parsed.form === "call"));
    return (
      !isHeading && (proseStart === undefined || parsed.parenthesized || (isCompound && isSetOff))
    );
  }
  const isTyped = parsed.resultText !== null && /^ ?::? /.test(passage.text.slice(nameToken.end));
  if (style === "variable" && !(isCompound || isTyped || parsed.parenthesized)) return false;
  const isPlainWord =
    style === "plain" && /^\p{L}+$/u.test(parsed.name) && !hasVariables && !hasNotation;
  const isInCell = passage.first.block?.element.tagName === "td";
  if (parsed.parenthesized) {
    const isRemark = isCapitalized || (isSentence && !hasNotation) || (isPlainWord && isInCell);
    return style !== "plain" || !isRemark;
  }
  if (isPlainWord && parsed.form === "name" && !isTyped)
    return passage.first.headingDepth > 1 && /^\p{Ll}+$/u.test(passage.text);
  if (isCapitalized || /^\p{Lu}$/u.test(parsed.name) || isSentence || PROMPT.test(passage.text))
    return false;
  // `fl+ fl- fl-abs`, above "These procedures …", is a list of names.
  const isList = tokens.every(({ kind, text }) => kind === "word" && /\W/.test(text));
  if (isList && parsed.form === "call" && !hasVariables && next?.text.startsWith("These "))
    return false;
  // "JSON array -> list" is a few words.
  if (style === "plain" && !isCompound && !isTyped && !hasVariables && !hasNotation) return false;
  if (parsed.resultText !== null || parsed.faults.some(({ code }) => code === "missing-open-paren"))
    return true;
  if (proseStart !== undefined) return isSetOff && (style !== "plain" || isCompound);
  if (parsed.form === "name")
    return (
      style === "code" ||
      (style === "bold" && /^\p{Ll}+$/u.test(parsed.name)) ||
      /\p{Ll}[-?!/]|^[&*].|^[A-Z]+-[A-Z]{2}[A-Z-]*$/u.test(parsed.name)
    );
  if (style !== "plain")
    return hasVariables || hasNotation || !passage.first.pre || headsIndentedText(candidate, next);
  // In plain text, only the spelling of the name and its place tell `name a b` from a few words.
  if (hasNotation || hasVariables)
    return (
      isCompound ||
      (tokens[1]?.kind === "variable" && tokens.slice(1).every(({ kind }) => kind !== "word"))
    );
  const isFewWords = tokens.length <= MAX_PLAIN_WORDS && /^[^A-Z,.]+$/.test(passage.text);
  return (
    /\p{Ll}[-?!]/u.test(parsed.name) &&
    (isFewWords || passage.first.block?.element.tagName === "dt")
  );
}

/** In a plain-text manual, a description is indented below its signature. */
export function headsIndentedText(
  { passage: { first } }: Candidate,
  next: Line | undefined,
): boolean {
  return (
    !!first.pre &&
    next?.pre === first.pre &&
    next.indent > first.indent &&
    /^[A-Z][a-z]+ \S+ \S+/.test(next.text)
  );
}
