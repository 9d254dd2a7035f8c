import type { Rule } from "../rule.js";

/** The linter makes this finding itself, from those of the rules that are `forSubmission`. */
export const submission: Rule = {
  name: "submission",
  severity: "info",
  summary: "A draft lacks what it will need when it is submitted.",
  details:
    "A document with no number is a draft. What the rules of the process and of house style find in it " +
    "is one note. `--submission`, or `submission` in the configuration, reports each in full; and so " +
    "does a rule that the configuration gives a severity.",
  bad: ["<h1>«Bags»</h1>\n<p>TODO: say what a bag is.</p>"],
  good: ["<h1>999: Bags</h1>"],
  check: () => [],
};
