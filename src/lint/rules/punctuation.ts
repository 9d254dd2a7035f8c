import { spanOf } from "../../page/lines.js";
import { searchProse } from "../prose.js";
import { replacement, type Rule } from "../rule.js";

interface Slip {
  pattern: RegExp;
  message: string;
  meant: (found: string) => string;
}

/** Words that start many sentences, and end none. */
const OPENERS = "the|this|these|it|if|there|we|when|however|thus|otherwise";

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const SLIPS: Slip[] = [
  {
    pattern: /(?:,,|,\.|\.\.)(?<= [a-z]{3,20}..)(?= [A-Za-z]|$)/gm,
    message: "one of these two marks is left over",
    meant: (found) => found.charAt(1),
  },
  {
    pattern: / (?:,(?= [a-z]{2,20} )|\.(?= [A-Z][a-z]{1,20} |$))(?<=[a-z]{2} [a-z]{3,20} .)/gm,
    message: "a space stands before this mark",
    meant: (found) => found.trim(),
  },
  {
    pattern: new RegExp(
      `(?:,(?=[a-z]{2,20} [a-z])|\\.(?=(?:${OPENERS.replace(/\b\w/g, capitalised)}) ))(?<=[a-z] [a-z]{3,20}.)`,
      "g",
    ),
    message: "a space is missing after this mark",
    meant: (found) => `${found} `,
  },
  {
    pattern: new RegExp(
      `\\b(?:${OPENERS})(?= [a-z])(?<=[a-z] (?!resp\\.|approx\\.|incl\\.|ibid\\.)[A-Za-z][a-z]{3,20}\\. [a-z]+)`,
      "g",
    ),
    message: "this sentence starts in lower case",
    meant: capitalised,
  },
];

export const punctuation: Rule = {
  name: "punctuation",
  severity: "warning",
  summary: "A comma or full stop is doubled or wrongly spaced, or a sentence starts in lower case.",
  details: "Only marks between ordinary words are looked at.",
  bad: ["<p>It returns a list«..» It is fresh« ,» and short«,»but not empty. «it» is sorted.</p>"],
  good: [
    "<p>Lists, vectors, etc. if need be... It is a pair (a . b), or f(x,y) as in srfi.css.</p>",
  ],
  *check(extraction) {
    for (const { pattern, message, meant } of SLIPS) {
      for (const { line, index, match } of searchProse(extraction, pattern)) {
        const at = spanOf(line, index, index + match[0].length);
        yield { at, message, fix: replacement(at, meant(match[0])) };
      }
    }
  },
};
