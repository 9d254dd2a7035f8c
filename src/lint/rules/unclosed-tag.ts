import { checkNesting } from "../markup/nesting.js";
import { findTagSlips } from "../markup/slips.js";
import { replacement, type Rule } from "../rule.js";

export const unclosedTag: Rule = {
  name: "unclosed-tag",
  severity: "error",
  summary: "An element is never closed.",
  details:
    "Its style or link runs on into the text after it. End tags that HTML lets you leave out, " +
    "such as `</p>` and `</li>`, are not asked for.",
  bad: [
    "<p>Returns <code>#t«<code>» if it is empty.</p>",
    "<p>Returns «<code>»#t if it is empty.</p>",
    '<p>«<a name="top"/>»Go to <a href="#top">the top</a>.</p>',
  ],
  good: ["<ul><li>One<li><p>Two</ul>", "<math><mspace/></math>"],
  *check({ page }) {
    const { turned, echoes } = findTagSlips(page);
    for (const tag of checkNesting(page).unclosed) {
      if (echoes.has(tag)) continue;
      if (turned.has(tag)) {
        const meant = `</${tag.name}>`;
        const message = `\`<${tag.name}>\` opens a second element; expected \`${meant}\``;
        yield { at: tag, message, fix: replacement(tag, meant) };
        continue;
      }
      const hint = tag.attributes.endsWith("/") ? ": in HTML, `/>` closes nothing" : "";
      yield { at: tag, message: `\`<${tag.name}>\` is never closed${hint}` };
    }
  },
};
