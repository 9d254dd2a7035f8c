// The type that a noun phrase names: "a proper list", "exact nonnegative integer or #f".

/** The predicates that a value satisfies one of. None for any value; undefined for unknown. */
export type Predicates = readonly string[] | undefined;

export interface Vocabulary {
  isPredicate(name: string): boolean;
  typeOfNoun(noun: string): Predicates;
}

const LEAD_IN = /^(?:.{0,40}?\bmust be |always |either |is |are )+/;

/** Where the noun ends and what qualifies it begins. */
const QUALIFICATION =
  /[.;:](?: |$)|, (?:i\.e|e\.g|which)| (?:i\.e|of|with|that|which|whose|for|in|to|as|from|by|less|not|between|\w{3,}(?<!str|mapp)ing)\b/;

/** Words that may stand alone as an alternative, since they share the noun of the last one. */
const ADJECTIVE = /^(?:proper|dotted|circular|finite|exact|inexact|mutable|immutable)$/;

/** A list that may be one of these need not satisfy `list?`. */
const IMPROPER = /\b(?:dotted|circular|improper)\b/;

export function typeOfPhrase(text: string, vocabulary: Vocabulary): Predicates {
  const opening = text.slice(0, 200).toLowerCase();
  const named = /^[^.]*(?:i\.e\.[^.]*)?\bsatisf\w+ (?:the predicate )?([^\s,]+\?)/.exec(
    opening,
  )?.[1];
  if (named !== undefined && vocabulary.isPredicate(named)) return [named];

  const sentence = opening.replace(LEAD_IN, "");
  if (IMPROPER.test(sentence.split(/\. /)[0] ?? "")) return undefined;
  const [phrase = "", ...rest] = sentence.replace(/ ?\([^()]*\)+/g, "").split(QUALIFICATION);
  // In "a list of pairs, or #f" an alternative hides behind the qualification.
  if (/, or |\bor (?:#f|false)/.test(rest[0] ?? "")) return undefined;
  const types = phrase
    .split(/,? or |, | \| |-or-/)
    .map((alternative) => alternative.replace(/^(?:(?:an?|the|any) )?(?:proper )?/, "").trim())
    .filter((alternative) => !ADJECTIVE.test(alternative))
    .map((alternative) => typeOfWords(alternative.split(" "), vocabulary));
  if (types.length === 0 || types.includes(undefined)) return undefined;
  return types.some((type) => type?.length === 0)
    ? []
    : [...new Set(types.flatMap((type) => type ?? []))];
}

/** The longest ending that names a type decides, so "character set" is not taken for "set". */
function typeOfWords(all: string[], vocabulary: Vocabulary): Predicates {
  // "A socket object" is a socket.
  const words =
    all.length > 1 && /^objects?$/.test(all.at(-1) ?? "") && all.at(-2) !== "scheme"
      ? all.slice(0, -1)
      : all;
  for (let start = Math.max(words.length - 3, 0); start < words.length; start++) {
    const noun = words.slice(start).join("-");
    const type =
      vocabulary.typeOfNoun(noun) ?? vocabulary.typeOfNoun(noun.replace(/(?<=x)es$|s$/, ""));
    if (type) return type;
  }
  return undefined;
}
