import type { Kind } from "../../model/definition.js";
import { type Line, Style } from "../../page/page.js";
import { parseForm } from "../../signature/parse.js";
import { type Token, tokenize } from "../../signature/tokens.js";
import { type Candidate, toCandidate } from "../candidates/candidate.js";
import { Passage } from "../candidates/passage.js";
import type { Outline } from "../outline.js";

/** Finds definitions that have no signature line of their own. */
export interface Recognizer {
  /** The convention, as the evidence names it. */
  name: string;
  reason: string;
  /** `defined` holds the names found so far, in lower case. */
  find(outline: Outline, defined: ReadonlySet<string>): Candidate[];
}

/** A candidate for a form that stays where it is, in its sentence or block of code. */
export function embedded(passage: Passage, tokens: Token[], kind: Kind | null): Candidate[] {
  const form = parseForm(tokens);
  if (!form) return [];
  const line = { forms: [form], label: null, labelFirst: false, note: null, proseStart: undefined };
  return [toCandidate(line, passage, true, kind)];
}

/** The words of a line that are set as code, each on its own. */
export function codeWords(line: Line): Token[] {
  return line.runs.flatMap(({ start, end, style }) => {
    if (!(style & Style.code) || style & Style.variable) return [];
    const tokens = tokenize(line.text.slice(start, end)).filter(({ kind }) => kind !== "comma");
    if (tokens.some(({ kind }) => kind !== "word")) return [];
    return tokens.map((token) => ({
      ...token,
      start: start + token.start,
      end: start + token.end,
    }));
  });
}

const JOINS_NAMES = /^,? ?(?:(?:and|or|and\/or) )?$/;

/** The words of a line that stand out from its prose, as code or in italics. */
function styledWords(line: Line): Token[] {
  const italics = line.runs.flatMap(({ start, end, style }): Token[] => {
    const text = line.text.slice(start, end);
    const isName = style & Style.variable && /^[a-z]+(?:-[a-z]+)+[?!]?$/.test(text);
    return isName ? [{ kind: "word", text, start, end }] : [];
  });
  return [...codeWords(line), ...italics].sort((a, b) => a.start - b.start);
}

/** The series "`a`, `b` and `c`" that starts at `start`. */
export function seriesFrom(line: Line, start: number): Token[] {
  const names: Token[] = [];
  for (const word of styledWords(line).filter((each) => each.start >= start)) {
    if (!JOINS_NAMES.test(line.text.slice(names.at(-1)?.end ?? start, word.start))) break;
    names.push(word);
  }
  return names;
}

/** The series that ends at `end`. */
export function seriesUpTo(line: Line, end: number): Token[] {
  const names: Token[] = [];
  for (const word of styledWords(line)
    .filter((each) => each.end <= end)
    .reverse()) {
    if (!JOINS_NAMES.test(line.text.slice(word.end, names[0]?.start ?? end))) break;
    names.unshift(word);
  }
  return names;
}

/** The words that prose has for what it defines, as alternatives in an expression. */
export const KIND_NOUNS =
  "procedure|function|predicate|operation|macro|syntax|(?:special |syntactic )?form|keyword|variable|constant|parameter|identifier";

/** The kind that the first such word in `text` gives. */
export function kindNamedBy(text: string): Kind | null {
  const match =
    /\b(?:(procedure|function|predicate|operation)|(macro|syntax|form|keyword)|variable|constant|identifier)s?\b/i.exec(
      text,
    );
  return match && (match[1] ? "procedure" : match[2] ? "syntax" : "value");
}

/** A bare name in a line. */
export function mention(line: Line, name: Token, kind: Kind | null): Candidate[] {
  return embedded(new Passage([line]), [name], kind);
}
