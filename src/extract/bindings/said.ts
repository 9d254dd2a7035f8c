// Signs of notation in what the headings and the prose call some entries.
import { isStandardName } from "../../model/standard-names.js";
import type { EntrySignature } from "../extraction.js";
import { HAVE_VALUES } from "../judge/topic.js";
import { matchesIn } from "../matches.js";
import { type Case, inIntroduction, inTitles, mostly, nounIn, openingsOf } from "./case.js";
import { listsWordsOfEntry } from "./series.js";
import { areCalls, yieldNothing } from "./shown.js";
import { stemsOf } from "./survey.js";
import { callCounts, nounsOfNames } from "./usage.js";
import * as wording from "./wording.js";

export function listedAsAlternatives({ lead, above, topics, names }: Case): string | undefined {
  // An alternative that is no entry may stand between the first entry and what announces it.
  const text = lead === "" && !above ? topics[0]?.preamble : lead;
  const noun = nounIn(wording.LISTS_ALTERNATIVES, text);
  // A macro has several forms too.
  const isOwn = (name: string): boolean =>
    noun?.split(" ").includes(wording.singular(name)) ?? false;
  return names.some(isOwn) ? undefined : noun;
}

/** Plain words under "Options", of which nothing says that they have a value. */
export function listsWords(series: Case): boolean {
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

/** "Each of these is bound to …", or is a number. */
export function haveValues(series: Case): boolean {
  const areWords = series.signatures.every(({ parsed }) => !parsed.parenthesized);
  return areWords && HAVE_VALUES.test(introductionOf(series));
}

/** The synopsis of a program that a shell runs. */
export function isCommandLine({ signatures, topics, whole }: Case): string | undefined {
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

/** The section opens by saying that its entries are parts of a form that has an entry. */
export function belongsToForm({ topics: [topic], above, names, whole }: Case): string | undefined {
  const [, noun, form = ""] = (!above && wording.PARTS_OF_FORM.exec(topic?.preamble ?? "")) || [];
  const isSyntax =
    form !== "" &&
    whole.signatures.some(({ kind, names }) => kind === "syntax" && names.includes(form));
  return isSyntax && !names.includes(form) ? noun : undefined;
}

/** "Steps" opens with "A step is a list whose car …", and its forms are such lists. */
export function definedAsLists(series: Case): string | undefined {
  const { topics, above, lead, names } = series;
  const [topic] = topics;
  if (!topic || above || !topic.preamble.includes("list") || !areCalls(series)) return undefined;
  const noun = matchesIn(topic.preamble, wording.DEFINES_AS_LIST)
    .map(([, each = ""]) => wording.singular(each))
    .find((each) => topic.title.includes(each) || lead !== "");
  if (noun === undefined) return undefined;
  // What takes such a list, or is named for it, is a procedure on it.
  const isAboutIt = (signature: EntrySignature): boolean =>
    stemsOf(signature).some((stem) => noun.startsWith(stem));
  return series.signatures.some(isAboutIt) || names.some((name) => name.includes(noun))
    ? undefined
    : noun;
}

/** A description calls its entry what the heading calls them all. */
export function describesItself(series: Case): string | undefined {
  const { topics, lead } = series;
  if (!wording.NOUN.test(topics[0]?.title ?? "") && !wording.NOUN.test(lead)) return undefined;
  const heading = `${topics[0]?.title} ${lead}`.replace(/ies\b/g, "y");
  return openingsOf(series)
    .flatMap((text) => matchesIn(text, wording.SELF_DESCRIPTION))
    .map(([, noun = ""]) => wording.singular(noun))
    .find((noun) => heading.includes(noun));
}

/** "the `derive` message", of a good part of the names. */
export function calledInProse({
  names,
  whole: {
    outline: { page },
  },
}: Case): string | undefined {
  const nouns = names.flatMap((name) => nounsOfNames(page).get(name) ?? []);
  return nouns.length > names.length / 3 ? nouns[0] : undefined;
}

/** "Build properties" under "Standard properties". */
export function repeatsOuterNoun({ topics: [inner, outer] }: Case): boolean {
  const noun = outer && nounIn(wording.LIKELY_TITLE, inner?.title);
  return noun !== undefined && noun === nounIn(wording.LIKELY_TITLE, outer?.title);
}

export function calledData({ topics }: Case): boolean {
  return topics.some(({ preamble }) => preamble !== "" && wording.DESCRIBES_DATA.test(preamble));
}

const likelyNoun = (series: Case): string | undefined =>
  inTitles(wording.LIKELY_TITLE, series) ?? inIntroduction(wording.LIKELY_LEAD, series);

const introductionOf = ({ above, lead, topics }: Case): string =>
  above ? lead : (topics[0]?.preamble ?? lead);

/** Keys or modes, which their introduction calls symbols, or puts in a list that an entry takes. */
export function introducedAsData(series: Case): boolean {
  if (likelyNoun(series) === undefined) return false;
  const text = introductionOf(series);
  if (wording.NAMES_KEYED_LIST.test(text)) return true;
  return (
    series.signatures.every(({ parsed }) => parsed.form === "name") &&
    (/\b(?:symbols?|keys)\b/.test(text) ||
      (series.above?.signatures ?? []).some(({ parsed }) => wording.HOLDS_KEYS.test(parsed.text)))
  );
}

export function areConfined(series: Case): boolean {
  const text = introductionOf(series);
  return text.includes("only") && wording.CONFINES.test(text);
}

/** "A filter is a procedure", so what makes one is bound. */
export function areProcedures(series: Case): boolean {
  return wording.DEFINES_AS_PROCEDURE.test(introductionOf(series)) && !areSent(series);
}

/** `keyword?` and `keyword-name` under "Keywords" are about keywords, and are none. */
export function repeatHeading(series: Case): boolean {
  const noun = inTitles(wording.SURE_TITLE, series) ?? likelyNoun(series);
  return noun !== undefined && mostly(series.names, (name) => name.includes(noun));
}

/** Methods that are chosen by a message, and are no generic procedures. */
export function areSent(series: Case): boolean {
  return likelyNoun(series) === "method" && wording.SHOWS_SENDING.test(introductionOf(series));
}

/** Their introduction has one quoted in a call, and no example calls that one. */
export function areShownSent(series: Case): string | undefined {
  const { names, signatures, whole } = series;
  const text = introductionOf(series);
  if (!text.includes(" '") || !signatures.some(({ parsed }) => parsed.form === "call"))
    return undefined;
  const ownCalls = (name: string): number =>
    signatures.filter(({ parsed }) => parsed.parenthesized && parsed.name === name).length;
  if (wording.ANNOUNCES_BINDINGS.test(text)) return undefined;
  // What a procedure takes is its argument, and no message.
  const isProcedure = (name: string): boolean =>
    isStandardName(name) || whole.signatures.some((each) => each.names.includes(name));
  const isSent = matchesIn(text, wording.SENT_WORD).some(
    ([, receiver = "", name = ""]) =>
      names.includes(name) &&
      !isProcedure(receiver) &&
      (callCounts(whole.outline.page).get(name) ?? 0) <= ownCalls(name),
  );
  return isSent ? (likelyNoun(series) ?? "message") : undefined;
}

/** "The elements of the association list are these." */
export function areElementsOfKeyedList(series: Case): string | undefined {
  const { lead } = series;
  return lead !== "" && wording.LISTS_ELEMENTS.test(lead) && yieldNothing(series)
    ? "key"
    : undefined;
}

/** "The symbol is one of the following." */
export function listedAsSymbols(series: Case): string | undefined {
  return listsWordsOfEntry(series) && series.lead.includes("symbol is one of")
    ? "symbol"
    : undefined;
}
