// Within a document, signatures tend to share their markup and notation, and examples have others.
import { groupBy } from "../../model/group-by.js";
import { classesOf } from "../../page/elements.js";
import { hasData, isNestedCode, opensAsCode } from "./clues/notation.js";
import { isAmongCode } from "./clues/place.js";
import { isIntroducedAsExample, isSubjectOfSentence } from "./clues/wording.js";
import type { Setting } from "./setting.js";
import type { Weighed } from "./weighed.js";

const WRAPPERS = new Set(["div", "body", "section", "html"]);

/** The elements around a line, and the style of its name. */
export const markupOf = (setting: Setting): string =>
  (setting.known.markup ??= findMarkup(setting));

function findMarkup(setting: Setting): string {
  const { passage, form } = setting.candidate;
  const { block } = passage.first;
  let tag = block?.element.tagName ?? "";
  let parent = block?.parent?.element.tagName ?? "";
  if (tag === "div" || tag === "body") tag = "p";
  if (WRAPPERS.has(parent)) parent = "";
  // Markdown gives a list item a paragraph or none, by the spacing of its list.
  if (tag === "li" || (tag === "p" && parent === "li")) [parent, tag] = ["", "li"];
  const classes = block && tag === "pre" ? classesOf(block.element).join(".") : "";
  // By its parenthesis, since a tag is easily closed a word too early, unless that is plain.
  const opening = passage.styleAt((form.tokens[0] ?? form.nameToken).start);
  const style = opening === "plain" ? passage.styleAt(form.nameToken.start) : opening;
  return `${parent} ${tag} ${classes} ${style} ${isSubjectOfSentence(setting)}`;
}

const SIGNS_OF_CODE = [hasData, isNestedCode, opensAsCode, isAmongCode, isIntroducedAsExample];

export const isCode = (setting: Setting): boolean =>
  (setting.known.isCode ??= SIGNS_OF_CODE.some((holds) => holds(setting)));

/** Its markup and its notation. */
export const shapeOf = (setting: Setting): string => (setting.known.shape ??= findShape(setting));

function findShape(setting: Setting): string {
  const { form, label, passage } = setting.candidate;
  const notation = form.parsed.parenthesized ? "call" : setting.isBare ? "name" : "bare";
  // In code, signatures and examples have the same tags.
  const content = passage.first.pre && (setting.hasVariables ? "pattern" : isCode(setting));
  return `${markupOf(setting)} ${notation} ${label !== null} ${content}`;
}

export function groupsOf(
  all: readonly Weighed[],
  keyOf: (setting: Setting) => unknown,
): Weighed[][] {
  return [...groupBy(all, ({ setting }) => keyOf(setting)).values()];
}

export function isNormative({ setting: { part } }: Weighed): boolean {
  return part === "specification" || part === "unknown";
}
