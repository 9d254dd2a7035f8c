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

/** A bare name in a line. */
export function mention(line: Line, name: Token, kind: Kind | null): Candidate[] {
  return embedded(new Passage([line]), [name], kind);
}
