import type { Entry } from "../../extract/extraction.js";
import { linesIn } from "../../page/lines.js";
import { type Section, sectionAt } from "../../page/sections.js";
import { nearestName } from "../../signature/near-miss.js";
import { entry } from "../examples.js";
import { mentionsIn, nameKey, spanOfMention, textOf } from "../names/mentions.js";
import { quote, type Rule } from "../rule.js";
import { definitionsByName } from "../signatures.js";

export const headingMismatch: Rule = {
  name: "heading-mismatch",
  severity: "error",
  summary: "A heading names another definition than the signatures under it.",
  details: "It looks at headings that consist of names, with a signature right below.",
  bad: [`<h3>bag-min</h3>\n${entry("bag-min bag")}\n<h3>«bag-min»</h3>\n${entry("bag-max bag")}`],
  good: [`<h3>bag-min, bag-max</h3>\n${entry("bag-min bag")}\n${entry("bag-max bag")}`],
  *check(extraction) {
    const { page, sections, entries } = extraction;
    const defined = definitionsByName(extraction);
    const bySection = new Map<Section | undefined, Entry[]>();
    for (const each of entries) {
      const section = sectionAt(sections, each.signatures[0]?.span.from ?? 0);
      if (!bySection.get(section)?.push(each)) bySection.set(section, [each]);
    }
    for (const [section, members] of bySection) {
      if (!section) continue;
      const below = members
        .flatMap(({ signatures }) => signatures)
        .filter(({ span }) => span.from >= section.bodyFrom);
      const [first] = below;
      if (!first || linesIn(page, { from: section.bodyFrom, to: first.span.from }).length > 1)
        continue;
      const names = below.flatMap((each) => [each.parsed.name, ...each.names]).map(nameKey);
      const named = mentionsIn(section.heading, () => true).filter(
        ({ name }) => !/^[\d.]+$|^and$/.test(name),
      );
      const isName = (name: string): boolean =>
        defined.has(name) || (name.includes("-") && nearestName(name, names) !== undefined);
      if (!named.every((each) => isName(each.name) && !/^\p{Lu}\p{Ll}/u.test(textOf(each))))
        continue;
      const unnamed = names.find((name) => !named.some((each) => each.name === name));
      if (unnamed === undefined) continue;
      for (const mention of named.filter(({ name }) => !names.includes(name))) {
        yield {
          at: spanOfMention(mention),
          message: `the heading names ${quote(textOf(mention))}, but the signature under it is of ${quote(unnamed)}`,
          related: { at: first.nameSpan, message: "the signature" },
        };
      }
    }
  },
};
