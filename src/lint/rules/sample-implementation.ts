import { spanOf } from "../../page/lines.js";
import { linesMatching } from "../../page/search.js";
import { predates, SINCE } from "../era.js";
import { MARKUP, replacement, type Rule } from "../rule.js";

/** Signs that a paragraph speaks of the terms themselves. */
const CONTRAST = /["“”]|\b(?:phrase|term|rather than|instead of|not an?)\b/;

export const sampleImplementation: Rule = {
  name: "sample-implementation",
  severity: "warning",
  summary: "The text says “reference implementation” for “sample implementation”.",
  details:
    "The document is normative, and its code is not. An SRFI settled before 2019 passes, and so " +
    "does a paragraph that contrasts the two terms.",
  bad: [
    "<p>The «reference» implementation is portable.</p>",
    "<p>The sample implementation is portable. The «reference» implementation has tests.</p>",
  ],
  good: ["<p>The sample implementation is portable.</p>"],
  forSubmission: "“sample implementation” for “reference implementation”",
  formats: MARKUP,
  *check({ page, metadata }) {
    if (predates(metadata, SINCE.sampleImplementation)) return;
    for (const line of linesMatching(page, /reference implementation/gi)) {
      if (/sample implementation/i.test(line.text) && CONTRAST.test(line.text)) continue;
      for (const { 0: word, index } of line.text.matchAll(/\breference(?= implementation)/gi)) {
        const at = spanOf(line, index, index + word.length);
        const fix = replacement(at, word.startsWith("R") ? "Sample" : "sample");
        yield {
          at,
          message: "SRFIs say “sample implementation”, not “reference implementation”",
          fix,
        };
      }
    }
  },
};
