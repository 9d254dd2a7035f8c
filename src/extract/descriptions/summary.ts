// Decides whether the text's best sentence is a name's summary, or something else is.
import type { Choice } from "../../prose/summary/assess.js";
import { echoIn, wordsOf } from "../../prose/summary/name-words.js";
import { operationsOf, qualified } from "../../prose/summary/qualify.js";
import { Rank } from "../../prose/summary/rank.js";
import { VERBS } from "../../prose/summary/voice.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { isTopic } from "./abstract.js";
import { installer } from "./conventions.js";
import { withoutOwnSentence } from "./fallback.js";
import { knownMeaning } from "./known.js";
import { definitionsIn, namingOf, readBy } from "./naming.js";
import { conditionSummaries } from "./plain-summary.js";
import { handlerField } from "./readings.js";
import { statementOf } from "./statements.js";
import { borrowedSummary, type Summarizer } from "./variants.js";

export interface Material {
  /** The best sentence of its description. */
  chosen: Choice | undefined;
  /** The names that share that description. */
  names: readonly string[];
  /** Absent for a summary that another one borrows, so that borrowing ends. */
  summaryOf: Summarizer | undefined;
}

const VERB = new RegExp(`^(?:${VERBS})$`);

const MEANING_OF_CONDITION =
  /^(?:A condition of this type|This(?: condition(?: type)?)?) ((?:[a-z]{3,}s|is a supertype) .*)\.$/;

const NOTHING: Choice = { text: "", rank: Rank.none };

export function summarize(
  extraction: Extraction,
  definition: FoundDefinition,
  { chosen: best = NOTHING, names, summaryOf }: Material,
): string {
  const chosen = names.length > 1 && isOfOutsider(extraction, best.text, names) ? NOTHING : best;
  const { name } = definition;
  const { text, rank } = chosen;
  const borrowed = summaryOf && borrowedSummary(extraction, definition, chosen, summaryOf);
  if (borrowed) return borrowed;
  const installs =
    name.startsWith("with-") && readBy([installer(text)], namingOf(extraction, definition, names));
  if (installs) return installs;
  // The text is most often about the callback, and not about what gets or sets it.
  const handles =
    name.includes("-on-") && readBy([handlerField], namingOf(extraction, definition, names));
  if (handles && !/^(?:Returns?|Sets?|Gets?) /.test(text)) return handles;
  const known = knownMeaning(extraction, definition, chosen, names);
  if (known) return known;
  // The document's own words on its topic say more than the first case of the semantics.
  const topic =
    isTopic(extraction, definition) && /^(?:If|When) /.test(text) && statementOf(extraction, name);
  if (topic) return topic;
  if (rank === Rank.own && names.length === 1 && !name.startsWith("&")) return text;

  // The text of a condition type is about the type, and not about its procedures.
  const ofCondition = conditionSummaries(extraction.page).get(name);
  const isTold = name.startsWith("&") && rank === Rank.own && !text.includes("defined by");
  const meaning = name.startsWith("&") && MEANING_OF_CONDITION.exec(text)?.[1];
  if (ofCondition && meaning) return ofCondition.replace(";", () => ` that ${meaning};`);
  if (ofCondition && !isTold) return ofCondition;

  const isOwn = rank >= Rank.late;
  const told = rank < Rank.vague ? text : qualified(text, { name, names, parameters: [] }, isOwn);
  if (rank === Rank.own) return told;
  const worth = !isOwn && isOfOthers(chosen, name, names) ? Math.min(rank, Rank.vague) : rank;
  return withoutOwnSentence(extraction, definition, { text: told, rank: worth }, names);
}

/** It opens with a name that the document defines in another entry. */
function isOfOutsider(extraction: Extraction, text: string, names: readonly string[]): boolean {
  const word = /^(\w+-\S+) [a-z]/.exec(text)?.[1]?.toLowerCase();
  return word !== undefined && definitionsIn(extraction).has(word) && !names.includes(word);
}

/** It tells what each name does in turn, what an unlike name does, or of conversions that differ. */
function isOfOthers({ text, rank }: Choice, name: string, names: readonly string[]): boolean {
  if (names.length > 1 && text.includes("respectively")) return true;
  if (operationsOf(names).size === 1) return false;
  if (rank === Rank.shared && doesOtherwise(name, names[0] ?? name, text)) return true;
  const [, to] = name.split("->");
  const isOfFirst = rank === Rank.shared && name === names[0];
  const isConversion =
    to !== undefined && (!isOfFirst || names.some((other) => other.startsWith(`${to}->`)));
  return isConversion;
}

/** `make-jar`, `jar?` and `jar-close` do different things, whatever they share. */
function doesOtherwise(name: string, first: string, text: string): boolean {
  const verbOf = (each: string): string => wordsOf(each).find((word) => VERB.test(word)) ?? "";
  const verb = verbOf(name);
  return (
    name.endsWith("?") !== first.endsWith("?") ||
    (verb !== verbOf(first) && echoIn(text)([verb]) === 0)
  );
}
