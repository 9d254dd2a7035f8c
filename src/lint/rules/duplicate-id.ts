import type { Element } from "hast";
import type { Page } from "../../page/page.js";
import { linesIn } from "../../page/lines.js";
import { spansOf } from "../../page/spans.js";
import { findAnchors } from "../markup/anchors.js";
import { MARKUP, quote, type Rule } from "../rule.js";

export const duplicateId: Rule = {
  name: "duplicate-id",
  severity: "error",
  summary: "Two places have the same `id` or anchor name.",
  details: "A link reaches only the first. An `id` and an `<a name>` at one place may agree.",
  bad: ['<h3 id="maps">Maps</h3>\n«<h3 id="maps">»Folds</h3>'],
  good: ['<h3 id="maps"><a name="maps">Maps</a></h3>'],
  formats: MARKUP,
  *check({ page }) {
    for (const [anchor, [first, ...others]] of findAnchors(page)) {
      for (const other of others) {
        if (!first || isSamePlace(page, first, other)) continue;
        yield {
          at: other,
          message: `the id ${quote(anchor)} is already taken`,
          related: { at: first, message: "first used here" },
        };
      }
    }
  },
};

function isSamePlace(page: Page, first: Element, second: Element): boolean {
  if (first.properties.id !== undefined && first.properties.id === second.properties.id)
    return false;
  const from = spansOf(page).get(first)?.from ?? 0;
  const to = spansOf(page).get(second)?.from ?? 0;
  return linesIn(page, { from, to }).every(
    ({ headingDepth }, index) => headingDepth > 0 && index === 0,
  );
}
