import type { Extraction } from "../../extract/extraction.js";
import { findProductions } from "../../extract/productions.js";
import { groupBy } from "../../model/group-by.js";
import { once } from "../../model/once.js";
import { spanOf } from "../../page/lines.js";
import { visibleText } from "../../page/search.js";
import { editDistance } from "../../signature/near-miss.js";
import { isBackground } from "../background.js";
import { createNearIndex } from "../names/near-index.js";
import { quote, replacement, type Rule } from "../rule.js";
import { isWord } from "../spelling/dictionary.js";

const VARIABLE = /[<⟨〈]([a-z][^<>⟨⟩〈〉()]{0,60})[>⟩〉]/gi;

/** A smaller grammar only extends another, such as that of the report. */
const WHOLE_GRAMMAR = 5;

const grammar = (...productions: string[]): string =>
  `<pre>${productions.join("\n").replaceAll("<", "&lt;")}</pre>`;

export const grammarVariable: Rule = {
  name: "grammar-variable",
  severity: "warning",
  summary: "A grammar spells a variable in two ways, or uses one that has no production.",
  details:
    "A variable with no production is reported where one with a like name has. Otherwise it may come " +
    "from the report, and is a note if the document mentions it nowhere else.",
  bad: [
    grammar("<bag> ::= (bag «<bag item>» ...)", "<bag-item> ::= <datum>"),
    grammar("<bag> ::= (bag «<elment>» ...)", "<element> ::= <datum>"),
  ],
  good: [grammar("<bag> ::= (bag <item1> <items>)", "<item> ::= <datum>")],
  *check(extraction) {
    const productions = findProductions(extraction.page);
    const defined = new Set(productions.map(({ name }) => name));
    const near = createNearIndex(defined);
    const seen = new Set<string>();
    for (const line of productions.flatMap(({ passage }) => passage.lines)) {
      if (isBackground(extraction, line.from)) continue;
      for (const { 0: written, 1: inside = "", index } of line.text.matchAll(VARIABLE)) {
        const name = inside.trim().toLowerCase();
        if (defined.has(name) || seen.has(name)) continue;
        seen.add(name);
        const at = spanOf(line, index, index + written.length);
        const meant = near(name).find((each) => isRespelling(name, each));
        if (meant !== undefined) {
          const right = written.replace(inside, meant);
          const message = `${quote(written)} has no production, but ${quote(right)} has`;
          yield { at, message, fix: replacement(at, right) };
        } else if (defined.size >= WHOLE_GRAMMAR && isUnexplained(extraction, name, defined)) {
          yield { at, message: `${quote(written)} has no production`, minor: true };
        }
      }
    }
  },
};

/** Other marks between the same words, or one word mistyped. */
function isRespelling(name: string, other: string): boolean {
  const [ours, theirs] = [name.split(/[ _-]/), other.split(/[ _-]/)];
  if (ours.join("") === theirs.join("")) return !/\d/.test(name);
  const [word, ...more] = ours.filter((each) => !theirs.includes(each));
  if (word === undefined || more.length > 0 || !/^[a-z]{5,}$/.test(word)) return false;
  return (
    ours.length === theirs.length && !isWord(word) && theirs.some((each) => isTypoOf(word, each))
  );
}

function isTypoOf(word: string, meant: string): boolean {
  const limit = meant.length < 8 ? 1 : 2;
  const hasSameEnds = word[0] === meant[0] && word.at(-1) === meant.at(-1);
  return hasSameEnds && editDistance(word, meant, limit) <= limit;
}

const variableCounts = once(({ page }: Extraction) =>
  groupBy(visibleText(page).matchAll(VARIABLE), ([, name = ""]) => name.trim().toLowerCase()),
);

/** Used once, as no numbered form of another, and none of the report's. */
function isUnexplained(extraction: Extraction, name: string, defined: Set<string>): boolean {
  const stem = name.replace(/[ _-]?(?:\d+|[₀-₉]+|s)$/, "");
  const isOfReport = !/[ -]/.test(stem) || /\b(?:digit|character|any|as|in)\b/.test(name);
  return !isOfReport && !defined.has(stem) && variableCounts(extraction).get(name)?.length === 1;
}
