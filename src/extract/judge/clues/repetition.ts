// A layout that repeats, each time with a new name and its own prose, is how a manual lists its
// entries, even where no line of it would pass alone.
import { isEntry } from "../entry-like.js";
import { kinshipWith } from "../kinship.js";
import { COMPOUND_NAME } from "../plausible.js";
import { groupsOf, isCode, isNormative, markupOf, shapeOf } from "../shapes.js";
import { passes, type Weighed } from "../weighed.js";
import type { JointClue } from "./clue.js";
import { isDescribed } from "./wording.js";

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
