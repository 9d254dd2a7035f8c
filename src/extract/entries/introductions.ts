// The paragraphs that stand at the end of one description, but bring in the next entry.
import type { Line } from "../../page/page.js";
import { mentions, openingNames } from "../../prose/summary/subject.js";

type Names = ReadonlySet<string>;

const OPENS_AHEAD =
  /^\W{0,3}The (?:following|next|remaining) |^[^.]{0,60}\b(?:the (?:following|next) (?:\w+ ){0,2}(?:procedures|functions|predicates|macros|forms)\b|(?:procedures|functions|macros|patterns|forms) below\b)/;

/** Nothing but the next signature can follow such an ending. */
const ENDS_AHEAD = /(?::|\bfollowing (?:syntax|forms?|way)\.|\b[Tt]he (?:syntax|form)|\. Then)$/;

/** After an entry of one name, these words are of others. */
const OF_SEVERAL = /^These (?:\w+ )?(?:procedures|functions|predicates|macros) /;

/** The subject of a sentence is among this many of its first words. */
const SUBJECT_WORDS = 3;

const OPENING_LENGTH = 160;

/** True for a paragraph that speaks of what comes after it. */
export const pointsAhead = (words: string): boolean =>
  ENDS_AHEAD.test(words.slice(-24)) || OPENS_AHEAD.test(words) || OF_SEVERAL.test(words);

export const isParagraph = ({ pre, opensWith }: Line): boolean => !pre && opensWith !== "break";

/** Those of `names`, which are in lower case, that a text opens by telling of: "`a` and `b` are …". */
export function subjectsIn(words: string, names: Pick<Names, "has">): string[] {
  const opening = openingNames(words.slice(0, OPENING_LENGTH).replace(/^Semantics: /, ""), (word) =>
    names.has(word),
  );
  const verb = opening.names.length > 1 ? /^[a-z]/ : /^(?:(?:and|or) \S+ [a-z]+|[a-z]+s|can|may) /;
  return verb.test(opening.rest) ? opening.names : [];
}

export const mentionsAny = (words: string, names: Names): boolean =>
  [...names].some((name) => mentions(words, name));

/** How many of the last `lines` of an entry of the names `own` bring in the `coming` ones. */
export function introductionLength(lines: readonly Line[], own: Names, coming: Names): number {
  const announcing = announcementLength(lines, own, coming);
  const above = lines[lines.length - announcing - 1];
  const tellsOfNext =
    above !== undefined &&
    isParagraph(above) &&
    above.text.endsWith(".") &&
    subjectsIn(above.text, coming).length > 0 &&
    !mentionsAny(above.text, own);
  return announcing + (tellsOfNext ? 1 : 0);
}

function announcementLength(lines: readonly Line[], own: Names, coming: Names): number {
  const last = lines.at(-1);
  if (!last || !isParagraph(last) || !pointsAhead(last.text)) return 0;
  if (own.size > 1 && OF_SEVERAL.test(last.text) && !last.text.endsWith(":")) return 0;
  const isOfNext = (line: Line): boolean =>
    isParagraph(line) &&
    line.text.split(" ", SUBJECT_WORDS).some((word) => coming.has(word) && !own.has(word));
  if (!isOfNext(last)) return 1;
  return lines.length - 1 - lines.findLastIndex((line) => !isOfNext(line));
}
