// Weighs each candidate by its own clues, and then by the company of those marked up like it.
import { classesOf } from "../../page/elements.js";
import type { Page } from "../../page/page.js";
import type { Section } from "../../page/sections.js";
import type { Accepted, Candidate } from "../candidates/candidate.js";
import type { Verdict } from "../extraction.js";
import { isRuledOut } from "../recognizers/classes.js";
import { CLUES, isInTerm } from "./clues.js";
import { isPlausible } from "./plausible.js";
import { type Setting, settingsOf } from "./setting.js";

/** The score at which a candidate is taken. */
const PASS = 4;
/** What a marked candidate lends to those that look like it. */
const MARKED_SCORE = 10;

interface Weighed {
  setting: Setting;
  score: number;
  reasons: string[];
  isDecided: boolean;
}

export interface Judgement {
  accepted: Accepted[];
  verdicts: Verdict[];
}

export function judge(
  page: Page,
  sections: readonly Section[],
  candidates: readonly Candidate[],
  markedOnly: boolean,
): Judgement {
  const weighed = settingsOf(page, sections, candidates.filter(isPlausible)).map((setting) =>
    weigh(setting, markedOnly),
  );
  if (!markedOnly) weighStyles(weighed);

  const judgement: Judgement = { accepted: [], verdicts: [] };
  for (const { setting, score, reasons } of weighed) {
    const { candidate } = setting;
    const taken = score >= PASS;
    judgement.verdicts.push({
      from: candidate.passage.offsetAt(0),
      text: candidate.passage.text,
      taken,
      reasons,
    });
    if (!taken) continue;
    const marked = candidate.marks.size > 0;
    if (markedOnly) candidate.forms = [...candidate.marks.keys()];
    const evidence = {
      recognizer: recognizerOf(setting),
      marked,
      reasons: reasons
        .filter((reason) => !reason.includes("(-"))
        .map((reason) => reason.replace(/ \(\+\d+\)$/, "")),
    };
    judgement.accepted.push({ candidate, evidence });
  }
  return judgement;
}

function weigh(setting: Setting, markedOnly: boolean): Weighed {
  const { marks, passage, form } = setting.candidate;
  const decided = (score: number, reason: string): Weighed => ({
    setting,
    score,
    reasons: [reason],
    isDecided: true,
  });
  if (isRuledOut(passage.runAt(form.nameToken.start).box))
    return decided(0, "has the class no-def");
  const [mark] = marks.values();
  if (mark) return decided(MARKED_SCORE, `has the class ${mark.convention}`);
  if (markedOnly) return decided(0, "has no class");

  const weighed: Weighed = { setting, score: 0, reasons: [], isDecided: false };
  for (const clue of CLUES) if (clue.holds(setting)) adjust(weighed, clue.weight, clue.reason);
  return weighed;
}

function adjust(weighed: Weighed, weight: number, reason: string): void {
  if (weighed.isDecided) return;
  weighed.score += weight;
  weighed.reasons.push(`${reason} (${weight > 0 ? "+" : ""}${weight})`);
}

/** An author repeats one markup for all signatures, and others for examples. */
function weighStyles(all: readonly Weighed[]): void {
  const groups = new Map<string, Weighed[]>();
  for (const weighed of all) {
    if (weighed.setting.part === "discussion" || weighed.setting.part === "index") continue;
    const shape = shapeOf(weighed.setting.candidate);
    const group = groups.get(shape) ?? [];
    groups.set(shape, group);
    group.push(weighed);
  }
  const passes = (group: readonly Weighed[]): number =>
    group.filter(({ score }) => score >= PASS).length;
  const most = Math.max(0, ...[...groups.values()].map(passes));
  for (const group of groups.values()) {
    const passed = passes(group);
    const isHouseStyle = passed >= 2 && passed >= 0.6 * group.length && passed >= 0.1 * most;
    for (const weighed of group) {
      if (isHouseStyle) adjust(weighed, 3, "is marked up like the document's signatures");
      else if (most >= 5 && passed <= most / 4)
        adjust(weighed, -2, "is not marked up like the document's signatures");
    }
  }
}

function shapeOf({ passage, form, label, proseStart }: Candidate): string {
  const { block } = passage.first;
  const tag = block?.element.tagName.replace(/^(?:div|body)$/, "p");
  const parent = block?.parent?.element.tagName.replace(/^(?:div|body|section|html)$/, "");
  const classes = tag === "pre" && block ? classesOf(block.element).join(".") : "";
  const notation = form.parsed.parenthesized
    ? "call"
    : form.parsed.form === "name" && form.parsed.resultText === null
      ? "name"
      : "bare";
  return [
    parent,
    tag,
    classes,
    passage.styleAt(form.nameToken.start),
    notation,
    label !== null,
    proseStart !== undefined,
  ].join(" ");
}

/** The name of the convention that a signature follows. */
function recognizerOf(setting: Setting): string {
  const { marks, label, passage } = setting.candidate;
  const [mark] = marks.values();
  if (mark) return mark.convention;
  if (label) return "label";
  if (isInTerm(setting)) return "term";
  if (passage.first.headingDepth > 0) return "heading";
  if (passage.first.pre) return "preformatted";
  const tag = passage.first.block?.element.tagName;
  return tag === "td" ? "table" : tag === "li" ? "list" : "paragraph";
}
