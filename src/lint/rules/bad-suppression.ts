import { didYouMean } from "../did-you-mean.js";
import { quote, type Rule } from "../rule.js";
import { DIRECTIVES, findDirectives } from "../suppressions.js";

/** It needs the names of all rules, and is one of them. */
export function badSuppression(ruleNames: () => string[]): Rule {
  return {
    name: "bad-suppression",
    severity: "warning",
    summary: "A `srfidoc-` comment names a directive or a rule that does not exist.",
    details: "Such a comment would otherwise do nothing, silently. A reason goes after a colon.",
    bad: ["«<!-- srfidoc-disable-next doubled-words -->»\n<p>Text</p>"],
    good: ["<!-- srfidoc-disable-next doubled-word: a quotation -->\n<p>Text</p>"],
    *check({ page }) {
      for (const at of findDirectives(page)) {
        if (!DIRECTIVES.includes(at.action)) {
          const expected = DIRECTIVES.map((action) => `srfidoc-${action}`).join(", ");
          yield { at, message: `${quote(`srfidoc-${at.action}`)} is none of ${expected}` };
        }
        for (const name of at.rules.filter((each) => !ruleNames().includes(each))) {
          yield { at, message: `there is no rule ${quote(name)}${didYouMean(name, ruleNames())}` };
        }
      }
    },
  };
}
