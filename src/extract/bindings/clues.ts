// What speaks for a series being notation, and what against. Taking a binding for notation hides it
// from every tool, so no single loose word is enough.
import {
  type Case,
  type Clue,
  inIntroduction,
  inTitles,
  mostly,
  namesResults,
  nounIn,
  openingsOf,
} from "./case.js";
import * as said from "./said.js";
import * as shown from "./shown.js";
import { SCHEME_KEYWORDS } from "./survey.js";
import * as wording from "./wording.js";

export const PASS = 3;

const isIndexed = ({ names, whole }: Case): boolean =>
  whole.hasIndex && mostly(names, (name) => whole.isIndexed(name));

/** Terse descriptions add to these, but not to a loose word in a heading. */
const isPlaced = (series: Case): boolean =>
  shown.namedAfterPart(series) !== undefined ||
  shown.standInData(series) ||
  said.calledData(series);

/** In the order in which their words are preferred as a label. */
export const SIGNS: Clue[] = [
  [3, said.listedAsAlternatives],
  [3, said.isCommandLine],
  [6, ({ lead }) => nounIn(wording.SURE_LEAD, lead)],
  [6, shown.areDirectives],
  [2, (series) => inTitles(wording.SURE_TITLE, series)],
  [1, (series) => inTitles(wording.LIKELY_TITLE, series)],
  [1, (series) => inIntroduction(wording.LIKELY_LEAD, series)],
  [4, shown.listedInGrammar],
  [3, said.belongsToForm],
  [3, shown.fillParts],
  [4, said.definedAsLists],
  [3, said.listedAsSymbols],
  [8, said.areShownSent],
  [2, shown.lackParentheses],
  [3, said.areElementsOfKeyedList],
  [2, shown.namedAfterPart],
  [1, said.describesItself],
  [1, said.repeatsOuterNoun],
  [1, shown.namesItsLanguage],
  [2, shown.headedAsLanguage],
  [5, (series) => shown.shareQuoted(series) > 1 / 2],
  [2, (series) => shown.shareQuoted(series) > 1 / 5 && shown.shareQuoted(series) <= 1 / 2],
  [2, shown.standInData],
  [2, said.areConfined],
  [1, said.calledData],
  [2, shown.isPartOfEntry],
  [3, shown.areResults],
  [1, said.listsWords],
  [1, ({ names }) => names.some((name) => SCHEME_KEYWORDS.has(name))],
  [2, shown.borrowsConnectives],
  [1, ({ names, whole }) => whole.hasIndex && !names.some((name) => whole.isIndexed(name))],
];

/** These count only where one of the signs holds. */
export const FURTHER_SIGNS: Clue[] = [
  [2, said.calledInProse],
  [2, (series) => shown.fillParts(series) !== undefined && shown.partsFilled(series).length > 1],
  [1, (series) => shown.shareQuoted(series) > 0 && shown.areValuesOfPart(series)],
  [2, said.introducedAsData],
  [4, said.areSent],
  [2, shown.areQuotedAsKeys],
  [1, (series) => mostly(openingsOf(series), (text) => wording.DESCRIBES_PATTERN.test(text))],
  [1, (series) => shown.yieldNothing(series) && (shown.lackLabels(series) || isPlaced(series))],
  [1, (series) => said.calledData(series) && shown.yieldNothing(series)],
];

export const OBJECTIONS: Clue[] = [
  [-1, isIndexed],
  [-3, ({ lead }) => wording.ANNOUNCES_BINDINGS.test(lead)],
  [-1, ({ lead, topics }) => wording.PROVIDES.test(lead || (topics[0]?.preamble ?? ""))],
  [-2, (series) => mostly(openingsOf(series), (text) => wording.DESCRIBES_BINDING.test(text))],
  [-2, namesResults],
  [-4, ({ signatures }) => signatures.some(({ evidence }) => evidence.recognizer === "extended")],
  [-3, ({ topics: [topic] }) => wording.TITLE_OF_BINDINGS.test(topic?.title ?? "")],
  [-2, said.repeatHeading],
  [-2, said.areProcedures],
  [-4, said.haveValues],
  [-2, shown.openExamples],
  [-6, shown.areEvaluated],
  [-3, ({ topics }) => topics.some(({ preamble }) => wording.CLAIMS_BINDING.test(preamble))],
  [-2, ({ names }) => mostly(names, (name) => wording.BINDING_FORM.test(name))],
  [-1, ({ names }) => mostly(names, (name) => /\w[?!]$|\w->|^make-/.test(name))],
  // A sign or a common word in front keeps names from clashing, which only bindings can.
  [-4, ({ names, whole }) => mostly(names, (name) => whole.hasUsualPrefix(name))],
  [
    -4,
    ({ names }) =>
      names.length > 1 &&
      names.every((name) => /^[:~$&%]|^\*.+\*$/.test(name)) &&
      names.some((name) => name.length > 2),
  ],
];
