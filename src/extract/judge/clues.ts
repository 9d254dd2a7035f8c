// What tells a signature from an example, sample code or another system's API, and how strongly.
import { closest } from "../../page/elements.js";
import { type Line, Style } from "../../page/page.js";
import { namedParameters } from "../../signature/parameters.js";
import type { Token } from "../../signature/tokens.js";
import type { Setting } from "./setting.js";
import { isInPageLink } from "./witnesses.js";

export interface Clue {
  weight: number;
  reason: string;
  holds(setting: Setting): boolean;
}

/** Forms that open sample code far more often than an SRFI redefines them. */
const CODE_OPENERS = new Set(
  (
    "define define-syntax define-record-type define-values define-library library import export " +
    "lambda let let* letrec letrec* let-values let*-values let-syntax begin if cond case do set! " +
    "and or not quote values apply display syntax-rules syntax-case srfi scheme rnrs"
  ).split(" "),
);

const DESCRIBING_OPENER =
  /^(?:\[.{0,20}\] )?(?:(?:This|These|The|Each) (?:\S+ ){0,3}(?:procedures?|functions?|macros?|forms?|syntax|predicates?|returns?)\b|(?:Returns?|Creates?|Constructs?|Like|Same as|Equivalent to|It is an error|Syntax:|Semantics:|[A-Z][a-z]+(?<!Thi|Thu|Example|Note|Thing)s) )/;

const tagOf = ({ candidate }: Setting): string | undefined =>
  candidate.passage.first.block?.element.tagName;
const tokensOf = ({ candidate }: Setting): Token[] => candidate.form.tokens;
const isProse = (line: Line | undefined): line is Line =>
  line !== undefined &&
  line.headingDepth === 0 &&
  (!line.pre || /^[A-Z].* [a-z]+ [a-z]+/.test(line.text));

export function isInTerm({ candidate }: Setting): boolean {
  const item = closest(
    candidate.passage.first.block,
    ({ tagName }) => tagName === "dt" || tagName === "dd",
  );
  return item?.element.tagName === "dt";
}

function hasVariables(setting: Setting): boolean {
  const { styleAt } = setting.candidate.passage;
  return tokensOf(setting).some(
    ({ kind, start }) => kind === "variable" || (kind === "word" && styleAt(start) === "variable"),
  );
}

function hasRepetition(setting: Setting): boolean {
  return tokensOf(setting).some(({ kind, text }) => kind === "ellipsis" || text === "[");
}

/** The prose that would be its description. */
function proseAfter({ candidate, after }: Setting): string {
  const { passage, proseStart } = candidate;
  if (proseStart !== undefined) return passage.text.slice(proseStart).replace(/^[:—–-]+\s*/, "");
  return isProse(after) ? after.text : "";
}

function isDescribed(setting: Setting): boolean {
  const prose = proseAfter(setting).slice(0, 400);
  if (DESCRIBING_OPENER.test(prose)) return true;
  const words = new Set(prose.toLowerCase().split(/[\s(),.;'<>⟨⟩〈〉]+/));
  const parameters = namedParameters(setting.candidate.form.parsed.parameters);
  return (
    words.has(setting.name) ||
    parameters.some(({ name }) => name.length > 2 && words.has(name.toLowerCase()))
  );
}

function sharesBlockWithCode({ candidate, before, after }: Setting): boolean {
  const { pre } = candidate.passage.first;
  const isCode = (line: Line | undefined): boolean =>
    line?.pre === pre && /^[(;)'#]|^=>|^⇒/.test(line?.text ?? "");
  return pre !== undefined && (isCode(before) || isCode(after));
}

function isExample(setting: Setting): boolean {
  const { parsed } = setting.candidate.form;
  if (/^(?:#|'|"|[-+]?\.?\d|\((?!values))/.test(parsed.resultText ?? "") && !hasVariables(setting))
    return true;
  return (
    tokensOf(setting).some(({ kind }) => kind === "datum") &&
    !(hasVariables(setting) && hasRepetition(setting))
  );
}

export const CLUES: Clue[] = [
  { weight: 6, reason: "has a kind label", holds: ({ candidate }) => candidate.label !== null },
  { weight: 3, reason: "is the term of a definition list", holds: isInTerm },
  {
    weight: 3,
    reason: "is a heading",
    holds: ({ candidate }) => candidate.passage.first.headingDepth > 0,
  },
  { weight: 2, reason: "sets its variables apart", holds: hasVariables },
  { weight: 1, reason: "has optional or repeated parts", holds: hasRepetition },
  {
    weight: 2,
    reason: "names its result",
    holds: ({ candidate }) => /^[[*@\p{L}]/u.test(candidate.form.parsed.resultText ?? ""),
  },
  { weight: 2, reason: "is followed by its description", holds: isDescribed },
  {
    weight: 2,
    reason: "stands under a heading that names it",
    holds: ({ before, name }) =>
      !!before?.headingDepth &&
      before.text
        .toLowerCase()
        .split(/[\s,]+/)
        .includes(name),
  },
  {
    weight: 2,
    reason: "is in the document's index",
    holds: ({ name, witnesses }) => witnesses.listed.has(name),
  },
  {
    weight: 1,
    reason: "has an anchor of its name",
    holds: ({ name, witnesses }) => witnesses.anchors.has(name),
  },
  {
    weight: 1,
    reason: "is named in the title or abstract",
    holds: ({ name, witnesses }) => witnesses.announced.has(name),
  },
  { weight: 1, reason: "is in the specification", holds: ({ part }) => part === "specification" },
  {
    weight: 1,
    reason: "is code that stands alone in running text",
    holds: (setting) =>
      /^(?:p|div|body)$/.test(tagOf(setting) ?? "") &&
      setting.candidate.proseStart === undefined &&
      (setting.candidate.passage.runAt(setting.candidate.form.nameToken.start).style &
        (Style.code | Style.bold)) !==
        0,
  },

  { weight: -7, reason: "has data where a signature has parameters or a type", holds: isExample },
  {
    weight: -3,
    reason: "nests calls, as code does",
    holds: (setting) =>
      setting.candidate.form.parsed.parameters.some(({ kind }) => kind === "list") &&
      !hasVariables(setting) &&
      !hasRepetition(setting),
  },
  {
    weight: -3,
    reason: "opens as sample code does",
    holds: ({ name, candidate }) => CODE_OPENERS.has(name) && !candidate.label,
  },
  { weight: -4, reason: "is part of a block of code", holds: sharesBlockWithCode },
  {
    weight: -4,
    reason: "is part of a sentence",
    holds: ({ candidate: { passage, proseStart } }) =>
      proseStart !== undefined && !/^(?:[:—–-]|[A-Z])/.test(passage.text.slice(proseStart)),
  },
  {
    weight: -2,
    reason: "completes the sentence before it",
    holds: ({ before, candidate }) =>
      isProse(before) &&
      /(?:\p{Ll}|,)$/u.test(before.text) &&
      before.text.includes(" ") &&
      !candidate.label,
  },
  {
    weight: -3,
    reason: "is introduced as an example",
    holds: ({ before }) =>
      before !== undefined &&
      /\b(?:examples?|e\.g\.|for instance|equivalent to|same as)\b[^.]{0,60}$/i.test(
        before.text.slice(-90),
      ),
  },
  {
    weight: -2,
    reason: "leads into the middle of a sentence",
    holds: (setting) =>
      /^(?:where|is|are|and|which|would|will|can|returns|should|evaluates|expands|or|to|in|with)\b/.test(
        proseAfter(setting),
      ) && setting.candidate.proseStart === undefined,
  },
  {
    weight: -3,
    reason: "stands inside a description",
    holds: (setting) =>
      !isInTerm(setting) &&
      !setting.candidate.label &&
      closest(
        setting.candidate.passage.first.block,
        ({ tagName }) => tagName === "dd" || tagName === "blockquote",
      ) !== undefined,
  },
  {
    weight: -2,
    reason: "stands in a table",
    holds: (setting) => tagOf(setting) === "td" || tagOf(setting) === "th",
  },
  {
    weight: -2,
    reason: "is a bare name",
    holds: ({ candidate }) =>
      candidate.form.parsed.form === "name" &&
      !candidate.label &&
      candidate.form.parsed.resultText === null,
  },
  {
    weight: -6,
    reason: "is outside the specification",
    holds: ({ part }) => part === "discussion",
  },
  { weight: -8, reason: "is in an index", holds: ({ part }) => part === "index" },
  {
    weight: -8,
    reason: "links to another place",
    holds: ({ candidate }) =>
      isInPageLink(candidate.passage.runAt(candidate.form.nameToken.start)) &&
      !candidate.passage.first.headingDepth,
  },
  {
    weight: -20,
    reason: "is the name of a library",
    holds: ({ candidate }) =>
      /^\((?:srfi [:\d]|(?:scheme|rnrs) [a-z-]+[ )])/.test(candidate.form.parsed.text),
  },
];
