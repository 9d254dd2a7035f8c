// Whom a sentence speaks of: the name in hand, another of its entry, or a parameter.
import { once } from "../../model/once.js";

export interface Subject {
  name: string;
  /** All the names that share the description, in order, this one among them. */
  names: readonly string[];
  parameters: readonly string[];
}

/** Gives a test of whether a word in lower case is one of the names. */
export const isAmong = once((names: readonly string[]): ((word: string) => boolean) => {
  const known = new Set(names.map((name) => name.toLowerCase()));
  return (word) => known.has(word);
});

export const NOBODY: Subject = { name: "", names: [], parameters: [] };

const NOUN =
  "(?:procedures?|functions?|macros?|(?:special |syntactic )?forms?|syntax|predicates?|" +
  "operators?|operations?|expressions?|constructors?|parameters?|variables?|clauses?|terms?|" +
  "patterns?|identifiers?|definitions?|keywords?|utility|command)";
const BEFORE_NAME = new RegExp(
  `^(?:(?:the|an?|both|each|evaluating|calling|invoking) )?(?:(?:use|instance|invocation) of )?(?:an? |the )?(?:${NOUN} )?\\(?`,
  "i",
);
const AFTER_NAME = new RegExp(`^(?:[ -]${NOUN})?(?:, by default)?,? `, "i");
const JOINER = /^(?:,? (?:and|or) |, |\/)(?:the )?/i;
const WORD = /^[^\s,()]+/;

export interface Opening {
  /** In lower case. */
  names: string[];
  /** What follows them, from the verb on. */
  rest: string;
}

/** The names that a clause opens with, as in "The `a` and `b` procedures return …". */
export function openingNames(clause: string, isName: (word: string) => boolean): Opening {
  const names: string[] = [];
  const bare = WORD.exec(clause)?.[0].toLowerCase() ?? "";
  const isBare = isName(bare);
  const lead = isBare ? "" : (BEFORE_NAME.exec(clause)?.[0] ?? "");
  if (!isBare && lead === "" && !bare.endsWith(":")) return { names, rest: clause };
  let rest = clause.slice(lead.length);
  for (let next = rest; ;) {
    const written = WORD.exec(next)?.[0].toLowerCase() ?? "";
    const word = isName(written) ? written : written.replace(/-expression$|:$/, "");
    if (word === "" || !isName(word)) break;
    names.push(word);
    rest = next.slice(word.length);
    const joiner = JOINER.exec(rest);
    if (!joiner) break;
    next = rest.slice(joiner[0].length);
  }
  if (names.length === 0) return { names, rest: clause };
  if (lead.endsWith("(")) rest = rest.replace(/^[^()]*\)/, "");
  return { names, rest: rest.replace(AFTER_NAME, "").replace(/^: /, "") };
}

/** A parameter's name without what varies in prose: brackets, subscripts and a plural. */
export const stemOf = (word: string): string =>
  word.toLowerCase().replace(/^[<⟨〈]|[>⟩〉]?[\d₀-₉ᵢₙ]*s?$/g, "");

/** Whether `name` stands in `text` as a word of its own. */
export function mentions(text: string, name: string): boolean {
  const [lower, wanted] = [text.toLowerCase(), name.toLowerCase()];
  if (wanted === "") return false;
  for (let at = lower.indexOf(wanted); at >= 0; at = lower.indexOf(wanted, at + 1)) {
    const after = lower.slice(at + wanted.length, at + wanted.length + 2);
    if (/^[\s("`‘“]?$/.test(lower.charAt(at - 1)) && /^(?:[\s),;'’”"]|[.:]?$|[.:] )/.test(after))
      return true;
  }
  return false;
}
