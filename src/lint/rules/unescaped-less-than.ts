import { checkNesting } from "../markup/nesting.js";
import { findTagSlips } from "../markup/slips.js";
import { scanMarkup } from "../markup/tags.js";
import { quote, replacement, type Rule } from "../rule.js";

export const unescapedLessThan: Rule = {
  name: "unescaped-less-than",
  severity: "error",
  summary: "A `<` that was meant as text starts a tag, and hides what follows.",
  details:
    "A `<` before a space, a digit or `=` is shown as it stands, and is left to `unescaped-character`.",
  bad: [
    "<p>Evaluates «<expression>» once.</p>",
    "<p><code>char«<?</code>» compares them.</p>",
    "<p>«<codee>»car</code></p>",
  ],
  good: ["<p>Evaluates &lt;expression&gt; if a <= b.</p>", "<p><my-note>Closed.</my-note></p>"],
  *check({ page }) {
    const meantNames = new Map(
      Array.from(findTagSlips(page).mistyped, ([{ start }, { name }]) => [start, name]),
    );
    for (const at of [...checkNesting(page).unknown, ...scanMarkup(page).swallowed]) {
      const written = quote(page.source.text.slice(at.start, at.end));
      const meant = meantNames.get(at.start);
      yield meant === undefined
        ? {
            at,
            message: `${written} is no HTML element, and a browser hides it`,
            fix: replacement({ start: at.start, end: at.start + 1 }, "&lt;"),
          }
        : { at, message: `${written} is no HTML element; its end tag is \`</${meant}>\`` };
    }
  },
};
