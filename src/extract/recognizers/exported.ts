import type { Line } from "../../page/page.js";
import type { Token } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { CODE_OPENERS } from "../code-openers.js";
import { matchesIn } from "../matches.js";
import { proseMatching } from "../normative.js";
import {
  KIND_NOUNS,
  kindNamedBy,
  mention,
  type Recognizer,
  seriesFrom,
  seriesUpTo,
} from "./recognizer.js";

const MAX_CLAUSES = 4;
const MAY_EXPORT =
  /export|provide|bound to (?:an? )?(?:unique|distinct)|(?:define|add|introduce|specifie)s? (?:the|an?|two|three|four) /g;
const IS_EXPORTED =
  / (?:is|are|(?:must|shall) be) (?:also |\w+ly )?(?:exported|provided)(?:\.| (?:by|from|as part of) this (?:SRFI|library))| (?:is|are) bound to (?:an? )?(?:unique|distinct)/g;
const OPENS_CLAUSE = new RegExp(`(?:^|[.,] |^In addition |\\b(?:${KIND_NOUNS})s? )$`);
const EXPORTS = new RegExp(
  "\\b(?:(?:[Ii]mplementations?|[Ss]ystems?)(?: \\w+){0,4} (?:must|shall|MUST|SHALL)|[Tt]his (?:SRFI|library|module|proposal)|[Ww]e) " +
    "(?:also )?(?:provide|export|define|add|introduce|specifie)s? " +
    `(?:the|an?|two|three|four) (?:[a-z]+ ){0,2}(?:${KIND_NOUNS})s?(?: object)?[,:]? (?:(?:called|named) )?|\\b(?:library|SRFI)(?: \\([^()]+\\))? exports (?:only |just )?`,
  "g",
);
const GLOSS = /^ (as|for|to) [^.,;]+?(?:,? (?:and\/or|and|or)|,) /;

/** "`a` and `b` are exported", or "this SRFI provides the procedure `a`", with no entry. */
export const exported: Recognizer = {
  name: "exported",
  reason: "is said to be exported",
  find: (outline, defined) =>
    proseMatching(outline, MAY_EXPORT)
      .flatMap((line) => [...subjectsIn(line), ...objectsIn(line)])
      .filter(({ form }) => !defined.has(form.parsed.name.toLowerCase())),
};

function subjectsIn(line: Line): Candidate[] {
  return matchesIn(line.text, IS_EXPORTED)
    .slice(0, MAX_CLAUSES)
    .flatMap(({ index }) => {
      const names = seriesUpTo(line, index);
      const lead = OPENS_CLAUSE.exec(line.text.slice(0, names[0]?.start).slice(-30))?.[0];
      return lead === undefined
        ? []
        : names.flatMap((name) => mention(line, name, kindNamedBy(lead) ?? "value"));
    });
}

/** A series in which a few words may follow each name: "`a` for lists and `b` for vectors". */
function glossedSeries(line: Line, start: number, left = MAX_CLAUSES): Token[] {
  const names = seriesFrom(line, start);
  const end = names.at(-1)?.end;
  const gloss = end !== undefined && left > 0 && GLOSS.exec(line.text.slice(end, end + 80));
  if (!gloss) return names;
  const others = glossedSeries(line, end + gloss[0].length, left - 1);
  const isParallel = line.text.startsWith(` ${gloss[1]} `, others.at(-1)?.end ?? 0);
  return isParallel ? [...names, ...others] : names;
}

function objectsIn(line: Line): Candidate[] {
  return matchesIn(line.text, EXPORTS)
    .slice(0, MAX_CLAUSES)
    .flatMap(({ 0: lead, index }) =>
      glossedSeries(line, index + lead.length).flatMap((name) =>
        mention(line, name, kindNamedBy(lead) ?? (CODE_OPENERS.has(name.text) ? "syntax" : null)),
      ),
    );
}
