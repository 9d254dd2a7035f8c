import type { Extraction } from "../../extract/extraction.js";
import { groupBy } from "../../model/group-by.js";
import { findAnchors } from "../markup/anchors.js";
import { headsLine } from "../names/excuses.js";
import { type Mention, spanOfMention, textOf } from "../names/mentions.js";
import { createNearestFinder } from "../names/near-index.js";
import { findOwnIndex } from "../names/own-index.js";
import { isStandardName } from "../../model/standard-names.js";
import { mentionsByName } from "../names/vocabulary.js";
import { quote, replacement, type Rule } from "../rule.js";
import { definitionsByName } from "../signatures.js";
import { withIndex } from "../examples.js";

/** How many listed names must follow one pattern for it to be a family. */
const FAMILY_SIZE = 5;

const MAX_SLIPS = 8;

export const indexUndefined: Rule = {
  name: "index-undefined",
  severity: "error",
  summary: "The document's own index lists a name that is never defined.",
  details:
    "Names of the Scheme reports pass, and so does a family that is defined by analogy, as `bag-` " +
    "procedures may be by `set-` ones, and a name that has an anchor or a line of its own.",
  bad: [withIndex("bag?, «bag-sise», «bag-powerset»", "bag? obj", "bag-size bag")],
  good: [withIndex("bag?, bag-size, vector-map", "bag? obj", "bag-size bag")],
  *check(extraction) {
    const defined = definitionsByName(extraction);
    const items = findOwnIndex(extraction);
    const listed = new Set(items.map(({ name }) => name));
    const unlisted = [...defined.keys()].filter((name) => !listed.has(name));
    const unknown = items.filter(({ name }) => !defined.has(name) && !isStandardName(name));
    const analogues = byAnalogy(
      unknown.map(({ name }) => name),
      [...defined.keys()],
    );
    const nearest = createNearestFinder(unlisted);
    // With so many, the document defines them in a way that was not read.
    const minor = unknown.length - analogues.size > MAX_SLIPS;
    for (const item of unknown) {
      const at = spanOfMention(item);
      const meant =
        nearest(item.name) ??
        (minor ? undefined : unlisted.find((name) => isVariant(item.name, name)));
      if (meant === undefined && (analogues.has(item.name) || isExplained(extraction, item)))
        continue;
      yield {
        at,
        message: `the index lists ${quote(textOf(item))}, which is never defined`,
        fix: meant === undefined ? undefined : replacement(at, meant),
        minor,
      };
    }
  },
};

/** Whether the name has a place of its own, as a tag or a keyword may. */
function isExplained(extraction: Extraction, { name, line }: Mention): boolean {
  const elsewhere = mentionsByName(extraction)
    .get(name)
    ?.filter((each) => each.line !== line);
  return (
    findAnchors(extraction.page).has(name) ||
    (elsewhere ?? []).some((each) => headsLine(extraction, each))
  );
}

function isVariant(listed: string, defined: string): boolean {
  return listed.includes("-") && (defined.endsWith(`-${listed}`) || listed.endsWith(`-${defined}`));
}

/** The names that are defined names with one word replaced, by a word that many of them use so. */
function byAnalogy(names: readonly string[], defined: readonly string[]): Set<string> {
  const patternsOf = (name: string): [word: string, pattern: string][] =>
    [...new Set(name.match(/[a-z\d]+/g))].map((word) => [word, name.replaceAll(word, " ")]);
  const known = new Set(defined.flatMap((name) => patternsOf(name).map(([, pattern]) => pattern)));
  const analogues = names.flatMap((name) =>
    patternsOf(name).flatMap(([word, pattern]) => (known.has(pattern) ? { name, word } : [])),
  );
  const families = [...groupBy(analogues, ({ word }) => word).values()];
  return new Set(
    families
      .filter(({ length }) => length >= FAMILY_SIZE)
      .flat()
      .map(({ name }) => name),
  );
}
