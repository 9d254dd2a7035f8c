import type { Line } from "../../page/page.js";
import type { TextStyle } from "../../signature/style.js";
import type { Token } from "../../signature/tokens.js";
import { type Candidate, hasVariables } from "../candidates/candidate.js";
import { CONDITION_TYPE } from "../recognizers/condition-type.js";

/** A command-line option, a caption, a file, or an identifier of another language. */
const NO_SCHEME_NAME =
  /^--?\p{L}|\w:$|\.(?:scm|sl[ds]|ss|rkt|[ch]|md|html|txt)$|^[A-Z]+_|^\W$(?<![-+*/<=>:~!?$%^@])/u;

/** Braces, a call such as `f(x)`, or a caption of several words. */
const OTHER_LANGUAGE = /\{|\w\(|\w: \(/;

/** A name that is spelled as no English word is. */
export const COMPOUND_NAME = /\p{L}[-:>/]+\p{L}|\p{L}[<=>]*[?!]$|^\*.+\*$/u;

const SPELLED_AS_NAME = /\p{Ll}[-?!/]|^[&*].|^[A-Z]+-[A-Z]{2}[A-Z-]*$/u;
const WORD = /^\p{L}+$/u;
const OPENS_DESCRIPTION = /^(?:[:—–-]|\p{Lu}\p{Ll}*,? \p{Ll})/u;
const MAX_PLAIN_WORDS = 7;

/** What a shell or a Scheme prints before the user's input. */
const PROMPT = /^\S*[>$%] +\(|^[$%] /;

const PROSE_WORDS = new Set("the The is are of an that be which this This".split(" "));

const LIBRARY_HEADS = new Set(["srfi", "scheme", "rnrs"]);

export function isLibraryName(text: string): boolean {
  if (!/^\((?:srfi|scheme|rnrs) /.test(text)) return false;
  return (
    /^\((?:srfi |(?:scheme|rnrs) [a-z-]+[ )])[^()]*\)?\)$/.test(text) ||
    /^\((?:scheme|rnrs) [a-z-]+\)$/.test(text)
  );
}

/** How a candidate's words are written. */
interface Look {
  style: TextStyle;
  isSentence: boolean;
  isCapitalized: boolean;
  isCompound: boolean;
  /** Whether italics or notation show its other words to be parameters. */
  isSchematic: boolean;
  /** Whether the prose on its line is a sentence of its own. */
  isSetOff: boolean;
  /** Whether it has the form `name : A -> B`. */
  isTyped: boolean;
}

/** Whether a candidate is worth weighing. Any heading or term parses as `name a b`. */
export function isPlausible(candidate: Candidate, next: Line | undefined): boolean {
  const { form, label, passage, marks } = candidate;
  const { parsed, nameToken, tokens } = form;
  if (marks.size > 0) return true;
  if (passage.text.startsWith(CONDITION_TYPE)) return false;
  if (label && /^(?:=>|\.\.\.|_)$/.test(parsed.text)) return true;
  if (NO_SCHEME_NAME.test(parsed.name)) return false;
  if (LIBRARY_HEADS.has(parsed.name) && isLibraryName(parsed.text)) return false;
  if (parsed.parenthesized) return label !== null || !isRemark(candidate);
  if (OTHER_LANGUAGE.test(passage.text.slice(nameToken.start, tokens.at(-1)?.end))) return false;
  const look = lookOf(candidate);
  return label ? isLabelled(candidate, look) : isUnbracketed(candidate, look, next);
}

function lookOf(candidate: Candidate): Look {
  const {
    form: { parsed, nameToken, tokens },
    passage,
    proseStart,
  } = candidate;
  const style = passage.styleAt(nameToken.start);
  // A parameter may be called `which`, unless the whole line is in italics.
  const isParameter = ({ start }: Token): boolean =>
    style !== "variable" && passage.styleAt(start) === "variable";
  return {
    style,
    isSentence: tokens.some((token) => PROSE_WORDS.has(token.text) && !isParameter(token)),
    isCapitalized: /^\p{Lu}\p{Ll}/u.test(parsed.name),
    isCompound: COMPOUND_NAME.test(parsed.name),
    isSchematic: hasVariables(candidate) || tokens.some(isNotation),
    isSetOff: proseStart !== undefined && OPENS_DESCRIPTION.test(passage.text.slice(proseStart)),
    isTyped: parsed.resultText !== null && /^ ?::? /.test(passage.text.slice(nameToken.end)),
  };
}

function isNotation({ kind, text }: Token): boolean {
  return kind === "variable" || kind === "ellipsis" || text === "[";
}

/** Plain words in parentheses. */
function isRemark(candidate: Candidate): boolean {
  const { form, passage } = candidate;
  if (passage.styleAt(form.nameToken.start) !== "plain") return false;
  const { isCapitalized, isSentence, isSchematic } = lookOf(candidate);
  if (isCapitalized || (isSentence && !form.tokens.some(isNotation))) return true;
  return (
    !isSchematic && WORD.test(form.parsed.name) && passage.first.block?.element.tagName === "td"
  );
}

function isLabelled({ form, passage, labelFirst, proseStart }: Candidate, look: Look): boolean {
  // "Accessors: a b c" heads a list of names.
  const isPlural = /^\W*[\w ]+s ?:/.test(passage.text.slice(0, form.nameToken.start));
  const isHeading =
    look.isSentence || look.isCapitalized || (isPlural && form.parsed.form === "call");
  if (labelFirst && isHeading) return false;
  return proseStart === undefined || (look.isCompound && look.isSetOff);
}

function isUnbracketed(candidate: Candidate, look: Look, next: Line | undefined): boolean {
  const {
    form: { parsed },
    passage,
    proseStart,
  } = candidate;
  const { style, isCompound, isSchematic, isTyped } = look;
  if (look.isCapitalized || look.isSentence || /^\p{Lu}$/u.test(parsed.name)) return false;
  if (PROMPT.test(passage.text) || isNameList(candidate, next)) return false;
  if (style === "variable" && !isCompound && !isTyped) return false;
  // "JSON array -> list" is a few words, but one word in a heading may be a name.
  if (style === "plain" && !isCompound && !isTyped && !isSchematic)
    return passage.first.headingDepth > 1 && /^\p{Ll}+$/u.test(passage.text);
  if (parsed.resultText !== null || parsed.faults.some(({ code }) => code === "missing-open-paren"))
    return true;
  if (proseStart !== undefined) return look.isSetOff && (style !== "plain" || isCompound);
  if (parsed.form === "name")
    return (
      style === "code" ||
      SPELLED_AS_NAME.test(parsed.name) ||
      (style === "bold" && /^\p{Ll}+$/u.test(parsed.name))
    );
  if (style === "plain") return isPlainCall(candidate, look);
  return isSchematic || !passage.first.pre || headsIndentedText(candidate, next);
}

/** `fl+ fl- fl-abs`, above "These procedures …", or `jar-a jar-b jar-c` anywhere. */
function isNameList(candidate: Candidate, next: Line | undefined): boolean {
  const { tokens } = candidate.form;
  if (tokens.length < 2 || hasVariables(candidate)) return false;
  // Parameters don't all share the prefix of their procedure.
  const prefix = /^\p{L}+-/u.exec(candidate.form.parsed.name)?.[0];
  const isSeries =
    tokens.length > 2 && prefix && tokens.every(({ text }) => text.startsWith(prefix));
  if (!isSeries && !next?.text.startsWith("These ")) return false;
  return tokens.every(({ kind, text }) => kind === "word" && /\W/.test(text));
}

/** In plain text, only its spelling and its place tell `name a b` from a few words. */
function isPlainCall({ form: { parsed, tokens }, passage }: Candidate, look: Look): boolean {
  const [, ...rest] = tokens;
  if (look.isSchematic)
    return (
      look.isCompound || (rest[0]?.kind === "variable" && rest.every(({ kind }) => kind !== "word"))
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
