import { linesMatching } from "../../page/search.js";
import { linesIn } from "../../page/lines.js";
import type { Kind } from "../../model/definition.js";
import type { Line } from "../../page/page.js";
import { closingIndex } from "../../signature/parse.js";
import { tokenize } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { Passage } from "../candidates/passage.js";
import { wrappedLines } from "../candidates/scan.js";
import { CODE_OPENERS } from "../code-openers.js";
import { COMPOUND_NAME } from "../judge/plausible.js";
import type { Outline } from "../outline.js";
import { matchesIn } from "../matches.js";
import { proseMatching } from "../normative.js";
import { codeWords, embedded, type Recognizer } from "./recognizer.js";

const NOUN = "(macro|special form|syntactic form|form|syntax|clause|procedure)";
const NOUNS = new RegExp(NOUN, "g");
const NAMED = new RegExp(
  `(?<=^|[ (<])([^\\s(),<>]+)\\)? ${NOUN}\\b|\\bnew ${NOUN},? \\(?([^\\s(),]+)`,
  "g",
);
/** A document with more than these is not a short one. */
const MAX_SUBJECTS = 16;
const PROVIDES = /\bprovides? (?:an implementation of )?(?:an?|the) \(?$/;

/** A short SRFI may specify its one form in prose alone, and name it in its title or abstract. */
export const subject: Recognizer = {
  name: "subject",
  reason: "is the form that the document is about",
  find(outline, defined) {
    const subjects = [...subjectsOf(outline, defined.size === 0)].filter(
      ([name]) => !defined.has(name),
    );
    if (subjects.length === 0) return [];
    // A title may compare its form with a standard one.
    const novel = subjects.filter(([name]) => !CODE_OPENERS.has(name));
    return (novel.length > 0 || defined.size > 0 ? novel : subjects).flatMap(([name, kind]) =>
      specifiedForm(outline, name, kind),
    );
  },
};

/** Where the specification gives the pattern of `name`, or else first mentions it. */
export function specifiedForm(outline: Outline, name: string, kind: Kind): Candidate[] {
  const { page, sections, partAt } = outline;
  const isSpecified = (line: Line): boolean => partAt(line) === "specification";
  // Sample code for it may follow in the specification, but its own section comes first.
  const own = sections.find(
    ({ heading }) => isSpecified(heading) && codeWords(heading).some(({ text }) => text === name),
  );
  const isText = (line: Line): boolean => !line.headingDepth && isSpecified(line);
  const found = own ? formAmong(outline, linesIn(page, own).filter(isText), name, kind) : [];
  return found.length > 0 ? found : formAmong(outline, page.lines.filter(isText), name, kind);
}

function formAmong(outline: Outline, lines: Line[], name: string, kind: Kind): Candidate[] {
  return patternOf(outline, lines, name, kind) ?? firstMention(lines, name, kind);
}

function subjectsOf(outline: Outline, trustsTitle: boolean): Map<string, Kind> {
  const { page, witnesses, isNormative } = outline;
  const subjects = new Map<string, Kind>();
  const lines = trustsTitle
    ? linesMatching(page, NOUNS).filter(({ pre }) => !pre)
    : proseMatching(outline, /provides? (?:an?|the) /g);
  for (const line of lines) {
    let code: Set<string> | undefined;
    for (const match of matchesIn(line.text, NAMED)) {
      if (subjects.size === MAX_SUBJECTS) return subjects;
      code ??= new Set(codeWords(line).map(({ text }) => text));
      const written = match[1] ?? match[4] ?? "";
      const name = written.toLowerCase();
      const isCode = /[a-z][-*!?]/.test(name) || code.has(written);
      const isProvided =
        isNormative(line) &&
        PROVIDES.test(line.text.slice(Math.max(match.index - 50, 0), match.index));
      if (
        !isCode ||
        subjects.has(name) ||
        !(isProvided || (trustsTitle && witnesses.announcedCode.has(name)))
      )
        continue;
      subjects.set(name, (match[2] ?? match[3]) === "procedure" ? "procedure" : "syntax");
    }
  }
  return subjects;
}

function firstMention(lines: readonly Line[], name: string, kind: Kind): Candidate[] {
  // A mention in passing may come before the sentence that brings the form in.
  const provides = ({ text }: Line): boolean =>
    text.split(` ${name} `).some((before) => PROVIDES.test(`${before.slice(-50)} `));
  for (const line of [...lines.filter(provides), ...lines]) {
    const found = line.text.toLowerCase().includes(name) ? formIn(line, name, kind) : [];
    if (found.length > 0) return found;
  }
  return [];
}

/** The first mention of `name` in a line, with its parameters if it is shown as a call. */
export function formIn(line: Line, name: string, kind: Kind | null): Candidate[] {
  const passage = new Passage([line]);
  const tokens = tokenize(line.pre ? line.text : line.text.replace(/<(?=\w)/g, " "));
  const at = tokens.findIndex(
    ({ text, start }) =>
      text.toLowerCase() === name &&
      (COMPOUND_NAME.test(name) || passage.styleAt(start) !== "plain"),
  );
  if (at < 0 || (line.pre && at > 0)) return [];
  if (line.pre) return embedded(passage, tokens, kind);
  const end = tokens[at - 1]?.text === "(" ? closingIndex(tokens, at) : undefined;
  const isCall =
    end !== undefined &&
    tokens.slice(at + 1, end).every(({ start }) => passage.styleAt(start) === "variable");
  return embedded(passage, isCall ? tokens.slice(at - 1, end + 1) : tokens.slice(at, at + 1), kind);
}

/** The first displayed use of `name` that is a pattern and no example. */
function patternOf(
  { page }: Outline,
  lines: readonly Line[],
  name: string,
  kind: Kind,
): Candidate[] | undefined {
  for (const line of lines.filter(({ text }) => text.startsWith(`(${name} `))) {
    const passage = new Passage(wrappedLines(page.lines, line.index));
    const tokens = tokenize(passage.text);
    const form = tokens.slice(0, (closingIndex(tokens, 1) ?? 0) + 1);
    if (form.some((token) => token.kind === "variable" || token.kind === "ellipsis"))
      return embedded(passage, form, kind);
  }
  return undefined;
}
