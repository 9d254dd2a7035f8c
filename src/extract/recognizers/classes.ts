// The class conventions. A class decides: nothing is guessed about a signature that has one.
import type { Element } from "hast";
import type { Kind } from "../../model/definition.js";
import { classesOf, closest } from "../../page/elements.js";
import type { Box } from "../../page/page.js";
import { labelOf } from "../../signature/labels.js";
import type { Mark } from "../candidates/candidate.js";

interface Convention {
  name: string;
  marks(box: Box, classes: string[]): boolean;
}

const hasClass = (element: Element, name: string): boolean => classesOf(element).includes(name);

/** Several conventions put one class on the term and on its description. */
const isTerm = ({ element }: Box): boolean => element.tagName !== "dd" && element.tagName !== "dl";

const byClass = (name: string): Convention => ({
  name,
  marks: (box, classes) => classes.includes(name) && isTerm(box),
});

export const DEF = "def";

const CONVENTIONS: Convention[] = [
  { name: DEF, marks: (_box, classes) => classes.includes(DEF) },
  {
    name: "proc-def",
    marks: (box, classes) => classes.some((name) => /^proc-def[1in]?$/.test(name)) && isTerm(box),
  },
  byClass("proc-spec"),
  byClass("proto"),
  byClass("entry"),
  byClass("synopsis"),
  byClass("signature"),
  {
    name: "signatures",
    marks: ({ element, parent }) =>
      element.tagName === "dfn" &&
      parent !== undefined &&
      closest(parent, ({ tagName }) => tagName === "dt" || tagName === "dd")?.element.tagName ===
        "dt" &&
      closest(parent, (each) => each.tagName === "dl" && hasClass(each, "signatures")) !==
        undefined,
  },
];

const KIND_OF_CLASS = new Map<string, Kind>([
  ["proc", "procedure"],
  ["procedure", "procedure"],
  ["syntax", "syntax"],
  ["variable", "value"],
]);

/** The mark on the text inside `innermost`. `def` overrules every other convention. */
export function markAt(innermost: Box | undefined): Mark | undefined {
  let found: Mark | undefined;
  for (let box = innermost; box; box = box.parent) {
    const mark = markOf(box);
    if (mark?.convention === DEF) return mark;
    found ??= mark;
    // A class on an entry as a whole does not reach into its description.
    if (box.element.tagName === "dd") break;
  }
  return found;
}

export function markOf(box: Box): Mark | undefined {
  const { element } = box;
  if (element.properties.className === undefined && element.tagName !== "dfn") return undefined;
  const classes = classesOf(element);
  const convention = CONVENTIONS.find((each) => each.marks(box, classes));
  return convention && { convention: convention.name, kind: kindByClass(box) };
}

export function kindByClass(box: Box | undefined): Kind | null {
  if (!box) return null;
  const { element } = box;
  const { kind } = element.properties;
  if (typeof kind === "string") return labelOf(kind).kind;
  return classesOf(element).flatMap((name) => KIND_OF_CLASS.get(name) ?? [])[0] ?? null;
}

/** Whether the author has said that nothing inside `box` is a definition. */
export function isRuledOut(box: Box | undefined): boolean {
  const nearest = closest(box, (element) => hasClass(element, "no-def") || hasClass(element, DEF));
  return nearest !== undefined && hasClass(nearest.element, "no-def");
}
