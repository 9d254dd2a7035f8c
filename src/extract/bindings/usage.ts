// How the rest of a document writes a name: quoted, as only data is, or called.
import { once } from "../../model/once.js";
import { runAt } from "../../page/lines.js";
import { type Page, Style } from "../../page/page.js";
import { linesMatching, visibleText } from "../../page/search.js";
import { matchesIn } from "../matches.js";
import { sentencesOf, wordsIn } from "./sentences.js";

const LISTS_SYMBOLS =
  /\bsymbols?(?: whose name is| named)?(?: (?:one|any) of)?:? (?=\S+(?:,| or | and ))|\bone of the (?:following )?symbols:? /;

/** The names that stand after a quotation mark, or in a list of symbols. */
export const quotedNames = once((page: Page): Set<string> => {
  const quoted = quotedIn(visibleText(page));
  const listed = linesMatching(page, /symbol/g)
    .filter(({ pre, text }) => !pre && LISTS_SYMBOLS.test(text))
    .flatMap(sentencesOf)
    .flatMap(({ text }) => {
      const lead = LISTS_SYMBOLS.exec(text);
      const rest = lead ? text.slice(lead.index + lead[0].length) : "";
      return wordsIn(/^(?:[^\s,]+(?:,? (?:or|and) |, ))+[^\s,]+/.exec(rest)?.[0] ?? "");
    });
  return new Set([...quoted, ...listed]);
});

const QUOTED = /(?<=[\s(])'([^\s()'",]+)(?=[\s),]|$)/y;

function quotedIn(text: string): string[] {
  const names: string[] = [];
  for (let at = text.indexOf("'"); at >= 0; at = text.indexOf("'", at + 1)) {
    QUOTED.lastIndex = at;
    const name = QUOTED.exec(text)?.[1];
    if (name !== undefined) names.push(name);
  }
  return names;
}

/** How often each name stands first in a list, its own signatures included. */
export const callCounts = once((page: Page): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const name of visibleText(page).match(/(?<=\()[^\s()]+/g) ?? [])
    counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
});

const NOUN =
  "(message|clause|qualifier|directive|property|option|symbol|tag|utility|command|program|executable)";
const MAY_CALL = new RegExp(` ${NOUN}\\b`, "g");
const CALLED = new RegExp(`\\b(?:[Tt]he|[Aa]n?) (?:(\\S+) ${NOUN}\\b|${NOUN} ([^\\s,.]+))`, "g");

/** What the prose calls a name that it sets as code: "the `derive` message", "the symbol `none`". */
export const nounsOfNames = once((page: Page): Map<string, string> => {
  const nouns = new Map<string, string>();
  for (const line of linesMatching(page, MAY_CALL)) {
    for (const match of line.pre ? [] : matchesIn(line.text, CALLED)) {
      const [whole, before, nounAfter, nounBefore, after] = match;
      const name = before ?? after ?? "";
      const { style } = runAt(line, match.index + whole.lastIndexOf(name));
      if (style & Style.code && !(style & Style.variable))
        nouns.set(name, nounAfter ?? nounBefore ?? "");
    }
  }
  return nouns;
});
