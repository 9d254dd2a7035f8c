// A document may export the keywords of its clauses, so that a macro can match them by binding.
import { visibleText } from "../../page/search.js";
import { matchesIn } from "../matches.js";
import { proseMatching } from "../normative.js";
import type { Outline } from "../outline.js";
import { codeWords } from "../recognizers/recognizer.js";
import { sentencesOf, wordsIn } from "./sentences.js";
import { listAt } from "./usage.js";

const BINDS =
  /(?<!\b(?:not|never) )\b(?:export(?:s|ed)?|bound (?:as|to)|(?:is|are|as) auxiliary)\b/;
const OF_THEM_ALL = /\b(?:keywords|them|they|these)\b/i;

const EXPORT_LIST = /\((?:define-)?library \(srfi [^()]*\)\s+(?=\(export\s)/g;

/**
 * The names that a library's declaration exports or the text calls auxiliary syntax, or
 * "all" where it speaks of its keywords as one.
 */
export function findExportedKeywords(outline: Outline): ReadonlySet<string> | "all" {
  const whole = visibleText(outline.page);
  const starts = matchesIn(whole, EXPORT_LIST).map(({ index, 0: head }) => index + head.length);
  const names = new Set(starts.flatMap((start) => wordsIn(listAt(whole, start))));
  for (const line of proseMatching(outline, /auxiliary (?:syntax|keyword)/g)) {
    const code = new Set(codeWords(line).map(({ text }) => text));
    for (const { text } of sentencesOf(line)) {
      if (!text.includes("auxiliary") || !BINDS.test(text)) continue;
      const named = wordsIn(text.replace(/\((?:srfi|scheme|rnrs) [^)]*\)/g, "")).filter((word) =>
        code.has(word),
      );
      if (named.length === 0 && OF_THEM_ALL.test(text)) return "all";
      for (const name of named) names.add(name);
    }
  }
  return names;
}
