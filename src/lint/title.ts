import type { Element, Parents } from "hast";
import type { Extraction } from "../extract/extraction.js";
import type { Page } from "../page/page.js";
import type { Place } from "./rule.js";

/** Where to report what the document as a whole lacks. */
export function titlePlace({ page, sections }: Extraction): Place {
  return sections[0]?.heading ?? page.lines[0] ?? { start: 0, end: 0 };
}

export function titleElement(page: Page): Element | undefined {
  return findTitle(page.tree);
}

function findTitle({ children }: Parents): Element | undefined {
  for (const child of children) {
    if (child.type !== "element") continue;
    if (child.tagName === "title") return child;
    const title = ["html", "head", "body"].includes(child.tagName) && findTitle(child);
    if (title) return title;
  }
  return undefined;
}
