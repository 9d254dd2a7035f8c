// The class conventions. A class decides: nothing is guessed about a signature that has one.
import type { Element } from "hast";
import { matches } from "hast-util-select";
import type { Kind } from "../../model/definition.js";
import { classesOf, closest } from "../../page/elements.js";
import type { Box } from "../../page/page.js";
import { labelAt } from "../../signature/labels.js";
import type { Mark } from "../candidates/candidate.js";

export const DEF = "def";
export const NO_DEF = "no-def";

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

const CLASSES = new Set<unknown>(
  CONVENTIONS.flatMap(([, selector]) => selector.match(/(?<=\.)[\w-]+/g) ?? []),
);

/** By tag and classes. Matching a selector is slow, and documents repeat a few kinds of element. */
const knownConventions = new Map<string, string | undefined>();

export const hasClass = ({ properties: { className } }: Element, name: string): boolean =>
  Array.isArray(className) && className.includes(name);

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
  const convention = conventionOf(box.element) ?? (isListedTerm(box) ? "signatures" : undefined);
  return convention === undefined
    ? undefined
    : { convention, kind: kindByClass(box), wrapper: box };
}

function conventionOf(element: Element): string | undefined {
  const { className } = element.properties;
  if (!Array.isArray(className) || !className.some((name) => CLASSES.has(name))) return undefined;
  const key = `${element.tagName} ${className.join(" ")}`;
  if (!knownConventions.has(key)) {
    // `:is` would walk all that the element holds.
    const bare = { ...element, children: [] };
    knownConventions.set(key, CONVENTIONS.find(([, selector]) => matches(selector, bare))?.[0]);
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
  const { kind, className } = element.properties;
  if (typeof kind === "string") return labelAt(kind, 0)?.kind ?? null;
  if (className === undefined) return null;
  return (
    classesOf(element)
      .map((name) => KIND_OF_CLASS.get(name))
      .find(Boolean) ?? null
  );
}

const decides = (element: Element): boolean => hasClass(element, NO_DEF) || hasClass(element, DEF);

/** Whether the author has said that nothing inside `box` is a definition. */
export function isRuledOut(box: Box | undefined): boolean {
  const nearest = closest(box, decides);
  return nearest !== undefined && hasClass(nearest.element, NO_DEF);
}
