import { faultOf } from "../markup/attributes.js";
import { KNOWN_TAGS } from "../markup/html-elements.js";
import { scanMarkup } from "../markup/tags.js";
import { quote, type Rule } from "../rule.js";

export const malformedTag: Rule = {
  name: "malformed-tag",
  severity: "error",
  summary: "A tag or comment is unfinished, or its attributes are broken.",
  details: "A lost `>` or quotation mark hides all the text up to the next one.",
  bad: [
    '<p>See «<a <a href="a.html">»this</a>.</p>',
    '<p>«<a href="a.html>this</a> and <a href="b.html">»that</a></p>',
    '«<p id="a" id="b">»Text</p>',
    "<p>Text</p> «<!--» to do",
  ],
  good: ["<p class=note title='a > b' hidden>Text</p>"],
  *check({ page }) {
    const { tags, unended } = scanMarkup(page);
    for (const tag of tags) {
      const fault = tag.attributes !== "" && KNOWN_TAGS.has(tag.name) && faultOf(tag);
      if (fault)
        yield { at: tag, message: `the tag \`<${tag.isEnd ? "/" : ""}${tag.name}\` ${fault}` };
    }
    if (unended) {
      const opening = page.source.text.slice(unended.start, unended.end);
      yield {
        at: unended,
        message: `${quote(opening)} never ends, and hides the rest of the file`,
      };
    }
  },
};
