// The paragraphs that stand at the end of one description, but bring in the next entry.
import type { Line } from "../../page/page.js";
import { type Headed, namesOf } from "./heads.js";

const OPENS_AHEAD =
  /^\W{0,3}The (?:following|next|remaining) |^[^.]{0,60}\b(?:the (?:following|next) (?:\w+ ){0,2}(?:procedures|functions|predicates|macros|forms)\b|(?:procedures|functions|macros) below\b)/;

/** Nothing but the next signature can follow such an ending. */
const ENDS_AHEAD = /(?::|\bfollowing (?:syntax|forms?|way)\.|\b[Tt]he (?:syntax|form))$/;

/** After an entry of one name, these words are of others. */
const OF_SEVERAL = /^These (?:\w+ )?(?:procedures|functions|predicates|macros) /;

/** The subject of a sentence is among this many of its first words. */
const SUBJECT_WORDS = 3;

/** True for a paragraph that speaks of what comes after it. */
export const pointsAhead = (words: string): boolean =>
  ENDS_AHEAD.test(words.slice(-24)) || OPENS_AHEAD.test(words) || OF_SEVERAL.test(words);

/** How many of an entry's last `lines` are an introduction to `next`. */
export function introductionLength(lines: readonly Line[], entry: Headed, next: Headed): number {
  const last = lines.at(-1);
  if (!last || !isParagraph(last) || !pointsAhead(last.text)) return 0;
  const [own, coming] = [namesOf(entry.members), namesOf(next.members)];
  if (own.size > 1 && OF_SEVERAL.test(last.text) && !last.text.endsWith(":")) return 0;
  const isOfNext = (line: Line): boolean =>
    isParagraph(line) &&
    line.text.split(" ", SUBJECT_WORDS).some((word) => coming.has(word) && !own.has(word));
  if (!isOfNext(last)) return 1;
  return lines.length - 1 - lines.findLastIndex((line) => !isOfNext(line));
}

const isParagraph = ({ pre, opensWith }: Line): boolean => !pre && opensWith !== "break";
