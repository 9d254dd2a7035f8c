import { decodeHTML } from "entities/decode";
import { isText } from "../markup/tags.js";
import { replacement, type Rule } from "../rule.js";

/** A `<` that starts no tag; an `&` that starts no reference, with the word after it. */
const RAW = /<(?![a-z!?/])|&(?![a-z\d]+;|#)([a-z][a-z\d]*)?/gi;

export const unescapedCharacter: Rule = {
  name: "unescaped-character",
  severity: "warning",
  summary: "A `<` or `&` in the text is not written as `&lt;` or `&amp;`.",
  details:
    "Browsers show it, but the validator refuses a raw `<`, and a raw `&` before a word is one " +
    "letter from a character reference. An `&` before anything else is only a note. `--fix` escapes them.",
  bad: ["<p>If a «<»= b, it raises «&»assertion.</p>"],
  good: ['<p>If a &lt;= b, see <a href="?a=1&b=2">R&amp;D</a>.</p>'],
  formats: ["html"],
  *check({ page }) {
    for (const { 0: found, 1: word, index } of page.source.text.matchAll(RAW)) {
      const at = { start: index, end: index + 1 };
      // What a browser takes for a reference is a `bad-entity`.
      const isReference = word !== undefined && decodeHTML(`${found};`) !== `${found};`;
      if (isReference || !isText(page, at)) continue;
      const reference = found === "<" ? "&lt;" : "&amp;";
      yield {
        at,
        message: `a raw \`${found.charAt(0)}\`; expected \`${reference}\``,
        fix: replacement(at, reference, true),
        minor: found === "&",
      };
    }
  },
};
