import { KNOWN_TAGS } from "../markup/html-elements.js";
import { scanMarkup, type Tag } from "../markup/tags.js";
import { quote, type Rule } from "../rule.js";

const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;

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

function faultOf({ attributes, isEnd }: Tag): string | undefined {
  const seen = new Set<string>();
  for (const [, name = "", value = ""] of attributes.matchAll(ATTRIBUTE)) {
    if (name.includes("<")) return "lacks its `>`, and runs into the next tag";
    if (isEnd) return "is an end tag, and cannot have attributes";
    if (name.includes('"') || (!/^["']/.test(value) && value.includes('"'))) {
      return "has a quotation mark too few or too many";
    }
    if (!/^[a-z_]/i.test(name)) return `has ${quote(name)}, which is no attribute`;
    if (seen.has(name.toLowerCase())) return `has the attribute ${quote(name)} twice`;
    seen.add(name.toLowerCase());
  }
  return undefined;
}
