// Clues from comparing the names of lines.
import { once } from "../../../model/once.js";
import { namedParameters } from "../../../signature/parameters.js";
import { isEntry } from "../entry-like.js";
import { kinshipWith } from "../kinship.js";
import { COMPOUND_NAME } from "../plausible.js";
import { groupsOf, isNormative, markupOf } from "../shapes.js";
import { passes, type Weighed } from "../weighed.js";
import type { JointClue } from "./clue.js";
import { hasData, hasItalicName } from "./notation.js";
import { resumes } from "./repetition.js";
import { sameStyle } from "./styles.js";

const namesOf = (lines: readonly Weighed[]): Set<string> =>
  new Set(lines.map(({ setting }) => setting.name));

const highest = (rivals: readonly Weighed[]): Weighed =>
  rivals.reduce((a, b) => (b.score > a.score ? b : a));

/** Overloads are listed together, and often only the first has a label. */
export const NEIGHBOUR_CLUES: JointClue[] = [
  {
    reason: "stands next to a signature of its name",
    weight: 5,
    example: "Procedure: `(jar-ref jar k)`<br>«`(jar-ref jar k default)`<br>»`(jar-lid jar)`",
    pick: (all) => neighbours(all, true),
  },
  {
    reason: "stands next to a signature",
    weight: 2,
    example: "Procedure: `(jar-ref jar k)`<br>»`(jar-ref jar k default)`<br>«`(jar-lid jar)`",
    pick: (all) => neighbours(all, false),
  },
];

function neighbours(all: readonly Weighed[], sharesName: boolean): Weighed[] {
  const stacked = all.filter(({ setting }) => setting.run.length > 1);
  if (stacked.every(passes)) return [];
  return groupsOf(stacked, ({ run }) => run).flatMap((run) => {
    if (run.every(passes) || !run.some(passes)) return [];
    const names = namesOf(run.filter(passes));
    return run.filter(
      (each) =>
        !passes(each) && names.has(each.setting.name) === sharesName && !hasData(each.setting),
    );
  });
}

export const kinship: JointClue = {
  reason: "is named like the document's other definitions",
  weight: 2,
  example:
    "Procedure: `(jar-size jar)`\n\nProcedure: `(jar-lid jar)`\n\nBoth work on\n\n" +
    "«`empty-jar`\n\nHolds no items.\n\n»`soft-fruit`",
  pick(all) {
    const open = all.filter((each) => !passes(each) && !each.isDecided && isNormative(each));
    if (open.length === 0) return [];
    const passed = all.filter(passes);
    const taken = namesOf(passed);
    const markups = new Set(passed.map(({ setting }) => markupOf(setting)));
    const isAkin = kinshipWith(taken);
    return open.filter(
      (each) =>
        !taken.has(each.setting.name) &&
        (markups.has(markupOf(each.setting)) ||
          each.setting.candidate.form.parsed.resultText !== null) &&
        isAkin(each.setting.name) &&
        (isEntry(each.setting) || isStyled(each)),
    );
  },
};

/** Names may be listed with no text of their own. */
function isStyled({ setting, reasons }: Weighed): boolean {
  return setting.isBare && reasons.some(({ text }) => text === sameStyle.reason);
}

/** Tables of notation and callbacks have the names that signatures give to their parameters. */
export const parameterName: JointClue = {
  reason: "is the name of a parameter",
  weight: -8,
  example: "Procedure: `(jar-ref jar start-at)`\n\nIt takes:\n\n«`start-at`\n\n»`empty-jar`",
  pick(all) {
    const names = new Set<string>();
    for (const { setting } of all.filter(passes))
      for (const { kind, name } of namedParameters(setting.candidate.form.parsed.parameters))
        if (kind !== "literal") names.add(name.toLowerCase());
    for (const { alternatives } of all[0]?.setting.outline.productions ?? [])
      for (const { kind, text } of alternatives.flat())
        if (kind === "variable") names.add(text.slice(1, -1).toLowerCase());
    return all.filter(({ setting }) => {
      const { name, candidate, isBare, outline } = setting;
      if (!names.has(name) || candidate.label) return false;
      if (
        candidate.form.parsed.parenthesized &&
        COMPOUND_NAME.test(name) &&
        / \p{Ll}+$/u.test(setting.lead)
      )
        return true;
      if (!candidate.form.parsed.parenthesized && !isBare) return !COMPOUND_NAME.test(name);
      return (isBare && !outline.witnesses.listed.has(name)) || hasItalicName(setting);
    });
  },
};

/** What the document's index lists is defined somewhere, most likely by its best candidate. */
export const bestForIndex: JointClue = {
  reason: "is the best candidate for a name in the index",
  weight: 3,
  example: "## Index\n\njar-size\n\n## Jars\n\n```\n«(jar-size jar)\n»(jar-lid jar)\n```",
  pick(all) {
    if (all[0]?.setting.outline.witnesses.listed.size === 0) return [];
    const listed = all.filter(
      ({ setting: { name, outline, part } }) =>
        outline.witnesses.listed.has(name) && part !== "index" && part !== "discussion",
    );
    return groupsOf(listed, ({ name }) => name)
      .map(highest)
      .filter(
        (best) =>
          !passes(best) &&
          best.setting.candidate.proseStart === undefined &&
          /[-:/?!]./.test(best.setting.name),
      );
  },
};

/** A much weaker line with the name of a signature shows it in use. */
export const REPEAT_CLUES: JointClue[] = [
  {
    reason: "repeats, in a table or in code, a name that has a signature",
    weight: -8,
    example:
      "»Procedure: `(jar-size jar)`\n\nCounts.\n\n<table><tr><td>«<code>(jar-size <var>jar</var>)</code> → n<td>Takes no time.</table>",
    pick: (all) => repeats(all, isAside),
  },
  {
    reason: "repeats a name that has a clearer signature",
    weight: -3,
    example: "»Procedure: `(jar-size <jar>)`\n\nCounts them.\n\n«`(jar-size <pot>)`\n\nCounts too.",
    pick: (all) => repeats(all, (each, best) => !isAside(each, best) && isWeaker(each, best)),
  },
  {
    reason: "quotes, in the discussion, a name that the specification defines",
    weight: -8,
    example:
      "<h2>Rationale</h2><dl><dt>«Procedure: (jar-size <var>jar</var>)<dd>Returned a list.</dl>" +
      "<h2>Specification</h2><dl><dt>»Procedure: (jar-size <var>jar</var>)<dd>Returns a number.</dl>",
    pick: (all) =>
      rivalsOf(all)
        .filter((rivals) => rivals.some(isNormative))
        .flatMap((rivals) =>
          rivals.filter((each) => each.setting.part === "discussion" && !resumes(each)),
        ),
  },
];

function isWeaker({ score, setting }: Weighed, best: Weighed): boolean {
  if (best.isDecided || score <= best.score - 4) return true;
  // A heading only names what its first sentence leads into.
  const { before, lead, isBare } = best.setting;
  const isTitle = setting.container === "heading" && setting.isBare && !isBare;
  return isTitle && setting.after === before && lead.endsWith(":");
}

function isAside(each: Weighed, best: Weighed): boolean {
  const { container, candidate } = each.setting;
  if (container === "table") return best.setting.container !== "table";
  const isApart = best.isDecided || !best.setting.candidate.passage.first.pre;
  return isApart && candidate.passage.first.pre !== undefined && isWeaker(each, best);
}

const rivalsOf = once((all: readonly Weighed[]): Weighed[][] =>
  groupsOf(all.filter(passes), ({ name }) => name).filter((rivals) => rivals.length > 1),
);

function repeats(
  all: readonly Weighed[],
  test: (each: Weighed, best: Weighed) => boolean,
): Weighed[] {
  return rivalsOf(all).flatMap((rivals) => {
    const best = rivals.find(({ isDecided }) => isDecided) ?? highest(rivals);
    return rivals.filter(
      (each) =>
        each.setting.run !== best.setting.run && !each.setting.candidate.label && test(each, best),
    );
  });
}
