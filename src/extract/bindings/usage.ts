// How the rest of a document writes a name: quoted, as only data is, or called.
import { once } from "../../model/once.js";
import { runAt } from "../../page/lines.js";
import { type Page, Style } from "../../page/page.js";
import { linesMatching, visibleText } from "../../page/search.js";
import { matchesIn } from "../matches.js";
import { sentencesOf, wordsIn } from "./sentences.js";

const LISTS_SYMBOLS =
  /\bsymbols?(?: whose name is| named)?(?: (?:one|any) of)?:? (?=\S+(?:,| or | and ))|\bone of the (?:following )?symbols:? /;

interface Quotations {
  /** The names that stand after a quotation mark, in a clause of `case`, or in a list of symbols. */
  symbols: Set<string>;
  /** How often each name stands first in a list that is quoted or is a result, or inside one. */
  heads: Map<string, number>;
  /** The words of quoted lists that a value follows, as in `'(size 3 lid #f)`. */
  keys: Set<string>;
}

const QUOTED = /(?<=[\s(])'([^\s()'",]+)(?=[\s),]|$)/y;
const HEAD = /(?<!,@?)\(([^\s()]+)/g;
const KEY = /[\s(]([^\s()"]+)(?= [\d"#,])/g;
/** A rule that rewrites a form has variables or an ellipsis after its arrow. */
const LIST_RESULT = /(?:=>|⇒|⟹) +\((?![^\n]{0,200}(?:\.\.\.|…|[<⟨]))/g;
const PRINTED_ALIST = /\(\((?<=(?:\n|[>⇒] )..)[^()]*\)(?:\s+\([^()]*\)){2,}\)/g;
const CASE = /\(case (?=([^]{0,400}))/g;
const CASE_DATA = /\(\(([^\s()]+(?: [^\s()]+)*)\)/g;
/** A quotation that is not closed by then is a slip. */
const LONGEST_DATUM = 2000;

export const quotations = once((page: Page): Quotations => {
  const text = visibleText(page);
  const symbols = new Set(listedSymbols(page));
  const heads = new Map<string, number>();
  const keys = new Set<string>();
  const count = (datum: string): void => {
    for (const [, head = ""] of matchesIn(datum, HEAD)) heads.set(head, (heads.get(head) ?? 0) + 1);
  };
  for (const [alist] of matchesIn(text, PRINTED_ALIST)) count(alist);
  for (const { index, 0: arrow } of matchesIn(text, LIST_RESULT))
    count(listAt(text, index + arrow.length - 1));
  for (const [, clauses = ""] of matchesIn(text, CASE))
    for (const [, data = ""] of matchesIn(clauses, CASE_DATA))
      for (const symbol of data.split(" ")) symbols.add(symbol);
  for (const mark of ["'", "`"]) {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      if (text[at + 1] === "(" && text[at - 1] !== "#") {
        const datum = listAt(text, at + 1);
        count(datum);
        for (const [, key = ""] of matchesIn(datum, KEY)) keys.add(key);
        at += datum.length;
        continue;
      }
      QUOTED.lastIndex = at;
      const name = QUOTED.exec(text)?.[1];
      if (name !== undefined) symbols.add(name);
    }
  }
  return { symbols, heads, keys };
});

export function listAt(text: string, start: number): string {
  const limit = Math.min(start + LONGEST_DATUM, text.length);
  let end = start + 1;
  for (let depth = 1; depth > 0 && end < limit; end++)
    depth += text[end] === "(" ? 1 : text[end] === ")" ? -1 : 0;
  return text.slice(start, end);
}

function listedSymbols(page: Page): string[] {
  return linesMatching(page, /symbol/g)
    .filter(({ pre, text }) => !pre && LISTS_SYMBOLS.test(text))
    .flatMap(sentencesOf)
    .flatMap(({ text }) => {
      const lead = LISTS_SYMBOLS.exec(text);
      const rest = lead ? text.slice(lead.index + lead[0].length) : "";
      return wordsIn(/^(?:[^\s,]+(?:,? (?:or|and) |, ))+[^\s,]+/.exec(rest)?.[0] ?? "");
    });
}

/** How often each name is called, its own signatures included. A list of lists is no call. */
export const callCounts = once((page: Page): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const name of visibleText(page).match(/(?<=[^(]\()[^\s()]+/g) ?? [])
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
