// Red marks changes. A manual has no colours, so red prose is bold.
import { once } from "../model/once.js";
import type { Page } from "../page/page.js";
import { visibleText } from "../page/search.js";
import type { Flow } from "./flow.js";
import type { Mark } from "./runs.js";

const MENTION = /\b(?:marked|highlighted|shown|printed)\s+in\s+red\b/;

const isRed = (color: string): boolean => /^(?:red|#?(?:[ef]{2}000|f0)0)$/i.test(color);

/** The marks for text in `color`. Bold goes outermost, so that a variable does not interrupt it. */
export function marksInColor(color: string, flow: Flow): readonly Mark[] {
  const isMarked = isRed(color) && !flow.isInCode && !flow.isIn("strong") && !flow.isIn("delete");
  return isMarked ? [{ type: "strong" }, ...flow.marks] : flow.marks;
}

export const speaksOfRed = once((page: Page): boolean => visibleText(page).includes(" in red"));

export const withRedExplained = (words: string): string =>
  words.replace(MENTION, "$& (here in bold, except in code)");
