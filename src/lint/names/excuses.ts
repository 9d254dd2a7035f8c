// Why a name may stand in a document that does not define it.
import { boundNames } from "../../examples/calls.js";
import { findSamples } from "../../examples/samples.js";
import type { Extraction } from "../../extract/extraction.js";
import { isSignatureLine } from "../../extract/signature-lines.js";
import { once } from "../../model/once.js";
import { sectionAt } from "../../page/sections.js";
import { isBackground } from "../background.js";
import { parameterNames } from "../signatures.js";
import type { Mention } from "./mentions.js";
import { findOwnIndex } from "./own-index.js";
import { mentionsByName } from "./vocabulary.js";

/** Near these words, a name may be another system's. */
const CITATION =
  /\bR\W?[4-7n]\W?RS|\bSRFI\W\d|\(srfi\b|Lisp|Racket|Guile|Chez|Chibi|Chicken|Gambit|Gauche|Kawa|Haskell|Scheme ?48|\bMIT\b|\b(?:called|named|known as|renamed|instead of|rather than|there is no|hypothetical|omitted|not provided?)\b/i;

/** What may stand before the name in a signature. */
const LABEL = /^(?:\W{0,3}(?:\w+ )?(?:procedure|syntax|macro|function)\W{1,3})?\(*$/i;

const boundOrListed = once((extraction: Extraction): Set<string> => {
  const bound = boundNames(findSamples(extraction).flatMap(({ forms }) => forms));
  const listed = findOwnIndex(extraction).map(({ name }) => name);
  return new Set([...bound, ...listed, ...parameterNames(extraction)]);
});

/** Whether a name has a meaning without a definition. The index has rules of its own. */
export function isBound(extraction: Extraction, name: string): boolean {
  return boundOrListed(extraction).has(name);
}

/** Whether it is bound, or stands somewhere as in a signature, though that was not taken for one. */
export function isOwnName(extraction: Extraction, name: string): boolean {
  const mentions = mentionsByName(extraction).get(name) ?? [];
  return isBound(extraction, name) || mentions.some((each) => headsLine(extraction, each));
}

export function headsLine(extraction: Extraction, { line, start, end }: Mention): boolean {
  if (line.headingDepth > 0 || isSignatureLine(extraction, line)) return true;
  if (start > 30 || !LABEL.test(line.text.slice(0, start))) return false;
  // A call on names alone, or a name and no sentence.
  const rest = line.text.slice(end, end + 200);
  if (line.text[start - 1] !== "(")
    return !/ (?:is|are|the|an?|returns|and|of|to) |[.,]$/.test(rest);
  const [, after] = /^(?:[^()'"# ]| (?!\d))*\)(.*)/.exec(rest) ?? [];
  return after !== undefined && (!line.pre || /^ *(?:$|(?:[-=]+>|[→⇒⟶]) *[a-z[*])/i.test(after));
}

/** `meant` is the defined name that it may be a slip for. */
export function isCited(
  extraction: Extraction,
  { name, line, start, end }: Mention,
  meant: string,
): boolean {
  const title = sectionAt(extraction.sections, line.from)?.title ?? "";
  if (CITATION.test(title)) return true;
  // Other systems mostly differ in more than a last mark, so such a name must be cited directly.
  if (meant.slice(0, -1) === name)
    return CITATION.test(line.text.slice(Math.max(start - 50, 0), start));
  return (
    (isBackground(extraction, line.from) && !/rationale|abstract/i.test(title)) ||
    CITATION.test(line.text.slice(Math.max(start - 150, 0), end + 60))
  );
}
