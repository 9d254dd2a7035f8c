// The words that documents use to say what kind of thing a signature is.
//   label = qualifier{0,2} noun ["or" label]
// They are looked up, since an expression that lists them all is slow to compile.
import type { Kind, Role } from "../model/definition.js";

export interface Label {
  /** As written, without its punctuation. */
  text: string;
  /** Null where the word leaves it to the notation: a constructor may be any kind. */
  kind: Kind | null;
  role: Role | null;
}

const MEANINGS: [nouns: string, kind: Kind | null, role: Role | null][] = [
  ["auxiliary syntax, auxiliary keyword", "syntax", "auxiliary-syntax"],
  ["condition type, condition-type", "value", "condition-type"],
  [
    "record type, record-type, record type descriptor, record-type descriptor",
    "value",
    "record-type",
  ],
  ["parameter, parameter object", null, "parameter"],
  ["string parameter, boolean parameter, integer parameter, port parameter", null, "parameter"],
  ["constant", "value", "constant"],
  ["procedure, function, predicate, method, generic", "procedure", null],
  [
    "syntax, macro, special form, syntactic form, pattern, match pattern, definition",
    "syntax",
    null,
  ],
  ["variable, value, object, class", "value", null],
  ["constructor, accessor, recognizer, mutator, selector, modifier, generator", null, null],
];

const NOUNS = new Map(
  MEANINGS.flatMap(([nouns, kind, role]) =>
    nouns.split(", ").map((noun) => [noun, { kind, role }]),
  ),
);

const QUALIFIERS = new Set(
  (
    "deprecated library optional essential standard primitive derived scheme generic global definition " +
    "expression pattern thread r4rs r5rs r6rs r7rs r5rs+ r7rs+"
  ).split(" "),
);

const FIRST_WORDS = new Set([
  ...QUALIFIERS,
  ...[...NOUNS.keys()].flatMap((noun) => [noun.split(" ")[0], `${noun}s`]),
]);

/** A bullet, a bracket, or the name of an implementation, such as `STklos`. */
const BEFORE_LABEL = /^(?:[·•—–-] ?)?(?:\[{1,2}!?|\((?=[a-z ]+\) )|[A-Z]{2}[a-z]+ )?/;
const WORD = /[a-zA-Z][a-zA-Z\d+-]{0,20}/y;
const WORDS = /[a-zA-Z][a-zA-Z\d+-]{0,20}(?: [a-zA-Z][a-zA-Z\d+-]{0,20}){0,4}/y;

/** The longest label that starts at `start`. With `mayBePlural`, it may end in an s. */
export function labelAt(text: string, start: number, mayBePlural = false): Label | undefined {
  WORD.lastIndex = start;
  if (!FIRST_WORDS.has(WORD.exec(text)?.[0].toLowerCase())) return undefined;
  WORDS.lastIndex = start;
  const words = WORDS.exec(text)?.[0].toLowerCase().split(" ") ?? [];
  for (let end = words.length; end > 0; end--) {
    for (let noun = 0; noun < end && noun <= 2; noun++) {
      const phrase = words.slice(noun, end).join(" ");
      const meaning =
        NOUNS.get(phrase) ??
        (mayBePlural && phrase.endsWith("s") ? NOUNS.get(phrase.slice(0, -1)) : undefined);
      if (meaning) {
        const { length } = words.slice(0, end).join(" ");
        return { kind: meaning.kind, role: meaning.role, text: spelling(text, start, length) };
      }
      if (!QUALIFIERS.has(words[noun] as string)) break;
    }
  }
  return undefined;
}

/** In `procedure or syntax`, the first gives the kind, and both are the label's text. */
function spelling(text: string, start: number, length: number): string {
  const end = start + length;
  const other = text.startsWith(" or ", end) ? labelAt(text, end + 4) : undefined;
  return text.slice(start, other ? end + 4 + other.text.length : end);
}

/** Whether `text` is a label and its punctuation, and nothing else. */
export function isLabel(text: string): boolean {
  const start = /^[;([]*\s*/.exec(text)?.[0].length ?? 0;
  const label = labelAt(text, start);
  return label !== undefined && /^[)\]]*$/.test(text.slice(start + label.text.length));
}

/** Whether a line holds only a label, as it would stand before a signature. */
export function isCaption(text: string): boolean {
  return (
    text.length < 40 &&
    /^[[(·•—–-]? ?[A-Za-z][A-Za-z\d +-]+[\]):]{0,2}$/.test(text) &&
    isLabel(text.replace(BEFORE_LABEL, "").replace(/:$/, ""))
  );
}

/** The label that opens `text` at `start`, and where its punctuation ends. */
export function leadingLabel(
  text: string,
  start: number,
): { label: Label; end: number } | undefined {
  const opening = BEFORE_LABEL.exec(text.slice(start, start + 24))?.[0] ?? "";
  const label = labelAt(text, start + opening.length, true);
  if (!label) return undefined;
  const end = start + opening.length + label.text.length;
  const closing = /[[(]/.test(opening) ? /^[\])]{1,2}:?\s*/ : /^(?: ?:|(?=[ (]))\s*/;
  const punctuation = closing.exec(text.slice(end, end + 80))?.[0];
  return punctuation === undefined ? undefined : { label, end: end + punctuation.length };
}

/** The label at `start` that follows a signature, and where its punctuation ends. */
export function trailingLabel(
  text: string,
  start: number,
): { label: Label; end: number } | undefined {
  const opening = /^(?:[([]{1,2}|[;:—–-]* ?)/.exec(text.slice(start, start + 6))?.[0] ?? "";
  const label = labelAt(text, start + opening.length);
  if (!label) return undefined;
  const end = start + opening.length + label.text.length;
  const closing = /[([]/.test(opening) ? /^[)\]]{1,2}/ : /^(?=$| ?[([])/;
  const punctuation = closing.exec(text.slice(end, end + 2))?.[0];
  return punctuation === undefined ? undefined : { label, end: end + punctuation.length };
}
