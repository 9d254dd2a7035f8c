import { checkNesting } from "../markup/nesting.js";
import { quote, replacement, type Rule } from "../rule.js";

export const misnestedTag: Rule = {
  name: "misnested-tag",
  severity: "error",
  summary: "An element is closed by the wrong end tag, or two elements overlap.",
  details: "Browsers repair this by guessing, and other tools guess differently.",
  bad: ["<p>Use <tt>car«</i>» here.</p>", "<p><code><var>x«</code>»</var></p>"],
  good: ["<p><code><var>x</var></code></p>"],
  *check({ page }) {
    const { mismatched, crossed } = checkNesting(page);
    for (const { open, close } of mismatched) {
      yield {
        at: close,
        message: `\`<${open.name}>\` is closed by ${quote(`</${close.name}>`)}`,
        fix: replacement(close, `</${open.name}>`),
      };
    }
    for (const { inner, close } of crossed) {
      yield {
        at: close,
        message: `\`</${close.name}>\` comes while \`<${inner.name}>\` is still open`,
        related: { at: inner, message: "opened here" },
      };
    }
  },
};
