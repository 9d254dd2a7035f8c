// A layout that repeats, each time with a new name and its own prose, is how a manual lists its
// entries, even where no line of it would pass alone.
import { kinshipWith } from "../kinship.js";
import { COMPOUND_NAME } from "../plausible.js";
import { DESCRIBING_OPENER, DESCRIBING_VERB, isSentence } from "../prose.js";
import { groupsOf, isCode, isNormative, markupOf, shapeOf } from "../shapes.js";
import type { Setting } from "../setting.js";
import { passes, type Weighed } from "../weighed.js";
import type { JointClue } from "./clue.js";
import { namesLibrary } from "./mentions.js";
import { mayBeWords, startsWithVariable } from "./notation.js";
import { isLink } from "./place.js";
import {
  isDescribed,
  isIntroducedAsForm,
  isListedAsOther,
  isSubjectOfSentence,
} from "./wording.js";

/** The share of a layout's lines that must read as entries. */
const ENTRY_SHARE = 0.6;
/** A layout with far fewer entries than the document has signatures lists something else. */
const MINOR_SHARE = 0.5;

export const resumption: JointClue = {
  reason: "has the layout of an entry, though its heading is for other things",
  weight: 7,
  example:
    "## Jars\n\n`(jar-size jar)`\n\nCounts items.\n\n### Example\n\n```\n»(jar-size jam)\n```\n\n" +
    "«`(jar-lid jar)`\n\nReturns the lid.",
  pick(all) {
    const inAsides = all.filter(
      ({ setting }) =>
        setting.part === "discussion" &&
        setting.outline.isAside(setting.candidate.passage.first) &&
        !setting.lead.endsWith(":") &&
        isEntry(setting),
    );
    if (inAsides.length === 0) return [];
    const own = all.filter((each) => isNormative(each) && (passes(each) || isEntry(each.setting)));
    // Where there are no others, those with a description show the layout.
    const models =
      own.length > 0
        ? own
        : inAsides.filter(
            ({ setting }) => isDescribed(setting) && !setting.candidate.passage.first.pre,
          );
    const markups = new Set(models.map(({ setting }) => markupOf(setting)));
    const names = new Set(own.map(({ setting }) => setting.name));
    return inAsides.filter(
      ({ setting }) => markups.has(markupOf(setting)) && !names.has(setting.name),
    );
  },
};

export const repetition: JointClue = {
  reason: "repeats a layout, each time with a new name and its own text",
  weight: 5,
  example:
    "- «`(jar-fill jar x)`: Put it in.\n- `(jar-empty jar)`: Take all out.\n\n" +
    "»`(jar-lid jar)`",
  pick(all) {
    const taken = new Set(all.filter(passes).map(({ setting }) => setting.name));
    const inPlay = all.filter(
      (each) => (isNormative(each) || resumes(each)) && !isCode(each.setting),
    );
    const calls = new Set(
      inPlay
        .filter((each) => passes(each) && !each.setting.isBare)
        .map(({ setting }) => setting.name),
    );
    const isAkin = kinshipWith(calls);
    return groupsOf(inPlay, shapeOf).flatMap((group) => {
      if (group.length < 2 || group.every(passes)) return [];
      // Among calls, a bare name has to be named like them to be a constant.
      const entries = group.filter(
        ({ setting }) =>
          isEntry(setting) && (!setting.isBare || calls.size < 2 || isAkin(setting.name)),
      );
      const names = new Set(entries.map(({ setting }) => setting.name));
      const texts = new Set(
        entries.map(({ setting }) => (setting.hasOwnText ? setting : setting.run)),
      );
      const own = new Set(group.filter(passes).map(({ setting }) => setting.name));
      const fresh = [...names].filter((name) => own.has(name) || !taken.has(name));
      const isLayout =
        Math.min(fresh.length, texts.size) >= fewest(group) &&
        entries.length >= ENTRY_SHARE * group.length &&
        fresh.length >= MINOR_SHARE * (taken.size - own.size) &&
        fresh.length >= ENTRY_SHARE * texts.size;
      return isLayout ? entries.filter((each) => !passes(each)) : [];
    });
  },
};

/** A short proposal has too few lines to repeat anything. */
export const lastResort: JointClue = {
  reason: "is the nearest thing to a signature that the document has",
  weight: 2,
  example: "«`(jar-size jar)`\n\nHow many there are.\n\n```\n»(length items)\n```",
  pick: (all) =>
    all.some(passes)
      ? []
      : all.filter(
          (each) =>
            isNormative(each) &&
            each.setting.candidate.form.parsed.parameters.length > 0 &&
            COMPOUND_NAME.test(each.setting.name) &&
            isEntry(each.setting),
        ),
};

export function resumes({ reasons }: Weighed): boolean {
  return reasons.some(({ text }) => text === resumption.reason);
}

/** Lists of parameters, options and types repeat bare names too. */
function fewest([first]: readonly Weighed[]): number {
  return first?.setting.candidate.form.parsed.parenthesized ? 2 : 3;
}

/** Whether nothing shows a line to be anything but a signature with its text. */
export function isEntry(setting: Setting): boolean {
  const { prose, candidate } = setting;
  const hasText = setting.hasOwnText || /^[^(]\S* \S|^\p{Lu}\p{Ll}/u.test(prose);
  return (
    hasText &&
    (candidate.form.parsed.parenthesized || isNamedEntry(setting)) &&
    !isInSentence(setting) &&
    !isCode(setting) &&
    !startsWithVariable(setting) &&
    !isLink(setting) &&
    !isListedAsOther(setting) &&
    !namesLibrary(setting)
  );
}

/** Without parentheses, it takes a name of several words, and in a table the first cell. */
function isNamedEntry(setting: Setting): boolean {
  const { name, container, candidate, before, prose } = setting;
  const row = candidate.passage.first.block?.parent;
  const isName =
    COMPOUND_NAME.test(name) || (candidate.form.parsed.resultText !== null && !mayBeWords(setting));
  if (container === "preformatted" && !candidate.form.parsed.resultText && !isSentence(prose))
    return false;
  if (container !== "table") return isName;
  return (
    isName &&
    before?.block?.parent !== row &&
    (prose.includes(".") ||
      candidate.passage.styleAt(0) === "code" ||
      DESCRIBING_OPENER.test(prose))
  );
}

/** "`(name x)` returns …" is as good as a description. */
function isInSentence(setting: Setting): boolean {
  const { prose, lead, container, isBare } = setting;
  if (isSubjectOfSentence(setting)) return isBare || !DESCRIBING_VERB.test(prose);
  if (container === "preformatted" && lead.endsWith(":") && !setting.hasVariables)
    return !isIntroducedAsForm(setting);
  const isDisplayed = container === "paragraph" || container === "preformatted";
  return isDisplayed && / .*[\p{Ll},]$/u.test(lead) && /^\p{Ll}/u.test(prose);
}
