import type { Entry, EntrySignature, Extraction } from "../../extract/extraction.js";
import { DEF } from "../../extract/recognizers/classes.js";
import { linesIn } from "../../page/lines.js";
import { type Section, sectionAt, sectionPath } from "../../page/sections.js";
import { isBackground } from "../background.js";
import { entry } from "../examples.js";
import { nameKey } from "../names/mentions.js";
import { quote, type Rule } from "../rule.js";
import { isBinding, parametersOf } from "../signatures.js";

/** With more names than this defined in two entries, it is how the document is laid out. */
const MAX_SLIPS = 4;

/** How many earlier signatures of a name one is compared with. */
const MAX_COMPARED = 20;

/** A name of one word is often a keyword too, with another meaning. */
const OF_WORDS = /[a-z][-/>:]+[a-z]/i;

interface Placed {
  signature: EntrySignature;
  entry: Entry;
  section: Section | undefined;
}

export const duplicateDefinition: Rule = {
  name: "duplicate-definition",
  severity: "warning",
  summary: "A name is defined twice, as when an entry was pasted and not renamed.",
  details:
    "A procedure may have an entry for each number of arguments, if they share a parameter, and a macro one for each " +
    "pattern. Notation passes. In another section only a procedure of the same arity is reported, and not under another library. A document that repeats many of its definitions, as in a summary, passes.",
  bad: [
    `${entry("bag-min bag")}\n${entry("«bag-min» bag")}`,
    `${entry("bag-ref bag obj")}\n${entry("«bag-ref» proc seed list")}`,
  ],
  good: [`${entry("bag-ref bag obj")}\n${entry("bag-ref bag obj default")}`],
  *check(extraction) {
    const pairs = findRepeats(extraction);
    const apart = pairs.filter(([first, second]) => first.entry !== second.entry);
    const names = new Set(apart.map(([{ signature }]) => signature.parsed.name));
    for (const [first, second] of pairs) {
      if (first.entry !== second.entry && names.size > MAX_SLIPS) continue;
      yield {
        at: second.signature.nameSpan,
        message: `${quote(second.signature.parsed.name)} is defined a second time`,
        related: { at: first.signature.nameSpan, message: "first defined here" },
      };
    }
  },
};

function findRepeats(extraction: Extraction): [Placed, Placed][] {
  const pairs: [Placed, Placed][] = [];
  const byName = new Map<string, Placed[]>();
  for (const entry of extraction.entries) {
    if (isBackground(extraction, entry.head.from) || isExample(extraction, entry)) continue;
    const section = sectionAt(extraction.sections, entry.head.from);
    for (const signature of entry.signatures) {
      const key = nameKey(signature.parsed.name);
      if (!isBinding(extraction, key)) continue;
      const earlier = byName.get(key) ?? [];
      const placed = { signature, entry, section };
      const first = earlier.find((each) => repeats(each, placed));
      if (first) pairs.push([first, placed]);
      byName.set(key, [...earlier.slice(-MAX_COMPARED), placed]);
    }
  }
  return pairs;
}

/** A signature that is shown as an example, or a call that was taken for one. */
function isExample({ page }: Extraction, { head, signatures }: Entry): boolean {
  const before = page.lines[(linesIn(page, head)[0]?.index ?? 0) - 1];
  return (
    /examples?:$/i.test(before?.text ?? "") ||
    signatures.some(({ kind, parsed }) => kind === "procedure" && /[^(]\(/.test(parsed.text))
  );
}

function repeats(first: Placed, second: Placed): boolean {
  const [a, b] = [first.signature.parsed, second.signature.parsed];
  // The class `def` on only one of them says which is the definition.
  if ([first, second].filter(({ signature }) => signature.evidence.recognizer === DEF).length === 1)
    return false;
  if (first.signature.kind !== second.signature.kind) return false;
  if (!hasHead(first) || !hasHead(second) || second.signature.description) return false;
  if (first.entry === second.entry)
    return (
      a.text === b.text &&
      a.resultText === b.resultText &&
      a.form === "call" &&
      OF_WORDS.test(a.name)
    );
  // A bare name may be an item of two lists.
  if (a.form === "name") return false;
  if (a.curried.length !== b.curried.length || !OF_WORDS.test(a.name)) return false;
  if (first.section !== second.section) {
    // Parts that are laid out alike may each give a predicate that they share.
    const isShared = a.name.endsWith("?") || libraryOf(first) !== libraryOf(second);
    const isAlike = a.arity?.min === b.arity?.min && a.arity?.max === b.arity?.max;
    return isAlike && first.signature.kind === "procedure" && !isShared;
  }
  if (a.text === b.text) return true;
  if (first.signature.kind !== "procedure" || !a.arity || !b.arity) return false;
  const overlap =
    a.arity.min <= (b.arity.max ?? Infinity) && b.arity.min <= (a.arity.max ?? Infinity);
  return overlap || !shareParameter(first.signature, second.signature);
}

/** The nearest heading above a signature that names a library. */
function libraryOf({ section }: Placed): Section | undefined {
  return sectionPath(section).findLast(({ title }) => /\(\w+ |librar|module|layer/i.test(title));
}

/** The forms of one procedure have a parameter in common, unless one has none. */
function shareParameter(first: EntrySignature, second: EntrySignature): boolean {
  const [ours, theirs] = [parametersOf(first), parametersOf(second)];
  return ours.length === 0 || theirs.length === 0 || ours.some((name) => theirs.includes(name));
}

/** A signature within a sentence or a table only points ahead to the entry. */
function hasHead({ entry: { head } }: Placed): boolean {
  return head.to > head.from;
}
