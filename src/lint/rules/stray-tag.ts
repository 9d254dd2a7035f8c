import { BLOCK_TAGS } from "../../page/elements.js";
import type { Page } from "../../page/page.js";
import { checkNesting } from "../markup/nesting.js";
import { findTagSlips } from "../markup/slips.js";
import type { Tag } from "../markup/tags.js";
import { quote, replacement, type Rule } from "../rule.js";

export const strayTag: Rule = {
  name: "stray-tag",
  severity: "warning",
  summary: "An end tag closes nothing.",
  details:
    "Its start tag is missing, or it was meant as one, or it is left over from an edit. `--fix` " +
    "removes only an inline end tag that repeats the one before it.",
  bad: [
    "<p>Returns a list«</code>».</p>",
    "<p>Returns a list.</p>«</p>»",
    "<p>Returns «</tt>»#t</tt>.</p>",
  ],
  good: ["<p>For example: <pre>(f x)</pre></p>"],
  *check({ page }) {
    const { turned, echoes } = findTagSlips(page);
    for (const tag of checkNesting(page).stray) {
      if (echoes.has(tag)) continue;
      const isStart = turned.has(tag) || tag.name === "br";
      const start = `<${tag.name}>`;
      yield {
        at: tag,
        message: `${quote(`</${tag.name}>`)} has no start tag${isStart ? `; expected \`${start}\`` : ""}`,
        fix: isStart ? replacement(tag, start) : replacement(tag, "", isRepeat(page, tag)),
      };
    }
  },
};

/** Any other may be the sign of a lost start tag, and a browser may act on that of a block. */
function isRepeat({ source: { text } }: Page, { name, start, end }: Tag): boolean {
  return !BLOCK_TAGS.has(name) && text.endsWith(text.slice(start, end), start);
}
