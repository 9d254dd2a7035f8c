// The lines that pass show the document's style, which vouches for others or speaks against them.
import { once } from "../../../model/once.js";
import { isEntry } from "../entry-like.js";
import { groupsOf, isNormative, markupOf, shapeOf } from "../shapes.js";
import { passes, type Weighed } from "../weighed.js";
import type { JointClue } from "./clue.js";
import { resumes } from "./repetition.js";

/** The share of a shape's lines that must pass for it to be one of the document's styles. */
const STYLE_SHARE = 0.6;
/** With this many signatures in one style, another markup speaks against a line. */
const ESTABLISHED = 5;

const LIKENESSES = ["same", "similar", "foreign", "unknown"] as const;
type Likeness = (typeof LIKENESSES)[number];

const signatures = (count: number): string =>
  Array.from(
    { length: count },
    (_, index) => `<p><code>(jar-${index} <var>jar</var>)</code><p>Returns it.`,
  ).join("");

const withLikeness = (all: readonly Weighed[], likeness: Likeness): Weighed[] =>
  likenessesOf(all).get(likeness) ?? [];

export const sameStyle: JointClue = {
  reason: "is marked up like the document's signatures",
  weight: 3,
  example: `${signatures(2)}<p>«<code>(jar-lid)</code><pre>»(jar-top)</pre>`,
  pick: (all) => withLikeness(all, "same"),
};

export const STYLE_CLUES: JointClue[] = [
  sameStyle,
  {
    reason: "is marked up much like the document's signatures",
    weight: 2,
    example: `${signatures(2)}<p>«<code>empty-jar</code><pre>»full-jar</pre>`,
    pick: (all) => withLikeness(all, "similar"),
  },
  {
    reason: "is marked up unlike the document's signatures",
    weight: -2,
    example: `${signatures(5)}<p>»<code>(jar-lid)</code><pre>«(jar-top)</pre>`,
    pick: (all) => withLikeness(all, "foreign"),
  },
];

const countPassed = (group: readonly Weighed[]): number => group.filter(passes).length;

function stylesOf(all: readonly Weighed[]): {
  groups: Weighed[][];
  styles: Set<Weighed[]>;
  most: number;
} {
  const groups = groupsOf(
    all.filter((each) => isNormative(each) || resumes(each)),
    shapeOf,
  );
  const most = groups.reduce((count, group) => Math.max(count, countPassed(group)), 0);
  const styles = groups.filter(
    (group) => countPassed(group) >= Math.max(2, STYLE_SHARE * group.length, most / 10),
  );
  return { groups, styles: new Set(styles), most };
}

const likenessesOf = once((all: readonly Weighed[]): Map<Likeness, Weighed[]> => {
  const { groups, styles, most } = stylesOf(all);
  const markups = new Set([...styles].map(([first]) => markupOf((first as Weighed).setting)));
  const likenessOf = ({ setting }: Weighed, group: Weighed[], isForeign: boolean): Likeness => {
    if (styles.has(group)) return "same";
    // In code and in tables, examples and summaries share the markup of signatures.
    const isShared = setting.candidate.passage.first.pre || setting.container === "table";
    if (markups.has(markupOf(setting)) && (!isShared || (setting.isBare && isEntry(setting))))
      return "similar";
    return isForeign ? "foreign" : "unknown";
  };
  const likenesses = new Map<Likeness, Weighed[]>(LIKENESSES.map((each) => [each, []]));
  for (const group of groups) {
    const isForeign = most >= ESTABLISHED && countPassed(group) <= most / 4;
    for (const each of group) likenesses.get(likenessOf(each, group, isForeign))?.push(each);
  }
  return likenesses;
});
