import { BLOCK_TAGS } from "../../page/elements.js";
import { KNOWN_TAGS, VOID_TAGS } from "../markup/html-elements.js";
import { checkNesting } from "../markup/nesting.js";
import { quote, replacement, type Rule } from "../rule.js";

export const strayTag: Rule = {
  name: "stray-tag",
  severity: "warning",
  summary: "An end tag closes nothing.",
  details: "Either its start tag is missing, or it is left over from an edit.",
  bad: ["<p>Returns a list«</code>».</p>", "<p>Returns a list.</p>«</p>»"],
  good: ["<p>For example: <pre>(f x)</pre></p>"],
  *check({ page }) {
    for (const tag of checkNesting(page).stray) {
      yield {
        at: tag,
        message: `${quote(`</${tag.name}>`)} has no start tag`,
        fix: replacement(tag, tag.name === "br" ? "<br>" : "", isIgnored(tag.name)),
      };
    }
  },
};

/** A browser may act on the end tag of a block, and an unknown name may have been meant as text. */
function isIgnored(name: string): boolean {
  return KNOWN_TAGS.has(name) && !BLOCK_TAGS.has(name) && !VOID_TAGS.has(name);
}
