import type { EntrySignature, Extraction } from "../../extract/extraction.js";
import { sectionAt } from "../../page/sections.js";
import { isBackground } from "../background.js";
import { withIndex } from "../examples.js";
import { groupBy } from "../../model/group-by.js";
import { nameKey, spanOfMention } from "../names/mentions.js";
import { findOwnIndex } from "../names/own-index.js";
import { quote, type Rule } from "../rule.js";
import { isBinding, signaturesByName } from "../signatures.js";

/** An index that lists less than this share of the definitions is a selection. */
const COMPLETE = 0.5;

/** A section of this many definitions, with none listed, may be left out on purpose. */
const WHOLE_SECTION = 5;

/** An index elides the compositions of `car` and `cdr`, and leaves out the marks of patterns. */
const ELIDED = /c[ad]{2,4}r$|^(?:<>|=>|_|\.\.\.)$/;

export const indexOmission: Rule = {
  name: "index-omission",
  severity: "warning",
  summary: "A definition is missing from the document's own index.",
  details:
    "The index is the section of that name, or a list of nearly all the names above the first " +
    "definition. Where it leaves out a whole section of five or more, that is one finding.",
  bad: [withIndex("bag?, bag-size", "bag? obj", "bag-size bag", "«bag-sum» bag")],
  good: [withIndex("bag?, bag-size", "bag? obj", "bag-size bag")],
  *check(extraction) {
    const items = findOwnIndex(extraction);
    if (!items[0]) return;
    const listed = new Set(items.map(({ name }) => name));
    const signatures = listableSignatures(extraction);
    const isListed = ({ names, parsed }: EntrySignature): boolean =>
      [parsed.name, ...names].some((name) => listed.has(nameKey(name)));
    if (signatures.filter(isListed).length < COMPLETE * signatures.length) return;

    const related = { at: spanOfMention(items[0]), message: "the index starts here" };
    const sections = groupBy(signatures, ({ span }) => sectionAt(extraction.sections, span.from));
    for (const members of sections.values()) {
      const omitted = members.filter((each) => !isListed(each));
      const isWhole = omitted.length === members.length && members.length >= WHOLE_SECTION;
      for (const { nameSpan, parsed } of isWhole ? omitted.slice(0, 1) : omitted) {
        const others = isWhole ? `, with the ${members.length - 1} others of its section` : "";
        const message = `${quote(parsed.name)} is missing from the index${others}`;
        yield { at: nameSpan, message, related };
      }
    }
  },
};

/** The first signature of each name, but for what an index may well leave out. */
function listableSignatures(extraction: Extraction): EntrySignature[] {
  const firsts = new Set(signaturesByName(extraction).values());
  return extraction.entries
    .filter(({ head }) => head.to > head.from && !isBackground(extraction, head.from))
    .flatMap(({ signatures }) => signatures)
    .filter(
      (each) =>
        firsts.has(each) &&
        isBinding(extraction, each.parsed.name) &&
        each.role !== "auxiliary-syntax" &&
        !ELIDED.test(each.parsed.name),
    );
}
