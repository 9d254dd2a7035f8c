import { findAnchors } from "../markup/anchors.js";
import { MARKUP, quote, type Rule } from "../rule.js";

export const badId: Rule = {
  name: "bad-id",
  severity: "warning",
  summary: "An `id` or anchor name has white space in it.",
  details: "HTML forbids it in an id, and no valid URL can name it as it is written.",
  bad: ['«<h2 id="design rationale">»Design rationale</h2>'],
  good: ['<h2 id="design-rationale">Design rationale</h2>'],
  formats: MARKUP,
  *check({ page }) {
    for (const [anchor, [at]] of findAnchors(page)) {
      if (at && /\s/.test(anchor))
        yield { at, message: `the id ${quote(anchor)} has a space in it` };
    }
  },
};
