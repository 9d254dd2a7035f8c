import { linkEnds, percentDecoded } from "../markup/anchors.js";
import { quote, type Rule } from "../rule.js";

/** An address with a scheme, from the site's root, or outside the repository. */
const NOT_LOCAL = /^(?:[a-z][a-z\d+.-]*:|\/|(?:\.\/)?\.\.(?:\/|$))/i;

export const deadLink: Rule = {
  name: "dead-link",
  severity: "error",
  summary: "A link or image names a file that the repository lacks.",
  details:
    "Nothing is fetched, and links that leave the repository pass. The rule is silent in a " +
    "folder that holds nothing but HTML files, which is taken for a copy of the document alone.",
  bad: [{ text: '<p>«<a href="tests.scm">»Tests</a></p>', files: { "test.scm": "" } }],
  good: [
    {
      text: '<p><a href="test.scm#L2">Tests</a>, <a href="../srfi-1/">SRFI 1</a></p>',
      files: { "test.scm": "" },
    },
  ],
  *check({ page }, repository) {
    if (!repository) return;
    for (const element of linkEnds(page)) {
      const address = element.properties.href ?? element.properties.src;
      if (typeof address !== "string" || NOT_LOCAL.test(address.trim())) continue;
      const path = percentDecoded(address.trim().replace(/[?#].*/s, ""));
      if (path !== "" && !repository.exists(path)) {
        yield { at: element, message: `the repository has no file ${quote(path)}` };
      }
    }
  },
};
