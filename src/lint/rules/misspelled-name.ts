import type { Extraction } from "../../extract/extraction.js";
import { Style } from "../../page/page.js";
import { sectionAt } from "../../page/sections.js";
import { isBackground } from "../background.js";
import { boundNames } from "../code/calls.js";
import { findSamples } from "../code/samples.js";
import { entry } from "../examples.js";
import { type Mention, spanOfMention, textOf } from "../names/mentions.js";
import { findOwnIndex } from "../names/own-index.js";
import { createSlipFinder, type Slip } from "../names/slips.js";
import { isStandardName } from "../names/standard-names.js";
import { countWord, mentionsByName } from "../names/vocabulary.js";
import { once } from "../once.js";
import { quote, replacement, type Rule } from "../rule.js";
import { definitionsByName, parameterNames } from "../signatures.js";

/** A spelling that is used more often than this is meant. */
const MAX_USES = 4;

const PLAIN_NAME = /^[a-z@*][^<^\\]*[a-z\d?!*=]$/;

/** Near these words, a name may be another system's. */
const CITATION =
  /\bR\W?[4-7n]\W?RS|\bSRFI\W\d|\(srfi\b|Lisp|Racket|Guile|Chez|Chicken|Gambit|Gauche|Kawa|\bMIT\b|\b(?:called|named|known as|renamed|instead of|rather than|there is no)\b/i;

/** What comes before the name of a predicate, where it is not the name of a type. */
const BEFORE_PREDICATE = /(?:\(|\b(?:satisf\w+|predicate|procedure|calling|by) )$/;

export const misspelledName: Rule = {
  name: "misspelled-name",
  severity: "warning",
  summary: "A name in prose or in an example is a near miss of a defined one.",
  details:
    "A near miss has one word mistyped, lost or added, its words in another order, or other marks, such as a " +
    "lost `!`. Standard names, parameters and names that an example binds pass. So does a name " +
    "of real words where the text speaks of other systems.",
  bad: [
    entry("bag-contains? bag obj", "Unlike <code>«bag-contians?»</code>, it is fast."),
    entry("bag-add! bag obj", "Call <code>«bag-add»</code> or <code>«add-bag!»</code> again."),
  ],
  good: [
    entry("bag-add! bag obj", "Like <code>set-add!</code>, or Racket's <code>bag-add</code>."),
  ],
  *check(extraction) {
    const defined = definitionsByName(extraction);
    if (defined.size === 0) return;
    const findSlip = createSlipFinder([...defined.keys()]);
    for (const [name, mentions] of mentionsByName(extraction)) {
      if (name.length < 5 || mentions.length > MAX_USES || defined.has(name)) continue;
      const found = PLAIN_NAME.test(name) && !isStandardName(name) && findSlip(name);
      if (!found || ownNames(extraction).has(name)) continue;
      const { slip } = found;
      const meant = defined.get(found.meant)?.name ?? found.meant;
      const isTypo =
        slip.kind === "letters" &&
        !isInflection(slip) &&
        countWord(extraction, slip.word) <= mentions.length;
      if (!isTypo && mentions.some((mention) => isCited(extraction, mention, meant))) continue;
      for (const mention of mentions) {
        if (!isTypo && !isMeantAs(mention, meant, slip)) continue;
        const at = spanOfMention(mention);
        const message = `${quote(textOf(mention))} is not defined, but ${quote(meant)} is`;
        yield { at, message, fix: replacement(at, meant) };
      }
    }
  },
};

/** The names that have a meaning without a definition. The index has rules of its own. */
const ownNames = once((extraction: Extraction): Set<string> => {
  const bound = boundNames(findSamples(extraction).flatMap(({ forms }) => forms));
  const listed = findOwnIndex(extraction).map(({ name }) => name);
  return new Set([...bound, ...listed, ...parameterNames(extraction)]);
});

function isInflection({ word, meantWord }: Slip & { kind: "letters" }): boolean {
  return /^[sd]$/.test(word.replace(meantWord, "")) && word.startsWith(meantWord);
}

function isCited(
  extraction: Extraction,
  { name, line, start, end }: Mention,
  meant: string,
): boolean {
  if (CITATION.test(sectionAt(extraction.sections, line.from)?.title ?? "")) return true;
  // Other systems mostly differ in more than a last mark, so such a name must be cited directly.
  if (meant.slice(0, -1) === name)
    return CITATION.test(line.text.slice(Math.max(start - 25, 0), start));
  return (
    isBackground(extraction, line.from) ||
    CITATION.test(line.text.slice(Math.max(start - 150, 0), end + 60))
  );
}

/** Whether a name of real words stands where the defined one would. */
function isMeantAs({ name, line, start, end, style }: Mention, meant: string, slip: Slip): boolean {
  if (style & Style.variable || !(style & Style.code)) return false;
  const before = line.text.slice(Math.max(start - 20, 0), start);
  const endsQuestion =
    name === `${meant}?` && /^(?:$| \p{Lu})/u.test(line.text.slice(end, end + 2));
  const isRemark = line.pre && /^\p{Lu}\p{Ll}/u.test(line.text.slice(start, end));
  if (endsQuestion || isRemark) return false;
  // A word more or less at either end often makes a name for a group, which nobody calls.
  if (slip.kind === "outer-word") return before.endsWith("(");
  // Without its question mark, a predicate names a type; and a plural names several things.
  const mayBeNoun = meant === `${name}?` || (slip.kind === "letters" && isInflection(slip));
  return !mayBeNoun || BEFORE_PREDICATE.test(before);
}
