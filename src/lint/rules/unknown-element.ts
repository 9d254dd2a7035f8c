import { didYouMean } from "../did-you-mean.js";
import { KNOWN_TAGS } from "../markup/html-elements.js";
import { checkNesting } from "../markup/nesting.js";
import { htmlStartTags } from "../markup/tags.js";
import { quote, type Rule } from "../rule.js";

export const unknownElement: Rule = {
  name: "unknown-element",
  severity: "warning",
  summary: "An element is none that HTML has, or ever had.",
  details:
    "A browser shows its text with no style. Each name is reported once. A custom element, whose " +
    "name has a hyphen, passes.",
  bad: ["<p>Returns a «<vra>»list</vra>.</p>"],
  good: ["<p><my-note>A <tt>list</tt></my-note> of <math><mi>n</mi></math></p>"],
  *check({ page }) {
    const seen = new Set(checkNesting(page).unknown.map(({ name }) => name));
    for (const tag of htmlStartTags(page)) {
      if (KNOWN_TAGS.has(tag.name) || seen.has(tag.name) || /[-:]/.test(tag.name)) continue;
      seen.add(tag.name);
      const message = `${quote(`<${tag.name}>`)} is no HTML element${didYouMean(tag.name, KNOWN_TAGS)}`;
      yield { at: tag, message };
    }
  },
};
