import { withIndex } from "../examples.js";
import { type Mention, spanOfMention, textOf } from "../names/mentions.js";
import { findOwnIndex } from "../names/own-index.js";
import { quote, type Rule } from "../rule.js";

const MAX_SLIPS = 3;

export const indexDuplicate: Rule = {
  name: "index-duplicate",
  severity: "warning",
  summary: "The document's own index lists a name twice.",
  details:
    "One of the two is often a slip for another name. An index that lists many names under two headings does so on purpose, and passes.",
  bad: [withIndex("bag?, bag-size, «bag-size»", "bag? obj", "bag-size bag")],
  good: [withIndex("bag?, bag-size", "bag? obj", "bag-size bag")],
  *check(extraction) {
    const seen = new Map<string, Mention>();
    const repeats = findOwnIndex(extraction).flatMap((item) => {
      const earlier = seen.get(item.name);
      seen.set(item.name, item);
      return earlier ? { item, earlier, isApart: earlier.line.block !== item.line.block } : [];
    });
    const isCrossListed = repeats.filter(({ isApart }) => isApart).length > MAX_SLIPS;
    for (const { item, earlier, isApart } of repeats) {
      if (isApart && isCrossListed) continue;
      yield {
        at: spanOfMention(item),
        message: `the index lists ${quote(textOf(item))} twice`,
        related: { at: spanOfMention(earlier), message: "first listed here" },
      };
    }
  },
};
