// Telling sentences from code, and what a sentence says of the line next to it.
import type { Line } from "../../page/page.js";

/** In preformatted text, only the words tell a sentence from code. */
const PLAIN_SENTENCE = /^[A-Z]\S* (?:\S+ ){0,9}[a-z]+(?: [a-z]+|\.$)|^[A-Z][a-z]+ \S+\.$/;
const WORD_BREAKS = " (),.;:'`<>⟨⟩〈〉";

export const DESCRIBING_OPENER = new RegExp(
  "^(?:\\[.{0,20}\\] )?(?:" +
    "(?:This|These|The|Each|An?) (?:\\S+ ){0,4}" +
    "(?:procedures?|functions?|macros?|forms?|syntax|predicates?|returns?|parameter|constants?|variable)\\b|" +
    "(?:[Rr]eturns?:?|Create|Construct|Make|Convert|Like|Same as|Equivalent to|Bound to|Constant|" +
    "It is an error|Syntax:|Semantics:|[A-Z][a-z]+(?<!Thi|Thu|Example|Note|Thing)s)[ :])",
);

/** How a sentence goes on when a signature is its subject. */
export const DESCRIBING_VERB = /^(?:is (?:the|an?|like|true)|(?!is |as |was |has )\p{Ll}+s)\b/u;

export function isProse(line: Line | undefined): boolean {
  return (
    line !== undefined && line.headingDepth === 0 && (!line.pre || PLAIN_SENTENCE.test(line.text))
  );
}

export function isSentence(text: string): boolean {
  return /^\p{Lu}\p{Ll}*,? \S+(?: \S|\.$)/u.test(text);
}

export function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (
      WORD_BREAKS.includes(text.charAt(at - 1)) &&
      WORD_BREAKS.includes(text.charAt(at + word.length))
    )
      return true;
  }
  return false;
}
