import { linesMatching } from "../../page/search.js";
import { runAt, spanOf } from "../../page/lines.js";
import { type Line, Style } from "../../page/page.js";
import { replacement, type Rule } from "../rule.js";
import { words } from "../../model/words.js";

/** A word or two said again, or one article after another. */
const DOUBLED =
  /(?<![^\s(])(?:([a-z][a-z-]{0,19}(?: [a-z]{1,4})??) \1|(an?|the) (?:an?|the))(?![^\s.,;:?!])/gi;

/** Finds the lines to look at, in half the time. */
const CANDIDATE = /\b(?:([a-z][a-z-]{0,19}) (?:\1|\w{1,4} \1 \w{1,4})|(?:an?|the) (?:an?|the))\b/gi;

/** Beyond this, a line is no prose, and each place in it is costly to find. */
const MAX_PER_LINE = 20;

/** English allows these twice in a row. */
const MAY_REPEAT = words("had very so no blah ha bye many really long strongly highly far");

export const doubledWord: Rule = {
  name: "doubled-word",
  severity: "warning",
  summary: "A word, or a short pair of words, is written twice in a row.",
  details:
    "Two articles, as in “the a”, count too. Code and variables pass, as in “the list *list*”.",
  bad: ["<p>It is «an\nan» error.</p>", "<p>It is one «of the of the» items of «the a» bag.</p>"],
  good: [
    "<p>The list <var>list</var> has had a <var>the</var> in it, and lists of lists of items.</p>",
  ],
  *check({ page }) {
    for (const line of linesMatching(page, CANDIDATE)) {
      if (line.pre) continue;
      let count = 0;
      for (const { 0: both, 1: repeated, 2: article = "", index } of line.text.matchAll(DOUBLED)) {
        const word = repeated ?? article;
        const second = index + word.length + 1;
        const end = index + both.length;
        if (!isSlip(line, word, index, end)) continue;
        if (++count > MAX_PER_LINE) break;
        yield {
          at: spanOf(line, index, end),
          message: repeated ? `\`${word}\` is doubled` : `\`${both}\` has an article too many`,
          fix: replacement(spanOf(line, second - 1, end), ""),
        };
      }
    }
  },
};

function isSlip(line: Line, word: string, first: number, end: number): boolean {
  const second = first + word.length + 1;
  if (MAY_REPEAT.has(word.toLowerCase()) || (word.length === 1 && word.toLowerCase() !== "a"))
    return false;
  // As in "lists of lists of numbers" and "again and again and".
  if (/s of$|^(?:again|over|more|on) and$/.test(word)) return false;
  // "It says that that list is fresh" is English.
  if (word === "that" && !/^ (?:an?|the|this|it|they|we)\b/.test(line.text.slice(end)))
    return false;
  // Capitals make a word a name, as in "the list LIST".
  if (/^(?:[A-Z]{2}|A\b)/.test(line.text.slice(second, second + 2))) return false;
  // Two links side by side may have the same text.
  if (
    runAt(line, first).style & runAt(line, second).style & Style.link &&
    runAt(line, first) !== runAt(line, second)
  )
    return false;
  const { style } = runAt(line, first);
  if (style & (Style.code | Style.variable)) return false;
  return [second - 2, second, end - 1].every(
    (at) => (runAt(line, at).style | Style.link) === (style | Style.link),
  );
}
