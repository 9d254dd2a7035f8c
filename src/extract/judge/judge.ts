// Weighs each candidate by its own clues, and then by the company that it keeps.
import type { Accepted, Candidate } from "../candidates/candidate.js";
import type { Verdict } from "../extraction.js";
import type { Outline } from "../outline.js";
import { hasClass, isRuledOut, NO_DEF } from "../recognizers/classes.js";
import type { JointClue } from "./clues/clue.js";
import { hasData } from "./clues/notation.js";
import { CLUES, ROUNDS } from "./clues/table.js";
import { isPlausible } from "./plausible.js";
import { type Setting, settingsOf } from "./setting.js";
import { isCode, isNormative } from "./shapes.js";
import { adjust, PASS, passes, type Weighed } from "./weighed.js";

export interface Judgement {
  accepted: Accepted[];
  verdicts: Verdict[];
}

interface Weighing extends Judgement {
  /** The calls that were refused though nothing shows them to be code. */
  doubtful: Candidate[];
}

export function judge(
  outline: Outline,
  candidates: readonly Candidate[],
  markedOnly: boolean,
): Weighing {
  const mayBeRuledOut = outline.page.attributed.some(({ element }) => hasClass(element, NO_DEF));
  const weighed = settingsOf(
    outline,
    candidates.filter((each) => isPlausible(each, outline.page.lines[each.passage.last.index + 1])),
  ).map((setting) => weigh(setting, markedOnly, mayBeRuledOut));
  const isOpen = weighed.some(({ isDecided }) => !isDecided);
  if (isOpen) for (const round of ROUNDS) weighTogether(weighed, round);
  return {
    accepted: weighed.filter(passes).map((each) => accept(each, markedOnly)),
    verdicts: weighed.map(toVerdict),
    doubtful: weighed.filter(isDoubtful).map(({ setting }) => setting.candidate),
  };
}

function weigh(setting: Setting, markedOnly: boolean, mayBeRuledOut: boolean): Weighed {
  const { marks, passage, form } = setting.candidate;
  const decided = (score: number, text: string): Weighed => ({
    setting,
    score,
    reasons: [{ weight: 0, text }],
    isDecided: true,
  });
  if (mayBeRuledOut && isRuledOut(passage.runAt(form.nameToken.start).box))
    return decided(0, "has the class no-def");
  if (marks.size > 0) return decided(PASS, `has the class ${recognizerOf(setting)}`);
  if (markedOnly) return decided(0, "has no class");

  if (isCreditedElsewhere(setting)) return decided(0, "is credited to another SRFI");

  // Most candidates are examples, which no other clue can save.
  if (isPlainExample(setting))
    return decided(0, "is an example, with data in place of parameters or a type");

  const weighed: Weighed = { setting, score: 0, reasons: [], isDecided: false };
  for (const clue of CLUES) if (clue.holds(setting)) adjust(weighed, clue.weight, clue.reason);
  return weighed;
}

/** A heading such as "(srfi 1) (fold f x xs)" cites a form. With a label, it would define one. */
function isCreditedElsewhere({ candidate, container, outline }: Setting): boolean {
  if (container !== "heading" || candidate.label || candidate.isEmbedded) return false;
  const numbers = /^\(srfi [^()]+\)/.exec(candidate.note ?? "")?.[0].match(/\d+/g);
  return outline.srfi !== null && numbers?.includes(String(outline.srfi)) === false;
}

function isPlainExample(setting: Setting): boolean {
  const { hasVariables, container } = setting;
  return !hasVariables && container !== "term" && container !== "heading" && hasData(setting);
}

function weighTogether(weighed: readonly Weighed[], round: readonly JointClue[]): void {
  // A copy, so that what the clues of a round work out from it is not kept for the next.
  const all = [...weighed];
  const picked = round.map((clue) => ({ clue, lines: clue.pick(all) }));
  for (const { clue, lines } of picked)
    for (const line of lines) adjust(line, clue.weight, clue.reason);
}

function isDoubtful(weighed: Weighed): boolean {
  const { setting, isDecided } = weighed;
  if (isDecided || passes(weighed) || !isNormative(weighed)) return false;
  return setting.candidate.form.parsed.parenthesized && !isCode(setting);
}

function accept({ setting, reasons }: Weighed, markedOnly: boolean): Accepted {
  const { candidate } = setting;
  const evidence = {
    recognizer: recognizerOf(setting),
    marked: candidate.marks.size > 0,
    reasons: reasons.filter(({ weight }) => weight >= 0).map(({ text }) => text),
  };
  return {
    candidate: markedOnly ? { ...candidate, forms: [...candidate.marks.keys()] } : candidate,
    evidence,
  };
}

function toVerdict(weighed: Weighed): Verdict {
  const { passage } = weighed.setting.candidate;
  const { reasons } = weighed;
  return { from: passage.offsetAt(0), text: passage.text, taken: passes(weighed), reasons };
}

/** The name of the convention that a signature follows. */
function recognizerOf({ candidate: { marks, label }, container }: Setting): string {
  return marks.values().next().value?.convention ?? (label ? "label" : container);
}
