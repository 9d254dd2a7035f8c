// The names that a document lets an implementation leave out.
import { textIn } from "../../page/lines.js";
import type { Line } from "../../page/page.js";
import type { Entry, EntrySignature } from "../extraction.js";
import { proseMatching } from "../normative.js";
import type { Outline } from "../outline.js";
import { codeWords } from "../recognizers/recognizer.js";
import { offered } from "./offered.js";
import { sentencesOf, wordsIn } from "./sentences.js";
import type { Series } from "./series.js";

const THING =
  "(?:procedure|function|predicate|macro|form|syntax|extension|feature|binding|(?:sub)?librar(?:y|ie)|module|part|section)s?";
const SUBJECT = `(?:[Tt]his|[Tt]hese|[Tt]he following)(?: \\w+)? ${THING}`;
const MAY = "(?:may(?: also| optionally)?|need not|(?:is|are) not required to|(?:is|are) free to)";

const OPTIONAL_TITLE =
  /^optional(?! (?:\w+ )?(?:arguments?|parameters?|values?|types?|keywords?|lambda)\b)(?: |$)|\(optional\)$/;

/** Said of what the text is about: the entries below it, or the entry that it describes. */
const SAYS_OPTIONAL = new RegExp(
  [
    `\\b(?:${SUBJECT}|These|It)(?: in this section)? (?:is|are) (?:all |entirely )?optional\\b`,
    `\\b(?:This|These|The following)(?: is| are)?(?: an)? optional ${THING}\\b`,
    `\\boptional ${THING} (?:in this section|below)\\b`,
    `\\b(?:[Ii]mplementations?|[Ss]ystems?) ${MAY} (?:provide|support|implement|export|omit|leave(?: out)?) (?:${SUBJECT}|(?:these|them|the following)(?=[.:,]| out\\b))`,
    `\\b${SUBJECT} (?:need not be (?:provided|supported|implemented)|may be (?:omitted|left out))\\b`,
    // Helpers in a module of their own are no part of what a program imports.
    `\\b(?:module|library|package) (?:named|called) \\S*internal`,
  ].join("|"),
);

/** What each of those holds, or of those below. Few lines do, and it is cheaper to look for. */
const HINT =
  /ptional|need not|not required|free to|internal|may (?:\w+ )?(?:pro|sup|imp|exp|omi|lea|be om|be le)|provided that|only (?:if|when|on|in) /g;
const OPENING_LENGTH = 600;

/** Sets `optional` on each signature that is such. */
export function markOptional(outline: Outline, all: readonly Series[]): void {
  const { page } = outline;
  const hinting = proseMatching(outline, HINT);
  const saying = hinting.filter(({ text }) => SAYS_OPTIONAL.test(text));
  const named = new Set(hinting.flatMap(namedIn));
  const says = (text: string): boolean => saying.length > 0 && SAYS_OPTIONAL.test(text);
  const openingOf = ({ body }: Entry): string =>
    textIn(page, { from: body.from, to: Math.min(body.to, body.from + OPENING_LENGTH) }).split(
      "\n",
    )[0] ?? "";
  for (const { entries, topics, lead } of all) {
    const allAre =
      says(lead) ||
      topics.some(({ title, preamble }) => OPTIONAL_TITLE.test(title) || says(preamble));
    for (const entry of entries) {
      const isOptional = allAre || (saying.length > 0 && says(openingOf(entry)));
      for (const signature of entry.signatures)
        if (isOptional || isMarkedOptional(signature) || named.has(signature.parsed.name))
          signature.optional = true;
    }
  }
}

/** "`a` and `b` are optional", "… are exported, provided that the system has …". */
const OF_NAMES =
  / (?:is|are) optional(?: (?:procedures?|syntax|forms?|features?))?[.,;]| need not be (?:provided|exported|implemented)\b|\b(?:exported|provided|available|defined)\b[^.]*\b(?:provided that|only if|only when|only (?:on|in) (?:systems|implementations))\b[^.]*\b(?:available|support(?:s|ed)?|present)\b/;

function namedIn(line: Line): string[] {
  if (!/ optional[.,; ]|need not be|\b(?:available|support|present)/.test(line.text)) return [];
  const subjects = sentencesOf(line)
    .filter(
      ({ text }) =>
        !/\b(?:argument|parameter|clause)s?\b/.test(text) &&
        OF_NAMES.test(text.slice(0, OPENING_LENGTH)),
    )
    .flatMap(({ text }) =>
      wordsIn(text.split(/ (?:is|are) optional| need not|provided that| only /)[0] ?? ""),
    );
  const code = new Set(subjects.length > 0 ? codeWords(line).map((word) => word.text) : []);
  // Plain words may as well be parameters.
  return subjects.filter((word) => code.has(word) && /[-?!/]/.test(word));
}

function isMarkedOptional({ label, note, evidence }: EntrySignature): boolean {
  return (
    evidence.recognizer === offered.name ||
    /^optional /i.test(label ?? "") ||
    /^\W*optional\W*$/i.test(note ?? "")
  );
}
