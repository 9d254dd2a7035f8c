// What HTML elements mean to a reader.
import type { Element } from "hast";
import { type Box, Style } from "./page.js";

const words = (list: string): Set<string> => new Set(list.split(" "));

export const BLOCK_TAGS = words(
  "address article aside blockquote body caption center dd details dir div dl dt fieldset " +
    "figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr html legend li listing main menu " +
    "nav ol p pre section summary table tbody tfoot thead tr ul xmp td th",
);

export const PREFORMATTED_TAGS = words("pre listing xmp");

const UNSEEN_TAGS = words("head script style template title");

export const STYLE_OF_TAG = new Map<string, number>([
  ...["code", "tt", "samp", "kbd", "pre", "listing", "xmp"].map(
    (tag) => [tag, Style.code] as const,
  ),
  ...["var", "i", "em"].map((tag) => [tag, Style.variable] as const),
  ...["b", "strong"].map((tag) => [tag, Style.bold] as const),
  ...["del", "s", "strike"].map((tag) => [tag, Style.struck] as const),
  ["sub", Style.subscript],
  ["sup", Style.superscript],
  ["dfn", Style.term],
]);

export function styleOf({ tagName, properties }: Element): number {
  if (tagName !== "font") return STYLE_OF_TAG.get(tagName) ?? 0;
  return /mono|courier/i.test(String(properties.face)) ? Style.code : 0;
}

/** From 1 to 6 for a heading, else 0. */
export function headingDepth(element: Element): number {
  const { tagName } = element;
  return tagName.length === 2 && tagName[0] === "h" ? Number(tagName[1]) || 0 : 0;
}

/** Cheaper than looking for any one attribute. */
export function hasAttributes({ properties }: Element): boolean {
  for (const name in properties) if (name) return true;
  return false;
}

export function isUnseen(element: Element): boolean {
  if (UNSEEN_TAGS.has(element.tagName)) return true;
  if (!hasAttributes(element)) return false;
  const { hidden, style } = element.properties;
  return Boolean(hidden) || (typeof style === "string" && /display\s*:\s*none/i.test(style));
}

export function classesOf(element: Element): string[] {
  const { className } = element.properties;
  return Array.isArray(className) ? className.map(String) : [];
}

/** The name that a `#fragment` reaches this element by. */
export function anchorOf(element: Element): string | undefined {
  const { id, name } = element.properties;
  const anchor = id ?? (element.tagName === "a" ? name : undefined);
  return typeof anchor === "string" && anchor !== "" ? anchor : undefined;
}

/** The innermost of `box` and its ancestors that passes `test`. */
export function closest(
  box: Box | undefined,
  test: (element: Element) => boolean,
): Box | undefined {
  while (box && !test(box.element)) box = box.parent;
  return box;
}
