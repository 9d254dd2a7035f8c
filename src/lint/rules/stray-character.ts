import { spanOf } from "../../page/lines.js";
import { Style } from "../../page/page.js";
import { linesMatching } from "../../page/search.js";
import { isSignatureLine } from "../../extract/signature-lines.js";
import { entry } from "../examples.js";
import { replacement, type Rule } from "../rule.js";

/** What is left of Markdown or of a tag: after a whole call, or just inside its end. */
const STRAY = /(?<=^\(.{1,200}\) ?)[`'>\\](?=$| +[→⇒])|(?<=^\([^<]{1,200}\])[`>](?=\))/;
const CANDIDATE = /\) ?[`'>\\]|\][`>]\)/g;

export const strayCharacter: Rule = {
  name: "stray-character",
  severity: "warning",
  summary: "A signature ends in a character that is left over from Markdown or from a tag.",
  details: "Reports a backtick, an apostrophe, a backslash or a `>` that pairs with nothing.",
  bad: [
    '<p class="proc def"><code>(bag-size bag)</code>«`»</p>',
    entry("bag-add bag obj [count]«>»"),
  ],
  good: [entry("bag-add bag &lt;obj>")],
  *check(extraction) {
    for (const line of linesMatching(extraction.page, CANDIDATE)) {
      const isSetAsCode = !line.pre && line.runs.some(({ style }) => style & Style.code);
      const found = (isSetAsCode || isSignatureLine(extraction, line)) && STRAY.exec(line.text);
      if (!found || line.text.slice(0, found.index).includes(found[0] === ">" ? "<" : found[0]))
        continue;
      const at = spanOf(line, found.index, found.index + 1);
      const what = found[0] === "`" ? "backtick" : `\`${found[0]}\``;
      yield { at, message: `a stray ${what} follows this signature`, fix: replacement(at, "") };
    }
  },
};
