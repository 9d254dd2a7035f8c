import { isXhtml } from "../../read/format.js";
import { OPTIONAL_END_TAGS } from "../markup/html-elements.js";
import { htmlStartTags } from "../markup/tags.js";
import type { Rule } from "../rule.js";

export const selfClosingTag: Rule = {
  name: "self-closing-tag",
  severity: "warning",
  summary: "A tag such as `<p/>` opens an element, though it looks like a whole one.",
  details:
    "It is often a slip for `</p>`. XHTML passes. Where the element needs an end tag, `unclosed-tag` reports it.",
  bad: ["<p>Returns a list.«<p/>»"],
  good: ["<p>One<br/>two</p>"],
  *check({ page }) {
    if (isXhtml(page.source)) return;
    for (const tag of htmlStartTags(page)) {
      const { name, attributes } = tag;
      if (!OPTIONAL_END_TAGS.has(name) || !/(?:^|[\s"'])\/$/.test(attributes)) continue;
      yield {
        at: tag,
        message: `in HTML, \`<${name}/>\` closes nothing; expected \`</${name}>\` or \`<${name}>\``,
      };
    }
  },
};
