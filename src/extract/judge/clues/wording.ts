// Clues in the words around a line.
import { namedParameters } from "../../../signature/parameters.js";
import { CODE_OPENERS } from "../../code-openers.js";
import { DESCRIBING_OPENER, DESCRIBING_VERB, hasWord, isProse, isSentence } from "../prose.js";
import type { Setting } from "../setting.js";
import { areSaidToBeBound, namesOtherThings, topicOf } from "../topic.js";
import type { Clue } from "./clue.js";

const CLAUSE_OPENER =
  /^(?:is|are|and|which|would|will|can|returns|should|evaluates|expands|or|to|in|with|since|takes|where)\b/;
const EXAMPLE_LEAD =
  /\b(?:examples?|e\.g\.|for instance|equivalent to|same as|expands (?:in)?to|thus|with signature|be written)\b[^.]{0,90}$|\bsuch that:?$/i;
/** What such a sentence leads into is only supposed. */
const SUPPOSES = /(?:^|\. )(?:Let \S+(?: \S+)? be|Suppose|Assume) [^.]*:$/;
const OTHER_STANDARD =
  /(?:^|\. )(?:R\dRS\S*|Common Lisp|SRFI[ -](\d+)) (?:already |also )?(?:provides|defines|specifies|has) [^.]*:$/;
const FORM_LEAD = /\b(?:forms?|syntax(?:es)?|usage|synopsis|following way)(?: is| are)?:?$/i;
const LIST_LEAD =
  /\bfollowing (?:[\w-]+[ -]){0,3}(?:procedures?|functions?|macros?|forms)\b[^.]*:$|^The following are (?:[\w-]+[ -]){0,2}(?:procedures|functions|macros|forms)\./;
const KIND_NOUN = /\b(?:procedure|function|macro|form|syntax)\b/;

export const WORDING_CLUES: Clue[] = [
  {
    reason: "is followed by its description",
    weight: 2,
    example: "«`(jar-size jar)`\n\nCounts the items.\n\n»`(jar-lid jar)`\n\nWe go on now.",
    holds: isDescribed,
  },
  {
    reason: "is followed by a sentence",
    weight: 1,
    example: "«`(jar-lid jar)`\n\nWe go on now.\n\n»`(jar-size jar)`",
    holds: (setting) => isSentence(setting.prose) && !isDescribed(setting),
  },
  {
    reason: "is introduced as a form",
    weight: 2,
    example: "It has the form\n\n«`(with-jar <jar>)`\n\nIt is short for\n\n»`(call-with <jar>)`",
    holds: isIntroducedAsForm,
  },
  {
    reason: "completes the sentence before it",
    weight: -2,
    example: "Then it calls\n\n«`(jar-close jar)`\n\nThat is all.\n\n»`(jar-open jar)`",
    holds: (setting) =>
      !setting.candidate.label &&
      setting.container !== "term" &&
      setting.container !== "table" &&
      setting.container !== "heading" &&
      /[\p{Ll},]$/u.test(setting.lead.slice(-2)) &&
      setting.lead.includes(" ") &&
      !isIntroducedAsForm(setting),
  },
  {
    reason: "leads into the middle of a sentence",
    weight: -2,
    example: "Note:\n\n«`(jar-close jar)`\n\nis slow.\n\n»`(jar-open jar)`\n\nOpens it.",
    holds: (setting) =>
      setting.candidate.proseStart === undefined &&
      CLAUSE_OPENER.test(setting.prose) &&
      !/(?:^|\.)$/.test(setting.lead) &&
      !isIntroducedAsForm(setting),
  },
  {
    reason: "is introduced as an example",
    weight: -5,
    example: "For example:\n\n«`(jar-size jam)`\n\nThat is all.\n\n»`(jar-lid jar)`",
    holds: isIntroducedAsExample,
  },
  {
    reason: "is introduced as another standard's",
    weight: -3,
    example: "R7RS has one:\n\n«`(jar-size jar)`\n\nWe add one:\n\n»`(jar-lid jar)`",
    holds({ before, lead, outline }) {
      const said = before && lead.endsWith(":") && OTHER_STANDARD.exec(before.text.slice(-240));
      return !!said && Number(said[1]) !== outline.srfi;
    },
  },
  {
    reason: "is in a list of options, fields or the like",
    weight: -6,
    example: "The options are:\n\n- «`max-size`\n\nThe constants are:\n\n- »`empty-jar`",
    holds: isListedAsOther,
  },
  {
    reason: "is part of a sentence",
    weight: -4,
    example: "«`(jar-size jar)` is slow.\n\n»`(jar-lid jar)`: The lid.",
    holds: isSubjectOfSentence,
  },
];

export function isDescribed(setting: Setting): boolean {
  const { prose, name, candidate, container, after, isBare } = setting;
  if (DESCRIBING_OPENER.test(prose)) return true;
  if (candidate.proseStart !== undefined && DESCRIBING_VERB.test(prose)) return true;
  const isInRow =
    container === "table" && after?.block?.parent === candidate.passage.first.block?.parent;
  if (
    isBare &&
    container !== "heading" &&
    (isSentence(prose) || (isInRow && /^\p{Lu}\p{Ll}/u.test(prose)))
  )
    return true;
  if (isCall(prose)) return false;
  const lower = prose.toLowerCase();
  return (
    hasWord(lower, name) ||
    parameterNames(setting).some((each) => each.length > 2 && hasWord(lower, each))
  );
}

function isCall(prose: string): boolean {
  return /^\(.*\)\.?$/.test(prose) && !/ [a-z]+ \S+ [a-z]+\.$/.test(prose);
}

function parameterNames({ candidate }: Setting): string[] {
  return namedParameters(candidate.form.parsed.parameters).map(({ name }) => name.toLowerCase());
}

export function isIntroducedAsForm(setting: Setting): boolean {
  const { before, lead, name, hasVariables, hasRepetition } = setting;
  if (!before || !isProse(before) || isIntroducedAsExample(setting)) return false;
  if (before.text.includes("following") && LIST_LEAD.test(before.text.slice(-400))) return true;
  if (hasVariables && FORM_LEAD.test(lead.slice(-30))) return true;
  // "… with the `name` procedure:", "… is defined with".
  if (hasRepetition && /\b(?:defined|created|declared) (?:with|by|using):?$/.test(lead))
    return true;
  if (!lead.endsWith(":")) return false;
  const clause = lead.slice(-60).split(/[.,]/).at(-1) ?? "";
  return !CODE_OPENERS.has(name) && KIND_NOUN.test(clause) && hasWord(clause.toLowerCase(), name);
}

export function isListedAsOther({ isBare, candidate, outline }: Setting): boolean {
  const line = candidate.passage.first;
  return isBare && namesOtherThings(topicOf(outline, line)) && !areSaidToBeBound(outline, line);
}

export function isIntroducedAsExample({ before, candidate }: Setting): boolean {
  if (candidate.label || !before) return false;
  // Only "e.g." ends such a lead with a full stop.
  const { text } = before;
  if (text.endsWith(":") && SUPPOSES.test(text.slice(-240))) return true;
  return (
    (!text.endsWith(".") || /e\.g\.$/i.test(text.slice(-4))) && EXAMPLE_LEAD.test(text.slice(-120))
  );
}

export function isSubjectOfSentence({ candidate }: Setting): boolean {
  const { passage, proseStart } = candidate;
  if (proseStart === undefined) return false;
  const opensWithCode = passage.styleAt(proseStart) !== "plain" && !passage.first.pre;
  const rest = passage.text.slice(proseStart, proseStart + 3);
  return !/^(?:[:.]\s|[—–-]|\p{Lu})/u.test(rest) && !(opensWithCode && /^\p{L}/u.test(rest));
}
