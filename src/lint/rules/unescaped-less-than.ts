import { checkNesting } from "../markup/nesting.js";
import { scanMarkup } from "../markup/tags.js";
import { quote, replacement, type Rule } from "../rule.js";

export const unescapedLessThan: Rule = {
  name: "unescaped-less-than",
  severity: "error",
  summary: "A `<` that was meant as text starts a tag, and hides what follows.",
  details: "A `<` before a space, a digit or `=` is shown as it stands, and is not reported.",
  bad: ["<p>Evaluates «<expression>» once.</p>", "<p><code>char«<?</code>» compares them.</p>"],
  good: ["<p>Evaluates &lt;expression&gt; if a <= b.</p>", "<p><my-note>Closed.</my-note></p>"],
  *check({ page }) {
    for (const at of [...checkNesting(page).unknown, ...scanMarkup(page).swallowed]) {
      yield {
        at,
        message: `${quote(page.source.text.slice(at.start, at.end))} is no HTML element, and a browser hides it`,
        fix: replacement({ start: at.start, end: at.start + 1 }, "&lt;"),
      };
    }
  },
};
