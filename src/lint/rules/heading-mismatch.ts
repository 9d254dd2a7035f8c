import type { Extraction } from "../../extract/extraction.js";
import { linesIn } from "../../page/lines.js";
import { type Section, sectionAt } from "../../page/sections.js";
import { nearestName } from "../../signature/near-miss.js";
import { entry } from "../examples.js";
import { groupBy } from "../../model/group-by.js";
import { type Mention, mentionsIn, nameKey, spanOfMention, textOf } from "../names/mentions.js";
import { quote, type Rule } from "../rule.js";
import { allSignatures, definitionsByName } from "../signatures.js";

export const headingMismatch: Rule = {
  name: "heading-mismatch",
  severity: "error",
  summary: "A heading names another definition than the signatures under it.",
  details: "It looks at headings that consist of names, with a signature right below.",
  bad: [`<h3>bag-min</h3>\n${entry("bag-min bag")}\n<h3>«bag-min»</h3>\n${entry("bag-max bag")}`],
  good: [`<h3>bag-min, bag-max</h3>\n${entry("bag-min bag")}\n${entry("bag-max bag")}`],
  *check(extraction) {
    const { page, sections } = extraction;
    const bySection = groupBy(allSignatures(extraction), ({ span }) =>
      sectionAt(sections, span.from),
    );
    for (const [section, signatures] of bySection) {
      if (!section) continue;
      const below = signatures.filter(({ span }) => span.from >= section.bodyFrom);
      const [first] = below;
      const gap = first && linesIn(page, { from: section.bodyFrom, to: first.span.from });
      if (!first || !gap || gap.length > 1) continue;

      const names = below.flatMap((each) => [each.parsed.name, ...each.names]).map(nameKey);
      const named = namesInHeading(extraction, section, names);
      const unnamed = names.find((name) => !named.some((each) => each.name === name));
      if (unnamed === undefined) continue;
      for (const mention of named.filter(({ name }) => !names.includes(name))) {
        yield {
          at: spanOfMention(mention),
          message: `the heading names ${quote(textOf(mention))}, but the signature is of ${quote(unnamed)}`,
          related: { at: first.nameSpan, message: "the signature" },
        };
      }
    }
  },
};

/** The words of a heading, if each is a defined name or close to one of those `below` it. */
function namesInHeading(extraction: Extraction, { heading }: Section, below: string[]): Mention[] {
  const words = mentionsIn(heading, () => true).filter(({ name }) => !/^[\d.]+$|^and$/.test(name));
  const isName = (word: Mention): boolean => {
    if (/^\p{Lu}\p{Ll}/u.test(textOf(word))) return false;
    if (definitionsByName(extraction).has(word.name)) return true;
    return word.name.includes("-") && nearestName(word.name, below) !== undefined;
  };
  return words.every(isName) ? words : [];
}
