import { visibleText } from "../../page/search.js";
import type { Page } from "../../page/page.js";

/** `SRFI 1`, `srfi-1`, `(srfi :1)`, `SRFI #1`, and lists such as `SRFIs 1, 13 and 14`. */
const MENTION =
  /\bsrfi(?:[-\u2010-\u2013 ]?[:#]?\d{1,4}\b|s \d{1,4}\b(?:(?:,|,? and|,? or) \d{1,4}\b)*)/gi;
const LINK = /(?:^|\/)srfi-(\d{1,4})(?:\/|\.html|$)/;

/** The other SRFIs that the text mentions or links to, in order of number. */
export function readReferences(page: Page, own: number | null): number[] {
  const text = visibleText(page);
  const numbers = new Set((text.match(MENTION)?.join(" ").match(/\d+/g) ?? []).map(Number));
  for (const { element } of page.attributed) {
    const digits = element.tagName === "a" && LINK.exec(String(element.properties.href))?.[1];
    if (digits) numbers.add(Number(digits));
  }
  return [...numbers].filter((number) => number !== own).sort((a, b) => a - b);
}
