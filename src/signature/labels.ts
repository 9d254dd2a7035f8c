// The words that documents use to say what kind of thing a signature is.
import type { Kind, Role } from "../model/definition.js";

export interface Label {
  /** As written, without its punctuation. */
  text: string;
  /** Null where the word leaves it to the notation: a constructor may be any kind. */
  kind: Kind | null;
  role: Role | null;
}

const MEANINGS: [pattern: string, kind: Kind | null, role: Role | null][] = [
  ["auxiliary (?:syntax|keyword)", "syntax", "auxiliary-syntax"],
  ["condition[- ]type", "value", "condition-type"],
  ["record[- ]type(?: descriptor)?", "value", "record-type"],
  ["parameter(?: object)?", null, "parameter"],
  ["constant", "value", "constant"],
  ["procedure|function|predicate|method|generic", "procedure", null],
  ["syntax|macro|special form|syntactic form|(?:match )?pattern", "syntax", null],
  ["variable|value|object", "value", null],
  ["constructor|accessor|recognizer|mutator|selector|modifier|generator", null, null],
];

const QUALIFIERS =
  "(?:(?:library|optional|essential|standard|primitive|derived|scheme|generic|global|" +
  "definition|expression|pattern|r[4-7]rs\\+?) ){0,2}";

/** The source of an expression that matches one label. It has no groups. */
export const LABEL_PATTERN = `${QUALIFIERS}(?:${MEANINGS.map(([pattern]) => pattern).join("|")})`;

const MEANING_TESTS = MEANINGS.map(
  ([pattern, kind, role]) => [new RegExp(`(?:^| )(?:${pattern})$`, "i"), kind, role] as const,
);

/** The meaning of text that matches `LABEL_PATTERN`. */
export function labelOf(text: string): Label {
  const [first = ""] = text.split(" or ");
  const [, kind = null, role = null] = MEANING_TESTS.find(([test]) => test.test(first)) ?? [];
  return { text, kind, role };
}
