// The class conventions. A class decides: nothing is guessed about a signature that has one.
import type { Element } from "hast";
import { matches } from "hast-util-select";
import type { Kind } from "../../model/definition.js";
import { classesOf, closest, hasAttributes } from "../../page/elements.js";
import type { Box } from "../../page/page.js";
import { labelAt } from "../../signature/labels.js";
import type { Mark } from "../candidates/candidate.js";

export const DEF = "def";

/** Several conventions put one class on a term and on its description. */
const TERM = ":not(dd, dl)";

const CONVENTIONS: [name: string, selector: string][] = [
  [DEF, ".def"],
  ["proc-def", `:is(.proc-def, .proc-def1, .proc-defi, .proc-defn)${TERM}`],
  ["proc-spec", `.proc-spec${TERM}`],
  ["proto", `.proto${TERM}`],
  ["entry", `.entry${TERM}`],
  ["synopsis", `.synopsis${TERM}`],
  ["signature", `.signature${TERM}`],
];

/** By tag and classes. Matching a selector is slow, and documents repeat a few kinds of element. */
const knownConventions = new Map<string, string | undefined>();

const hasClass = (element: Element, name: string): boolean =>
  hasAttributes(element) && classesOf(element).includes(name);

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
  if (box.element.tagName !== "dfn" && !hasAttributes(box.element)) return undefined;
  const convention = conventionOf(box.element) ?? (isListedTerm(box) ? "signatures" : undefined);
  return convention === undefined
    ? undefined
    : { convention, kind: kindByClass(box), wrapper: box };
}

function conventionOf(element: Element): string | undefined {
  if (element.properties.className === undefined) return undefined;
  const key = [element.tagName, ...classesOf(element)].join(" ");
  if (!knownConventions.has(key)) {
    knownConventions.set(key, CONVENTIONS.find(([, selector]) => matches(selector, element))?.[0]);
  }
  return knownConventions.get(key);
}

/** `dl.signatures dt dfn`. */
function isListedTerm({ element, parent }: Box): boolean {
  if (element.tagName !== "dfn") return false;
  const item = closest(parent, ({ tagName }) => tagName === "dt" || tagName === "dd");
  const list = closest(item, ({ tagName }) => tagName === "dl");
  return (
    item?.element.tagName === "dt" && list !== undefined && hasClass(list.element, "signatures")
  );
}

export function kindByClass(box: Box | undefined): Kind | null {
  if (!box) return null;
  const { element } = box;
  const { kind } = element.properties;
  if (typeof kind === "string") return labelAt(kind, 0)?.kind ?? null;
  return classesOf(element).flatMap((name) => KIND_OF_CLASS.get(name) ?? [])[0] ?? null;
}

/** Whether the author has said that nothing inside `box` is a definition. */
export function isRuledOut(box: Box | undefined): boolean {
  const nearest = closest(box, (element) => hasClass(element, "no-def") || hasClass(element, DEF));
  return nearest !== undefined && hasClass(nearest.element, "no-def");
}
