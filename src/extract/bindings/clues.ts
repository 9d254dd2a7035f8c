// What speaks for a name being notation, and what against. Taking a binding for notation hides it
// from every tool, so no single loose word is enough.
import { words } from "../../model/words.js";
import type { EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import type { Series } from "./series.js";
import { callCounts, quotedNames } from "./usage.js";
import * as wording from "./wording.js";

export const PASS = 3;

/** A series, and what the clues need to know of it. */
export interface Case extends Series {
  outline: Outline;
  signatures: EntrySignature[];
  names: string[];
  /** The start of each entry's description. */
  openings: string[];
  /** The names that the grammar lists, each with the variable that it is listed for. */
  alternatives: ReadonlyMap<string, string>;
  /** Whether the document has an index of most of its names. */
  hasIndex: boolean;
  /** The word or sign that many of the document's names start with. */
  prefix: string | undefined;
}

/** A clue that holds gives true, or the word for what the entries are. */
type Clue = [weight: number, holds: (series: Case) => string | boolean | undefined];

/** A little language borrows these, which no library could export without hiding Scheme's own. */
export const SCHEME_KEYWORDS = words("and or not if else begin quote quasiquote unquote _ * + ?");

const mostly = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length > items.length / 2;

const nounIn = (pattern: RegExp, text = ""): string | undefined => {
  const noun = pattern.exec(text)?.slice(1).find(Boolean);
  return noun && wording.singular(noun);
};

const inTitles = (pattern: RegExp, { topics }: Case): string | undefined =>
  topics
    .slice(0, 2)
    .map(({ title }) => nounIn(pattern, title))
    .find(Boolean);

const inIntroduction = (pattern: RegExp, { lead, topics }: Case): string | undefined =>
  nounIn(pattern, lead) ??
  topics
    .slice(0, 2)
    .map(({ preamble }) => nounIn(pattern, preamble))
    .find(Boolean);

/** In the order in which their words are preferred as a label. */
export const CLUES: Clue[] = [
  [3, (series) => nounIn(wording.LISTS_ALTERNATIVES, nearestText(series))],
  [3, listedInGrammar],
  [3, ({ lead }) => nounIn(wording.SURE_LEAD, lead)],
  [2, (series) => inTitles(wording.SURE_TITLE, series)],
  [1, (series) => inTitles(wording.LIKELY_TITLE, series)],
  [1, (series) => inIntroduction(wording.LIKELY_LEAD, series)],
  [1, describesItself],
  [1, ({ topics: [a, b] }) => isSameNoun(a?.title, b?.title)],
  [1, namesItsLanguage],
  [3, writtenAsSymbols],
  [1, ({ names }) => names.some((name) => SCHEME_KEYWORDS.has(name))],
  [1, ({ openings }) => mostly(openings, (text) => /^(?:\S+ ){0,3}?[Mm]atch(?:es)?\b/.test(text))],
  [1, (series) => series.hasIndex && !series.names.some((name) => isIndexed(series, name))],
  [-1, (series) => series.hasIndex && mostly(series.names, (name) => isIndexed(series, name))],
  [-3, ({ lead }) => wording.ANNOUNCES_BINDINGS.test(lead)],
  [-2, ({ openings }) => mostly(openings, (text) => wording.DESCRIBES_BINDING.test(text))],
  [-1, ({ names }) => mostly(names, (name) => /.[?!]$|->|^make-/.test(name))],
  // A sign or a common word in front keeps names from clashing, which only bindings can.
  [-3, ({ names, prefix }) => !!prefix && mostly(names, (name) => prefixOf(name) === prefix)],
  [-3, ({ names }) => names.length > 1 && names.every((name) => /^[:~$&%]|^\*.+\*$/.test(name))],
];

/** An alternative that is no entry may stand between the first entry and what announces it. */
function nearestText({ lead, above, topics }: Case): string {
  return lead === "" && !above ? (topics[0]?.preamble ?? "") : lead;
}

export function prefixOf(name: string): string | undefined {
  return /^(?:[:~$&%]|[a-z]+-)(?=.)/.exec(name)?.[0];
}

/** "Build properties" under "Standard properties". */
function isSameNoun(title: string | undefined, outer: string | undefined): boolean {
  const noun = nounIn(wording.LIKELY_TITLE, title);
  return noun !== undefined && noun === nounIn(wording.LIKELY_TITLE, outer);
}

function isIndexed({ outline }: Case, name: string): boolean {
  return outline.witnesses.listed.has(name.toLowerCase());
}

function listedInGrammar({ names, alternatives }: Case): string | undefined {
  if (!mostly(names, (name) => alternatives.has(name))) return undefined;
  return names.map((name) => alternatives.get(name)).find(Boolean);
}

/** A description calls its entry what the heading calls them all. */
function describesItself({ openings, topics, lead }: Case): string | undefined {
  const heading = `${topics[0]?.title} ${lead}`.replace(/ies\b/g, "y");
  return openings
    .flatMap((text) => [...text.matchAll(wording.SELF_DESCRIPTION)])
    .map(([, noun = ""]) => wording.singular(noun))
    .find((noun) => heading.includes(noun));
}

/** Under "Query syntax", the forms take queries. */
function namesItsLanguage(series: Case): string | undefined {
  const noun = inTitles(wording.LANGUAGE_TITLE, series);
  const takesIt = ({ parsed }: EntrySignature): boolean =>
    parsed.text
      .slice(parsed.name.length + 1)
      .toLowerCase()
      .includes(noun ?? "");
  return noun && series.signatures.some(takesIt) ? noun : undefined;
}

function writtenAsSymbols({ names, signatures, outline: { page } }: Case): boolean {
  if (names.length < 2 || !mostly(names, (name) => quotedNames(page).has(name))) return false;
  const calls = names.reduce((sum, name) => sum + (callCounts(page).get(name) ?? 0), 0);
  return calls <= signatures.filter(({ parsed }) => parsed.parenthesized).length;
}
