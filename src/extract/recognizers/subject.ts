import type { Kind } from "../../model/definition.js";
import type { Line } from "../../page/page.js";
import { closingIndex } from "../../signature/parse.js";
import { type Token, tokenize } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { Passage } from "../candidates/passage.js";
import { wrappedLines } from "../candidates/scan.js";
import type { Outline } from "../outline.js";
import { codeWords, embedded, mention, type Recognizer } from "./recognizer.js";

const NOUN = "(macro|special form|syntactic form|form|syntax|procedure)s?";
const NOUN_AFTER = new RegExp(`^\\)? (?:and \\S+ )?${NOUN}\\b`);
const NOUN_BEFORE = new RegExp(`\\bnew ${NOUN},? \\(?$`);

/** A short SRFI may specify its one form in prose alone, and name it in its title or abstract. */
export const subject: Recognizer = {
  name: "subject",
  reason: "is what the title or abstract says that the document is about",
  find(outline, defined) {
    if (defined.size > 0) return [];
    const found = new Map<string, Candidate[]>();
    const lines = outline.page.lines.filter(outline.isNormative);
    for (const line of lines.filter(({ pre, headingDepth }) => !pre && !headingDepth)) {
      for (const name of codeWords(line)) {
        const kind = kindNamedAt(line, name);
        if (!kind || found.has(name.text) || !outline.witnesses.announcedCode.has(name.text))
          continue;
        found.set(
          name.text,
          patternOf(outline, lines, name.text, kind) ?? mention(line, name, kind),
        );
      }
    }
    return [...found.values()].flat();
  },
};

function kindNamedAt({ text }: Line, { start, end }: Token): Kind | undefined {
  const match =
    NOUN_AFTER.exec(text.slice(end, end + 60)) ??
    NOUN_BEFORE.exec(text.slice(Math.max(start - 30, 0), start));
  return match ? (match[1] === "procedure" ? "procedure" : "syntax") : undefined;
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
