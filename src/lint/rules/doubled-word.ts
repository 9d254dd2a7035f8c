import { linesMatching } from "../../page/search.js";
import { runAt, spanOf } from "../../page/lines.js";
import { type Line, Style } from "../../page/page.js";
import { replacement, type Rule } from "../rule.js";
import { words } from "../words.js";

const DOUBLED = /(?<![^\s(])([a-z]{1,20}) \1(?![^\s.,;:])/gi;

/** English allows these twice in a row. */
const MAY_REPEAT = words("that had very so no blah ha bye many really long strongly highly far");

export const doubledWord: Rule = {
  name: "doubled-word",
  severity: "warning",
  summary: "A word is written twice in a row.",
  details: "Code and variables pass, as in “the list *list*”.",
  bad: ["<p>It is «an\nan» error.</p>"],
  good: ["<p>The list <var>list</var> shows that that is so.</p>"],
  *check({ page }) {
    for (const line of linesMatching(page, DOUBLED)) {
      if (line.pre) continue;
      for (const { 0: both, 1: word = "", index } of line.text.matchAll(DOUBLED)) {
        const second = index + word.length + 1;
        if (!isSlip(line, word, index, second)) continue;
        const end = index + both.length;
        yield {
          at: spanOf(line, index, end),
          message: `\`${word}\` is doubled`,
          fix: replacement(spanOf(line, second - 1, end), ""),
        };
      }
    }
  },
};

function isSlip(line: Line, word: string, first: number, second: number): boolean {
  if (MAY_REPEAT.has(word.toLowerCase()) || (word.length === 1 && word.toLowerCase() !== "a"))
    return false;
  // Capitals make a word a name, as in "the list LIST".
  if (/^[A-Z]{2}/.test(line.text.slice(second, second + 2))) return false;
  const { style } = runAt(line, first);
  return (style & (Style.code | Style.variable)) === 0 && style === runAt(line, second).style;
}
