// Clues that come from comparing candidates: the clear cases teach how to read the doubtful ones.
import { groupBy } from "../../model/group-by.js";
import { classesOf } from "../../page/elements.js";
import { namedParameters } from "../../signature/parameters.js";
import * as is from "./facts.js";
import type { Setting } from "./setting.js";
import { adjust, passes, type Weighed } from "./weighed.js";

/** The share of a shape's lines that must pass for it to be one of the document's styles. */
const STYLE_SHARE = 0.6;
/** With this many signatures in one style, another markup speaks against a line. */
const ESTABLISHED = 5;
/** Each is compared with every signature. */
const MAX_SCHEMAS = 32;

/** In order: each sees the scores that those before it left. */
export const JOINT_CLUES = [
  weighStyles,
  weighNeighbours,
  weighParameterNames,
  weighUndefinedNames,
  weighSubjects,
  weighRepeats,
  weighSchemas,
];

/** Within a document, signatures tend to share their tags, and examples have others. */
function weighStyles(all: readonly Weighed[]): void {
  const normative = all.filter(
    ({ setting: { part } }) => part === "specification" || part === "unknown",
  );
  const groups = groupsOf(normative, ({ setting }) => shapeOf(setting));
  const passed = (group: readonly Weighed[]): number => group.filter(passes).length;
  const most = groups.reduce((count, group) => Math.max(count, passed(group)), 0);
  const isStyle = (group: readonly Weighed[]): boolean =>
    passed(group) >= Math.max(2, STYLE_SHARE * group.length, most / 10);
  const styles = new Set(groups.filter(isStyle));
  const markups = new Set([...styles].map(([first]) => markupOf((first as Weighed).setting)));
  const byClass = normative.filter((each) => each.isDecided && passes(each)).length;
  const penalty = byClass >= Math.max(ESTABLISHED, 0.8 * passed(normative)) ? -4 : -2;

  for (const group of groups) {
    const isForeign = most >= ESTABLISHED && passed(group) <= most / 4;
    for (const weighed of group) {
      const { setting } = weighed;
      if (styles.has(group)) adjust(weighed, 3, "is marked up like the document's signatures");
      else if (
        markups.has(markupOf(setting)) &&
        !setting.candidate.passage.first.pre &&
        !is.inTable(setting)
      ) {
        adjust(weighed, 2, "is marked up much like the document's signatures");
      } else if (isForeign)
        adjust(weighed, penalty, "is marked up unlike the document's signatures");
    }
    // A likeness to the main style can make a second one, such as that of constants.
    for (const weighed of !styles.has(group) && isStyle(group) ? group : []) {
      if (!passes(weighed)) adjust(weighed, 2, "is marked up like others that are taken");
    }
  }
}

/** Overloads are listed together, and often only the first has a label. */
function weighNeighbours(all: readonly Weighed[]): void {
  for (const run of groupsOf(all, ({ setting }) => setting.run)) {
    const names = new Set(run.filter(passes).map(({ setting }) => setting.name));
    if (names.size === 0) continue;
    for (const weighed of run) {
      const { setting } = weighed;
      if (passes(weighed) || is.withData(setting)) continue;
      if (names.has(setting.name)) adjust(weighed, 5, "stands next to a signature of its name");
      else adjust(weighed, 2, "stands next to a signature");
    }
  }
}

/** Tables of notation and callbacks have the names that signatures give to their parameters. */
function weighParameterNames(all: readonly Weighed[]): void {
  const parameters = all
    .filter(passes)
    .flatMap(({ setting }) => namedParameters(setting.candidate.form.parsed.parameters));
  const names = new Set(
    parameters.flatMap(({ kind, name }) => (kind === "literal" ? [] : name.toLowerCase())),
  );
  for (const weighed of all) {
    const { setting } = weighed;
    if (!names.has(setting.name) || setting.candidate.label) continue;
    const isUnlisted = is.bareName(setting) && !setting.witnesses.listed.has(setting.name);
    if (isUnlisted || is.italicName(setting)) adjust(weighed, -8, "is the name of a parameter");
  }
}

/** What the document's index lists is defined somewhere, most likely by its best candidate. */
function weighUndefinedNames(all: readonly Weighed[]): void {
  const listed = all.filter(
    ({ setting: { name, witnesses, part } }) =>
      witnesses.listed.has(name) && part !== "index" && part !== "discussion",
  );
  for (const rivals of groupsOf(listed, ({ setting }) => setting.name)) {
    const best = highest(rivals);
    if (!passes(best) && /[-:/?!]./.test(best.setting.name))
      adjust(best, 3, "is the best candidate for a name in the index");
  }
}

/** "`(name x)` returns …" defines a name that nothing else does. */
function weighSubjects(all: readonly Weighed[]): void {
  const taken = new Set(all.filter(passes).map(({ setting }) => setting.name));
  for (const weighed of all) {
    const { name, candidate, hasVariables } = weighed.setting;
    const { passage, proseStart } = candidate;
    if (
      weighed.setting.part !== "specification" ||
      !hasVariables ||
      proseStart === undefined ||
      taken.has(name) ||
      passage.first.opensWith !== "block"
    )
      continue;
    if (/^(?:returns|creates|constructs) /.test(passage.text.slice(proseStart, proseStart + 12))) {
      adjust(weighed, 7, "opens the only sentence that says what it returns");
    }
  }
}

/** A much weaker line with the name of a signature shows it in use. */
function weighRepeats(all: readonly Weighed[]): void {
  for (const rivals of groupsOf(all.filter(passes), ({ setting }) => setting.name)) {
    const best = rivals.find(({ isDecided }) => isDecided) ?? highest(rivals);
    for (const weighed of rivals) {
      const { setting } = weighed;
      if (setting.run === best.setting.run || setting.candidate.label) continue;
      const reason = "repeats a name that has a clearer signature";
      const isAside = is.inTable(setting)
        ? !is.inTable(best.setting)
        : best.isDecided && !!setting.candidate.passage.first.pre;
      if (isAside) adjust(weighed, -8, reason);
      else if (weighed.score <= best.score - 4) adjust(weighed, -3, reason);
    }
  }
}

function highest(rivals: readonly Weighed[]): Weighed {
  return rivals.reduce((a, b) => (b.score > a.score ? b : a));
}

/** `on-<var>event</var>` only sums up `on-start` and `on-end`, where those have signatures. */
function weighSchemas(all: readonly Weighed[]): void {
  const taken = all.filter(passes);
  for (const weighed of taken
    .filter(({ setting }) => is.endsInVariable(setting))
    .slice(0, MAX_SCHEMAS)) {
    const { passage, form } = weighed.setting.candidate;
    let end = form.nameToken.start;
    while (passage.styleAt(end) !== "variable") end++;
    const stem = passage.text.slice(form.nameToken.start, end);
    const instances = taken.filter(
      ({ setting }) => setting.name.startsWith(stem) && !is.endsInVariable(setting),
    );
    if (instances.length >= 2)
      adjust(weighed, -12, "stands for names that have their own signatures");
  }
}

function groupsOf(all: readonly Weighed[], keyOf: (weighed: Weighed) => unknown): Weighed[][] {
  return [...groupBy(all, keyOf).values()];
}

/** The elements around a line, and the style of its name. */
function markupOf({ candidate: { passage, form, proseStart } }: Setting): string {
  const { block } = passage.first;
  const tag = block?.element.tagName.replace(/^(?:div|body)$/, "p");
  const parent = block?.parent?.element.tagName.replace(/^(?:div|body|section|html)$/, "");
  const classes = block && tag === "pre" ? classesOf(block.element).join(".") : "";
  // By its parenthesis where it has one, since a tag is easily closed a word too early.
  const style = passage.styleAt((form.tokens[0] ?? form.nameToken).start);
  return [parent, tag, classes, style, proseStart !== undefined].join(" ");
}

/** Its markup and its notation. */
function shapeOf(setting: Setting): string {
  const { form, label, passage } = setting.candidate;
  const notation = form.parsed.parenthesized ? "call" : is.bareName(setting) ? "name" : "bare";
  const isSchematic = passage.first.pre !== undefined && is.withVariables(setting);
  return [markupOf(setting), notation, label !== null, isSchematic].join(" ");
}
