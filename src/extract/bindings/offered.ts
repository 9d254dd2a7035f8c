import type { Line } from "../../page/page.js";
import type { Token } from "../../signature/tokens.js";
import { proseMatching } from "../normative.js";
import { codeWords, mention, type Recognizer } from "../recognizers/recognizer.js";

const OFFERS =
  /\b(?:[Ii]mplementations?|[Ss]ystems?|It) may (?:also|optionally|additionally) (?:provide|export|define) (?:the (?:procedures?|names?|alias(?:es)?) )?/;
const IS_OTHER_NAME = /\b(?:names?|alias(?:es)?|synonyms?|abbreviations?|equivalent|procedures?)\b/;

/** "An implementation may also provide `a` and `b`", of names that have no entry. */
export const offered: Recognizer = {
  name: "offered",
  reason: "is a name that an implementation may provide",
  find: (outline, defined) =>
    proseMatching(outline, /may (?:also|optionally|additionally) /g)
      .filter((line) => IS_OTHER_NAME.test(line.text))
      .flatMap((line) => offeredIn(line).flatMap((name) => mention(line, name, "procedure")))
      .filter(({ form }) => !defined.has(form.parsed.name)),
};

function offeredIn(line: Line): Token[] {
  const offer = OFFERS.exec(line.text);
  if (!offer) return [];
  const names: Token[] = [];
  let end = offer.index + offer[0].length;
  for (const word of codeWords(line).filter(({ start }) => start >= end)) {
    if (!/^(?:,? and |, )?$/.test(line.text.slice(end, word.start))) break;
    names.push(word);
    end = word.end;
  }
  return names;
}
