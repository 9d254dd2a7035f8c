import { rangeOfMatch, type Rule } from "../rule.js";

export const mergeMarker: Rule = {
  name: "merge-marker",
  severity: "error",
  summary: "A marker of a merge conflict is left in the file.",
  details: "A line of `=` alone is not reported, since it may underline a heading.",
  bad: ["«<<<<<<< HEAD»\n<p>Ours</p>\n=======\n<p>Theirs</p>\n«>>>>>>> draft-2»"],
  good: ["<pre>Results\n=======</pre>"],
  *check({ page }) {
    const markers = /^(?:<{7}|>{7}|\|{7}|(?:&lt;){7}|(?:&gt;){7})(?: .*)?$/gm;
    for (const match of page.source.text.matchAll(markers)) {
      yield { at: rangeOfMatch(match), message: "a merge conflict was left unresolved" };
    }
  },
};
