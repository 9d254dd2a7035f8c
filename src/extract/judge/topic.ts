import { closest } from "../../page/elements.js";
import type { Line } from "../../page/page.js";
import { sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import type { Outline } from "../outline.js";

const LISTS = new Set(["ul", "ol", "dl", "table"]);
const SENTENCE_LENGTH = 160;

/** What documents list by name, with a sentence for each, though no library exports it. */
const OTHER_THINGS =
  /\b(?:options?|keys|keywords|symbols?|fields|slots|features?|files|arguments|attributes|properties|commands|directives|settings|modes|tags|headers|exceptions)\b/i;
const BINDINGS =
  /\b(?:constants|variables|procedures|functions|accessors|macros|syntax|parameter objects|export\w*|bound)\b/i;

export const HAVE_VALUES =
  /\b(?:(?:is|are) bound to|(?:is|are) (?:\w+ ){0,2}constants?|power of two)\b/;

/** The section of a line opens by saying that its names have values, whatever its title calls them. */
export function areSaidToBeBound({ page, sections }: Outline, line: Line): boolean {
  const own = sectionAt(sections, line.from);
  const section = line.headingDepth > 0 ? own?.parent : own;
  const opening = section && page.lines[section.heading.index + 1];
  return opening !== undefined && opening.index < line.index && HAVE_VALUES.test(opening.text);
}

export function namesOtherThings(topic: string): boolean {
  return OTHER_THINGS.test(topic) && !BINDINGS.test(topic);
}

/** What says what a line is one of: the sentence that leads into its list, or else its heading. */
export function topicOf({ page, sections }: Outline, line: Line): string {
  const section = sectionAt(sections, line.from);
  if (line.headingDepth > 0) return section?.parent?.parent ? section.parent.title : "";
  const list = closest(line.block, ({ tagName }) => LISTS.has(tagName));
  const lead = list && page.lines[countAtMost(page.lines, list.from, ({ to }) => to) - 1];
  const sentence = lead?.text.slice(-SENTENCE_LENGTH).split(". ").at(-1) ?? "";
  return /:$|\bfollowing\b/.test(sentence) ? sentence : (section?.title ?? "");
}
