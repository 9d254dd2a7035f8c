import { didYouMean } from "../did-you-mean.js";
import { attributesOf, faultOf, KNOWN_ATTRIBUTES } from "../markup/attributes.js";
import { KNOWN_TAGS } from "../markup/html-elements.js";
import { htmlStartTags } from "../markup/tags.js";
import { quote, type Rule } from "../rule.js";

/** Names that the standard leaves open, and those of XML namespaces. */
const OPEN_ENDED = /^(?:data-|aria-|on)|:/;

export const unknownAttribute: Rule = {
  name: "unknown-attribute",
  severity: "warning",
  summary: "An attribute is none that HTML has, or ever had.",
  details: "A browser ignores it. Each name is reported once.",
  bad: ['<p>See «<a herf="a.html">»this</a>.</p>'],
  good: ['<p align="left" data-kind="x" xml:lang="en">Text</p>'],
  *check({ page }) {
    const seen = new Set<string>();
    for (const tag of htmlStartTags(page)) {
      if (tag.attributes === "" || !KNOWN_TAGS.has(tag.name)) continue;
      for (const { name } of attributesOf(tag)) {
        if (KNOWN_ATTRIBUTES.has(name) || OPEN_ENDED.test(name) || seen.has(name)) continue;
        if (faultOf(tag) !== undefined) break;
        seen.add(name);
        const message = `${quote(name)} is no attribute of HTML${didYouMean(name, KNOWN_ATTRIBUTES)}`;
        yield { at: tag, message };
        break;
      }
    }
  },
};
