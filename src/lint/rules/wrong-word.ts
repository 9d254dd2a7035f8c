import { spanOf } from "../../page/lines.js";
import { searchProse } from "../prose.js";
import { quote, replacement, type Rule } from "../rule.js";
import { isEnglish } from "../spelling/dictionary.js";

interface Confusion {
  /** Matches the wrong word alone, where the words around it leave no doubt. */
  pattern: RegExp;
  meant: (found: string) => string;
}

/** Where `a` is an article, and no variable or label. */
const ARTICLE = String.raw`(?<=(?:^|[.:] )(?=A)|\b(?:is|as|be|of|in|to|on|by|for|with|from|into|returns?|takes?|has|have|not|such|when|if|that|raises?|signals?|creates?|provides?|defines?|using|also|only|or|and) (?=a))`;

/** Before these, a letter `a` is a variable. */
const NO_NOUN = "(?:and|or|is|in|into|if|as|at|of|on|are|an|of|equals?|occurs|exists|it|also)\\b";

const CONFUSIONS: Confusion[] = [
  {
    pattern: new RegExp(
      `${ARTICLE}[Aa](?= (?!${NO_NOUN}|eu|one|once)(?:[aeio]|un[^ai])[a-z]{2})`,
      "gm",
    ),
    meant: (found) => `${found}n`,
  },
  {
    // Two letters of a word, which an abbreviation that is spelled out seldom has.
    pattern:
      /(?<![^\s(])[Aa]n(?= (?:[bcdgjkpqtvwyz][a-z]|[flmnrs][aeiou]|s[ctpy]|f[lr](?=[aeiou]))[a-z]{2})/g,
    meant: (found) => found.charAt(0),
  },
  {
    pattern:
      /(?<=\b(?:of|in|on|to|by|for|with|from|into) )it['’]s(?= [a-z])|\b[Ii]t['’]s(?= (?:own|arguments?|results?|values?|elements|[a-z]+ (?:is|are|lies|has))\b)/g,
    meant: (found) => `${found.charAt(0)}ts`,
  },
  {
    pattern: /\b[Ii]ts(?= (?:an?|the|not|possible to)\s)/g,
    meant: (found) => `${found.charAt(0)}t's`,
  },
  {
    pattern:
      /(?<=\b(?:rather|(?:is|are|be|no|not) (?:more|less|fewer|greater|larger|smaller|faster|slower|better)) )then\b/g,
    meant: () => "than",
  },
  {
    pattern:
      /(?<=\b(?:must|should|may|will|cannot|can|shall|does not|do not) )(?:returns|takes|accepts|contains|specifies|provides|evaluates|satisfies|raises|requires|exists|occurs)\b/g,
    meant: (found) => found.replace(/ies$/, "y").replace(/s$/, ""),
  },
  {
    pattern:
      /(?<=\b(?:must|should|may|will|cannot|can|shall|to)(?: not| also)? be )(?:use|define|implement|provide|specify|evaluate|return|call|apply|pass|create|invoke|raise)(?= [a-z]{2,4}\b|[.,])/g,
    meant: (found) => `${found.replace(/y$/, "i").replace(/e$/, "")}ed`,
  },
  {
    pattern: /(?<=(?:^|\. )This )(?:procedures|functions|macros|forms)\b/gm,
    meant: (found) => found.slice(0, -1),
  },
  {
    pattern:
      /(?<=\b[Tt]hese )(?:procedure|function|macro|operation)(?= (?:are|return|take|is|have|can|must)\b)/g,
    meant: (found) => `${found}s`,
  },
];

/** Pairs of small words that no sentence has, as an edit leaves them. */
const GARBLED =
  /(?<= )(?:(?:the|an) (?:of|is|are|be|that|which|this|its|will|should)|is are|are is|be (?:is|are)|(?:must|should|will|can) (?:is|are|to)|to of the)(?= [a-z\ufffc])/g;

export const wrongWord: Rule = {
  name: "wrong-word",
  severity: "warning",
  summary: "A word is spelled right, but cannot be the one meant.",
  details:
    "It knows “a” and “an”, “its” and “it's”, “then” and “than”, and the form of some common verbs " +
    "and nouns, and pairs such as “the of”. It is no grammar checker.",
  bad: [
    "<p>It is «a» error if «an» procedure must «returns» «it's» argument.</p>",
    "<p>It can be «use» for a list rather «then» a bag.</p>",
    "<p>It returns «the of» a list.</p>",
  ],
  good: ["<p>If a is a unique list, an hour, an sexp or an fxvector, it's an error.</p>"],
  *check(extraction) {
    for (const { line, index, match } of searchProse(extraction, GARBLED)) {
      const at = spanOf(line, index, index + match[0].length);
      yield { at, message: `${quote(match[0])} has a word too few or too many` };
    }
    for (const { pattern, meant } of CONFUSIONS) {
      for (const { line, index, match } of searchProse(extraction, pattern)) {
        const [found] = match;
        const after = line.text.slice(index + found.length, index + found.length + 30);
        const next = /^ ([a-z]+)/.exec(after)?.[1] ?? "";
        // How an abbreviation or a coined name is said, its letters do not tell.
        if (/^an?$/i.test(found) && !isEnglish(next)) continue;
        const at = spanOf(line, index, index + found.length);
        yield {
          at,
          message: `expected ${quote(meant(found))}, not ${quote(found)}, before ${quote(next || after.charAt(0))}`,
          fix: replacement(at, meant(found)),
        };
      }
    }
  },
};
