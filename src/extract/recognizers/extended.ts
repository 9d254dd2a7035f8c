import { linesIn } from "../../page/lines.js";
import type { Line } from "../../page/page.js";
import { plainTitle, sectionAt } from "../../page/sections.js";
import type { Token } from "../../signature/tokens.js";
import { LEADS_EXPANSION } from "../bindings/aside-rules.js";
import type { Candidate } from "../candidates/candidate.js";
import { Passage } from "../candidates/passage.js";
import type { Outline } from "../outline.js";
import { proseMatching } from "../normative.js";
import { matchesIn } from "../matches.js";
import { codeWords, embedded, type Recognizer, seriesFrom, seriesUpTo } from "./recognizer.js";
import { specifiedForm } from "./subject.js";

const STANDARD_FORM =
  /^(?:define(?:-syntax|-values|-record-type|-library)?|(?:case-)?lambda|let(?:rec)?\*?(?:-values|-syntax)?|cond(?:-expand)?|case|do|if|and|or|set!|begin|guard|parameterize|quasiquote|syntax-(?:rules|case))$/;
const MAY_EXTEND = /xtend|xtens|edefi|enerali/g;
const EXTENDS =
  /\b(?:[Ee]xtend(?:s|ing)?|[Aa]n extension (?:to|of)|[Rr]edefines?|[Gg]enerali[sz]es?) (?:(?:the|Scheme's|standard|R\dRS|core|binding|special|forms?|syntax|of) ){0,5}/g;
const IS_EXTENDED =
  /(?: (?:special )?(?:forms?|syntax|macros?))? (?:is|are) (?:extended|redefined|generali[sz]ed)\b/g;
const MAX_CLAUSES = 4;
const MAX_LINES = 12;

/** A standard form that the document extends is one that its library exports anew. */
export const extended: Recognizer = {
  name: "extended",
  reason: "is a standard form that the document extends",
  find(outline, defined) {
    const abstract = outline.sections.find((section) => plainTitle(section) === "abstract");
    const sentences = [
      ...(abstract ? linesIn(outline.page, abstract) : []).filter(
        ({ pre, text }) => !pre && text.search(MAY_EXTEND) >= 0,
      ),
      ...proseMatching(outline, MAY_EXTEND).filter(
        (line) => outline.partAt(line) === "specification",
      ),
    ];
    const said = sentences
      .flatMap((line) => extendedIn(line).map(({ text }) => ({ text, line })))
      .filter(({ text }) => STANDARD_FORM.test(text));
    if (said.length === 0) return [];
    // Such a document gives each form a section.
    const headed = outline.sections
      .filter(
        ({ heading, title }) =>
          outline.partAt(heading) === "specification" && /\bform\b/.test(title),
      )
      .flatMap(({ heading }) => codeWords(heading));
    return (
      [...new Set([...said, ...headed].map(({ text }) => text))]
        .filter((name) => STANDARD_FORM.test(name) && !defined.has(name))
        // Where it defines `lambda*`, that is the extension, and `lambda` stays as it was.
        .filter((name) => !defined.has(`${name}*`))
        .flatMap((name) => {
          const lines = said.filter(({ text }) => text === name).map(({ line }) => line);
          return specifiedForm(outline, name, "syntax").map((form) =>
            statedFrom(outline, lines, form),
          );
        })
    );
  },
};

/**
 * The statement of a form runs from the sentence that extends it, where that is in the section of
 * its pattern, through the code that the pattern is said to stand for.
 */
function statedFrom(
  { page, sections }: Outline,
  said: readonly Line[],
  found: Candidate,
): Candidate {
  const { first, last } = found.passage;
  const start = sectionAt(sections, first.from)?.from ?? 0;
  const sentence = said.find(({ from }) => from > start && from < first.from);
  if (!sentence || first.index - sentence.index > MAX_LINES) return found;
  const [lead, code] = page.lines.slice(last.index + 1, last.index + 3);
  const end = code?.pre && LEADS_EXPANSION.test(lead?.text ?? "") ? code : last;
  const passage = new Passage(page.lines.slice(sentence.index, end.index + 1));
  const shift = page.lines
    .slice(sentence.index, first.index)
    .reduce((sum, { text }) => sum + text.length + 1, 0);
  const tokens = found.form.tokens.map((token) => ({
    ...token,
    start: token.start + shift,
    end: token.end + shift,
  }));
  return embedded(passage, tokens, "syntax")[0] ?? found;
}

function extendedIn(line: Line): Token[] {
  const clauses = (pattern: RegExp): RegExpExecArray[] =>
    matchesIn(line.text, pattern)
      .slice(0, MAX_CLAUSES)
      .filter(
        ({ index }) =>
          !/\b(?:not|could|might|may|can|would|SRFI[ -]\d+)\b[^.]*$/.test(
            line.text.slice(Math.max(index - 60, 0), index),
          ),
      );
  return [
    ...clauses(EXTENDS).flatMap(({ 0: verb, index }) => seriesFrom(line, index + verb.length)),
    ...clauses(IS_EXTENDED).flatMap(({ index }) => seriesUpTo(line, index)),
  ];
}
