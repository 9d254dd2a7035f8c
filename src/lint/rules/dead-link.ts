import { linkEnds, percentDecoded } from "../markup/anchors.js";
import { MARKUP, quote, type Rule } from "../rule.js";

/** An address with a scheme, from the site's root, outside the repository, or one that the site serves. */
const NOT_LOCAL = /^(?:[a-z][a-z\d+.-]*:|\/|(?:\.\/)?\.\.(?:\/|$)|mail-archive\b)/i;

export const deadLink: Rule = {
  name: "dead-link",
  severity: "error",
  summary: "A link or image names a file that the repository lacks.",
  details:
    "Nothing is fetched, and links that leave the repository pass. The rule is silent in a " +
    "folder that holds nothing but HTML files, which is taken for a copy of the document alone. " +
    "It is a note for an icon, and in a folder that is neither `srfi-N` nor the top of a Git repository.",
  bad: [{ text: '<p>«<a href="tests.scm">»Tests</a></p>', files: { "test.scm": "" } }],
  good: [
    {
      text: '<p><a href="test.scm#L2">Tests</a>, <a href="../srfi-1/">SRFI 1</a></p>',
      files: { "test.scm": "" },
    },
  ],
  isFallback: true,
  formats: MARKUP,
  *check({ page }, repository) {
    if (!repository) return;
    for (const element of linkEnds(page)) {
      const address = element.properties.href ?? element.properties.src;
      if (typeof address !== "string" || NOT_LOCAL.test(address.trim())) continue;
      const path = percentDecoded(address.trim().replace(/[?#].*/s, ""));
      if (path !== "" && !repository.exists(path)) {
        const minor = repository.isShared || String(element.properties.rel).includes("icon");
        yield { at: element, message: `the repository has no file ${quote(path)}`, minor };
      }
    }
  },
};
