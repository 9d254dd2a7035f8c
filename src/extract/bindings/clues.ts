// What speaks for a name being notation, and what against. Taking a binding for notation hides it
// from every tool, so no single loose word is enough.
import { once } from "../../model/once.js";
import { words } from "../../model/words.js";
import { textIn } from "../../page/lines.js";
import type { EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import { matchesIn } from "../matches.js";
import type { Series } from "./series.js";
import { callCounts, nounsOfNames, quotedNames } from "./usage.js";
import * as wording from "./wording.js";

export const PASS = 3;

/** What the clues need to know of the whole document. */
export interface Survey {
  outline: Outline;
  /** The names that the grammar lists, each with the variable that it is listed for. */
  alternatives: ReadonlyMap<string, string>;
  /** Whether a name has an entry as syntax. */
  isSyntax(name: string): boolean;
  /** Whether the document has an index of most of its names. */
  hasIndex: boolean;
  /** The word or sign that many of the document's names start with. */
  prefix(): string | undefined;
}

export interface Case extends Series {
  names: string[];
  whole: Survey;
}

/** A clue that holds gives true, or the word for what the entries are. */
export type Clue = [weight: number, holds: (series: Case) => string | boolean | undefined];

/** A little language borrows these, which no library could export without hiding Scheme's own. */
export const SCHEME_KEYWORDS = words("and or not if else begin quote quasiquote unquote _ * + ?");

const OPENING_LENGTH = 400;

/** The start of each entry's description. */
const openingsOf = once(({ entries, whole }: Case): string[] =>
  entries.map(({ body: { from, to } }) =>
    textIn(whole.outline.page, { from, to: Math.min(to, from + OPENING_LENGTH) }),
  ),
);

const mostly = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length > items.length / 2;

const nounIn = (pattern: RegExp, text = ""): string | undefined => {
  // Most series have no lead, and an expression is compiled on its first use.
  if (text === "") return undefined;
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
export const SIGNS: Clue[] = [
  [3, listedAsAlternatives],
  [3, isCommandLine],
  [6, ({ lead }) => nounIn(wording.SURE_LEAD, lead)],
  [2, (series) => inTitles(wording.SURE_TITLE, series)],
  [1, (series) => inTitles(wording.LIKELY_TITLE, series)],
  [1, (series) => inIntroduction(wording.LIKELY_LEAD, series)],
  [3, listedInGrammar],
  [3, belongsToForm],
  [1, describesItself],
  [1, ({ topics: [a, b] }) => isSameNoun(a?.title, b?.title)],
  [1, namesItsLanguage],
  [3, (series) => shareQuoted(series) > 1 / 2],
  [2, (series) => shareQuoted(series) > 1 / 5 && shareQuoted(series) <= 1 / 2],
  [1, ({ topics }) => topics.some(({ preamble }) => wording.DESCRIBES_DATA.test(preamble))],
  [2, isPartOfEntry],
  [1, listsWords],
  [1, ({ names }) => names.some((name) => SCHEME_KEYWORDS.has(name))],
  [1, (series) => series.whole.hasIndex && !series.names.some((name) => isIndexed(series, name))],
];

/** These count only where one of those holds. */
export const FURTHER_CLUES: Clue[] = [
  [2, calledInProse],
  [1, (series) => mostly(openingsOf(series), (text) => wording.DESCRIBES_PATTERN.test(text))],
  [
    -1,
    (series) => series.whole.hasIndex && mostly(series.names, (name) => isIndexed(series, name)),
  ],
  [-3, ({ lead }) => wording.ANNOUNCES_BINDINGS.test(lead)],
  [-2, (series) => mostly(openingsOf(series), (text) => wording.DESCRIBES_BINDING.test(text))],
  [-1, ({ names }) => mostly(names, (name) => /.[?!]$|->|^make-/.test(name))],
  // A sign or a common word in front keeps names from clashing, which only bindings can.
  [
    -3,
    ({ names, whole }) =>
      !!whole.prefix() && mostly(names, (name) => prefixOf(name) === whole.prefix()),
  ],
  [-3, ({ names }) => names.length > 1 && names.every((name) => /^[:~$&%]|^\*.+\*$/.test(name))],
];

function listedAsAlternatives({ lead, above, topics, names }: Case): string | undefined {
  // An alternative that is no entry may stand between the first entry and what announces it.
  const text = lead === "" && !above ? topics[0]?.preamble : lead;
  const noun = nounIn(wording.LISTS_ALTERNATIVES, text);
  // A macro has several forms too.
  const isOwn = (name: string): boolean =>
    noun?.split(" ").includes(wording.singular(name)) ?? false;
  return names.some(isOwn) ? undefined : noun;
}

/** Plain words under "Options", of which nothing says that they have a value. */
function listsWords(series: Case): boolean {
  const { signatures, names } = series;
  return (
    names.length > 1 &&
    signatures.every(
      ({ parsed }) => parsed.form === "name" && /^[a-z][a-z\d-]*$/.test(parsed.name),
    ) &&
    (inTitles(wording.LIKELY_TITLE, series) ?? inTitles(wording.SURE_TITLE, series)) !==
      undefined &&
    ![series.lead, series.topics[0]?.preamble ?? "", ...openingsOf(series)].some((text) =>
      wording.DESCRIBES_VALUE.test(text),
    )
  );
}

/** The synopsis of a program that a shell runs. */
function isCommandLine({ signatures, topics, whole }: Case): string | undefined {
  const isRun = ({ parsed }: EntrySignature): boolean =>
    !parsed.parenthesized &&
    /^(?:utility|command|program|executable)$/.test(
      nounsOfNames(whole.outline.page).get(parsed.name) ?? "",
    );
  const isManPage =
    /synops|usage|invo|command/.test(topics[0]?.title ?? "") ||
    signatures.some(({ parsed }) => /[ []--?\w/.test(parsed.text));
  return isManPage && signatures.every(isRun) ? "command" : undefined;
}

export function prefixOf(name: string): string | undefined {
  return /^(?:[:~$&%]|[a-z]+-)(?=.)/.exec(name)?.[0];
}

/** "Build properties" under "Standard properties". */
function isSameNoun(title: string | undefined, outer: string | undefined): boolean {
  const noun = nounIn(wording.LIKELY_TITLE, title);
  return noun !== undefined && noun === nounIn(wording.LIKELY_TITLE, outer);
}

function isIndexed({ whole }: Case, name: string): boolean {
  return whole.outline.witnesses.listed.has(name.toLowerCase());
}

function listedInGrammar({ names, whole: { alternatives } }: Case): string | undefined {
  if (!mostly(names, (name) => alternatives.has(name))) return undefined;
  return names.map((name) => alternatives.get(name)).find(Boolean);
}

/** The section opens by saying that its entries are parts of a form that has an entry. */
function belongsToForm({ topics: [topic], above, names, whole }: Case): string | undefined {
  const [, noun, form = ""] = (!above && wording.PARTS_OF_FORM.exec(topic?.preamble ?? "")) || [];
  return form !== "" && whole.isSyntax(form) && !names.includes(form) ? noun : undefined;
}

/** A description calls its entry what the heading calls them all. */
function describesItself(series: Case): string | undefined {
  const { topics, lead } = series;
  if (!wording.NOUN.test(topics[0]?.title ?? "") && !wording.NOUN.test(lead)) return undefined;
  const heading = `${topics[0]?.title} ${lead}`.replace(/ies\b/g, "y");
  return openingsOf(series)
    .flatMap((text) => matchesIn(text, wording.SELF_DESCRIPTION))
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

/** "the `derive` message", of a good part of the names. */
function calledInProse({
  names,
  whole: {
    outline: { page },
  },
}: Case): string | undefined {
  const nouns = names.flatMap((name) => nounsOfNames(page).get(name) ?? []);
  return nouns.length > names.length / 3 ? nouns[0] : undefined;
}

/** How many of the names are written as symbols, if the document never calls any. */
function shareQuoted({ names, signatures, whole }: Case): number {
  if (names.length < 2) return 0;
  const { page } = whole.outline;
  const quoted = names.filter((name) => quotedNames(page).has(name));
  if (quoted.length < 2) return 0;
  const calls = names.reduce((sum, name) => sum + (callCounts(page).get(name) ?? 0), 0);
  const own = signatures.filter(({ parsed }) => parsed.parenthesized).length;
  return calls <= own ? quoted.length / names.length : 0;
}

/** A list within a description gives the parts of a macro, or the words that a procedure takes. */
function isPartOfEntry({ isNested, above, signatures, names }: Case): boolean {
  const areWords = signatures.every(({ parsed }) => parsed.form === "name");
  return isNested && names.length > 1 && (areWords || above?.signatures[0]?.kind === "syntax");
}
