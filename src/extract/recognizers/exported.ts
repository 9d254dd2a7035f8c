import { linesMatching } from "../../page/search.js";
import type { Kind } from "../../model/definition.js";
import type { Line } from "../../page/page.js";
import type { Token } from "../../signature/tokens.js";
import type { Candidate } from "../candidates/candidate.js";
import { codeWords, mention, type Recognizer } from "./recognizer.js";

const IS_EXPORTED =
  / (?:is|are) (?:also |\w+ly )?(?:exported|provided)(?:\.| (?:by|from|as part of) this SRFI)/g;
const OPENS_CLAUSE =
  /(?:^|[.,] |\b(?:syntax|keywords?|macros?|procedures?|functions?|variables?) )$/;
const JOINS_NAMES = /^(?:,? and |,? )$/;

/** "`a` and `b` are exported", of names that have no entry. */
export const exported: Recognizer = {
  name: "exported",
  reason: "is said to be exported",
  find: ({ page, isNormative }, defined) =>
    linesMatching(page, /exported|provided/g)
      .filter((line) => !line.pre && isNormative(line))
      .flatMap((line) =>
        [...line.text.matchAll(IS_EXPORTED)]
          .slice(0, 4)
          .flatMap(({ index }) => subjectsAt(line, index)),
      )
      .filter(({ form }) => !defined.has(form.parsed.name)),
};

function subjectsAt(line: Line, verb: number): Candidate[] {
  const names = namesEndingAt(line, verb);
  const lead = line.text.slice(0, names[0]?.start).slice(-30);
  return OPENS_CLAUSE.test(lead)
    ? names.flatMap((name) => mention(line, name, kindNamedBy(lead)))
    : [];
}

function namesEndingAt(line: Line, end: number): Token[] {
  const names: Token[] = [];
  for (const word of codeWords(line)
    .filter(({ start }) => start < end)
    .reverse()) {
    const next = names[0];
    if (next ? !JOINS_NAMES.test(line.text.slice(word.end, next.start)) : word.end !== end) break;
    names.unshift(word);
  }
  return names;
}

function kindNamedBy(lead: string): Kind {
  if (/\b(?:syntax|keywords?|macros?) $/.test(lead)) return "syntax";
  return /\b(?:procedures?|functions?) $/.test(lead) ? "procedure" : "value";
}
