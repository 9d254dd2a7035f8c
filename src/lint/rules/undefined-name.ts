import type { Extraction } from "../../extract/extraction.js";
import { groupBy } from "../../model/group-by.js";
import { Style } from "../../page/page.js";
import { isBackground } from "../background.js";
import { entry } from "../examples.js";
import { isCited, isOwnName } from "../names/excuses.js";
import { type Mention, spanOfMention, textOf } from "../names/mentions.js";
import { isStandardName } from "../../model/standard-names.js";
import { mentionsByName } from "../names/vocabulary.js";
import { quote, type Rule } from "../rule.js";
import { definitionsByName, entryAt } from "../signatures.js";

/** So many definitions must start with a word for it to be the document's own. */
const FAMILY_SIZE = 3;

/** With more undefined names than this, the document defines them in a way that was not read. */
const MAX_SLIPS = 3;

/** First words that other standards use too. */
const SHARED =
  /^(?:string|char|vector|list|bytevector|make|call|with|define|let|syntax|open|read|write|port|hash|current|set|exact|get|bitwise|condition|error|file|record|symbol|thread|generator|stream)$/;

const FAMILY = [entry("bag-size bag"), entry("bag-sum bag")].join("\n");

export const undefinedName: Rule = {
  name: "undefined-name",
  severity: "warning",
  summary: "A description calls a name of the document's own family that nothing defines.",
  details:
    "The name starts with the same word as several definitions, and is called in the prose of an " +
    "entry. Names that an example binds pass, and so do those where the text speaks of other systems.",
  bad: [`${FAMILY}\n${entry("bag-mean bag", "It divides by <code>(«bag-tally» bag)</code>.")}`],
  good: [`${FAMILY}\n${entry("bag-mean bag", "It divides by <code>(table-count bag)</code>.")}`],
  isFallback: true,
  *check(extraction) {
    const defined = definitionsByName(extraction);
    const families = groupBy(defined.keys(), firstWord);
    const strangers = [...mentionsByName(extraction)].filter(([name]) => {
      const word = firstWord(name);
      if (defined.has(name) || !/^[a-z]+(?:->?[a-z]+)+[?!]?$/.test(name)) return false;
      if ((families.get(word)?.length ?? 0) < FAMILY_SIZE || SHARED.test(word)) return false;
      return !isStandardName(name) && !isOwnName(extraction, name);
    });
    const calls = strangers.flatMap(([name, mentions]) => {
      const isExcused = mentions.some(
        (each) => each.style & Style.variable || isCited(extraction, each, name),
      );
      return isExcused ? [] : (mentions.find((each) => isCallInProse(extraction, each)) ?? []);
    });
    for (const mention of calls.length <= MAX_SLIPS ? calls : []) {
      const message = `${quote(textOf(mention))} is called here, but nothing defines it`;
      yield { at: spanOfMention(mention), message };
    }
  },
};

function firstWord(name: string): string {
  return /^[^-?!]*/.exec(name)?.[0] ?? name;
}

function isCallInProse(extraction: Extraction, { line, start, end }: Mention): boolean {
  if (line.pre || start < 2 || line.text[start - 1] !== "(" || line.text[end] !== " ") return false;
  return entryAt(extraction, line.from) !== undefined && !isBackground(extraction, line.from);
}
