import type { Extraction } from "../../extract/extraction.js";
import { Style } from "../../page/page.js";
import { entry } from "../examples.js";
import { isBound, isCited, isOwnName } from "../names/excuses.js";
import { type Mention, spanOfMention, textOf } from "../names/mentions.js";
import { renamedTo, standsForOwnName } from "../names/former-names.js";
import { createSlipFinder, type NearMiss, type Slip } from "../names/slips.js";
import { isStandardName } from "../../model/standard-names.js";
import { countWord, mentionsByName } from "../names/vocabulary.js";
import { type Problem, quote, replacement, type Rule } from "../rule.js";
import { definitionsByName, signaturesByName } from "../signatures.js";
import { isWord } from "../spelling/dictionary.js";

/** A spelling that is used more often than this is meant. */
const MAX_USES = 4;

const PLAIN_NAME = /^[a-z@*&$][^<^\\]*[a-z\d?!*=]$/;

/** What comes before the name of a predicate, where it is not the name of a type. */
const BEFORE_PREDICATE = /(?:\(|\b(?:satisf\w+|predicate|procedure|calling|calls? to|by) )$/;

const AFTER_PREDICATE = /^ (?:procedure|predicate|returns)\b/;

export const misspelledName: Rule = {
  name: "misspelled-name",
  severity: "warning",
  summary: "A name in prose or in an example is a near miss of a defined one.",
  details:
    "A near miss has one word mistyped, lost or added, its words in another order, or other marks, such as a " +
    "lost `!`. Standard names, parameters and names that an example binds pass. So does a name " +
    "of real words where the text speaks of other systems. An entry that uses a like name in the place of " +
    "its own is reported too, and so is a signature whose spelling stands nowhere else.",
  bad: [
    entry("bag-contains? bag obj", "Unlike <code>«bag-contians?»</code>, it is fast."),
    entry("bag-add! bag obj", "Call <code>«bag-add»</code> or <code>«add-bag!»</code> again."),
    `${entry("bag-delete! bag obj")}\n<pre>(display («bag-remove!» b 1))</pre>`,
    entry("«bag-contians?» bag obj", "<code>bag-contains?</code> tells if a bag contains it."),
    entry("bag-empty? bag", "A new bag satisfies <code>«bag-empty»</code>."),
    entry("bag-ref bag obj", "Unlike <code>«bag-erf»</code>, it is fast."),
  ],
  good: [
    entry("bag-add! bag obj", "Like <code>set-add!</code>, or Racket's <code>bag-add</code>."),
    entry("bag-size bag", "This calls <code>table-size</code> on the table within."),
  ],
  *check(extraction) {
    const defined = definitionsByName(extraction);
    if (defined.size === 0) return;
    const findSlip = createSlipFinder([...defined.keys()]);
    for (const [name, mentions] of mentionsByName(extraction)) {
      if (name.length < 5 || defined.has(name)) continue;
      if (!PLAIN_NAME.test(name) || isStandardName(name)) continue;
      const found = findSlip(name);
      const typo = found && typoInSignature(extraction, name, found);
      if (typo) yield typo;
      else if (found) yield* nearMisses(extraction, name, mentions, found);
      else yield* formerNames(extraction, mentions);
    }
  },
};

function* nearMisses(
  extraction: Extraction,
  name: string,
  mentions: Mention[],
  found: NearMiss,
): Iterable<Problem> {
  if (mentions.length > MAX_USES) return;
  const { slip } = found;
  const meant = definitionsByName(extraction).get(found.meant)?.name ?? found.meant;
  const isTypo =
    slip.kind === "letters" &&
    !isInflection(slip) &&
    !isWord(slip.word) &&
    countWord(extraction, slip.word) <= mentions.length;
  if (isTypo ? isBound(extraction, name) : isOwnName(extraction, name)) return;
  // One real word for another makes a sibling, such as `bag-add` of `bug-add`.
  if (!isTypo && slip.kind === "letters" && !isInflection(slip)) return;
  if (!isTypo && mentions.some((mention) => isCited(extraction, mention, meant))) return;
  for (const mention of mentions) {
    if (isTypo || isMeantAs(mention, meant, slip)) yield notDefined(mention, meant);
  }
}

function* formerNames(extraction: Extraction, mentions: Mention[]): Iterable<Problem> {
  const meant = renamedTo(extraction, mentions);
  if (meant === undefined || isOwnName(extraction, mentions[0]?.name ?? "")) return;
  for (const mention of mentions.filter(standsForOwnName)) {
    if (!isCited(extraction, mention, meant)) yield notDefined(mention, meant);
  }
}

function notDefined(mention: Mention, meant: string): Problem {
  const at = spanOfMention(mention);
  const message = `${quote(textOf(mention))} is not defined, but ${quote(meant)} is`;
  return { at, message, fix: replacement(at, meant) };
}

/** Where the defined spelling stands nowhere else, and its odd word neither, the signature is wrong. */
function typoInSignature(
  extraction: Extraction,
  name: string,
  { meant, slip }: NearMiss,
): Problem | undefined {
  const signature = signaturesByName(extraction).get(meant);
  if (slip.kind !== "letters" || isInflection(slip) || signature?.names.length !== 1)
    return undefined;
  if (
    countWord(extraction, slip.meantWord) > 1 ||
    countWord(extraction, slip.word) < 2 ||
    isWord(slip.meantWord)
  )
    return undefined;
  const at = signature.nameSpan;
  const message = `${quote(signature.parsed.name)} is defined, but the text has ${quote(name)}`;
  return { at, message, fix: replacement(at, name) };
}

function isInflection({ word, meantWord }: Slip & { kind: "letters" }): boolean {
  return /^[sd]$/.test(word.replace(meantWord, "")) && word.startsWith(meantWord);
}

/** Whether a name of real words stands where the defined one would. */
function isMeantAs({ name, line, start, end, style }: Mention, meant: string, slip: Slip): boolean {
  const isSetAsName = style & Style.code || slip.kind === "order" || /[!>]/.test(name);
  if (style & Style.variable || !isSetAsName) return false;
  const before = line.text.slice(Math.max(start - 20, 0), start);
  const isRemark =
    line.text.slice(0, start).includes(";") || /^[A-Z][a-z]/.test(line.text.slice(start, end));
  // A predicate is another thing than the name without its question mark.
  if (name === `${meant}?` || (line.pre && isRemark)) return false;
  // A word more or less at either end often makes a name for a group, which nobody calls.
  if (slip.kind === "outer-word") return before.endsWith("(");
  // Without its question mark, a predicate names a type; and a plural names several things.
  const mayBeNoun =
    (meant === `${name}?` && /\w$/.test(name)) || (slip.kind === "letters" && isInflection(slip));
  const isProcedure =
    BEFORE_PREDICATE.test(before) || AFTER_PREDICATE.test(line.text.slice(end, end + 12));
  return !mayBeNoun || isProcedure;
}
