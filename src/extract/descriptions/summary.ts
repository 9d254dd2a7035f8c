// Decides between the text's best sentence, one from elsewhere, and a summary that we build.
import type { Choice } from "../../prose/summary/assess.js";
import { differenceOf, operationOf, operationsOf, qualified } from "../../prose/summary/qualify.js";
import { Rank } from "../../prose/summary/rank.js";
import { echoIn, wordsOf } from "../../prose/summary/name-words.js";
import { uncapitalized, VERBS } from "../../prose/summary/voice.js";
import { mentions } from "../../prose/summary/subject.js";
import type { Extraction, FoundDefinition } from "../extraction.js";
import { fromAbstract, fromTitle, isTopic } from "./abstract.js";
import { installer, selector, TELLING } from "./conventions.js";
import { definitionsIn, namingOf, readBy } from "./naming.js";
import { knownMeaning, withMutation } from "./known.js";
import { bareSummary, conditionSummaries } from "./plain-summary.js";
import { action, definer, handlerField, readFlavour, READINGS, variantOfForm } from "./readings.js";
import { equationOf, statementOf } from "./statements.js";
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
  { chosen = NOTHING, names, summaryOf }: Material,
): string {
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

/** The procedure or macro whose description a value is only listed in. */
function hostOf(
  extraction: Extraction,
  { group }: FoundDefinition,
  first: string,
): string | undefined {
  const { entries } = extraction;
  const [above] = entries[group - 1]?.signatures ?? [];
  const isBorrowed = above?.description !== undefined && above.description === entries[group]?.body;
  const host = isBorrowed ? above.parsed.name : first;
  return (definitionsIn(extraction).get(host)?.kind ?? "value") === "value" ? undefined : host;
}

function withoutOwnSentence(
  extraction: Extraction,
  definition: FoundDefinition,
  { text, rank }: Choice,
  names: readonly string[],
): string {
  const { name, kind } = definition;
  const [first = name] = names;
  const isAlike = (other: string): boolean => operationOf(other) === operationOf(name);
  if (isKeyword(definition) && (names.length > 1 || rank < Rank.around))
    return "A keyword that has a meaning only inside other forms.";
  const host = kind === "value" && !mentions(text, name) && hostOf(extraction, definition, first);
  if (host) return `A value for use with ${host}.`;
  const { size: operations } = operationsOf(names);
  if (rank === Rank.shared && isAlike(first) && operations <= 2) return text;
  if (rank === Rank.group && operations === 1) return text;

  const naming = namingOf(extraction, definition, names);
  const isOneOfForms = kind === "syntax" && names.length > 2 && rank < Rank.late;
  const stated = isOneOfForms && variantOfForm(naming) && statementOf(extraction, name);
  if (stated) return stated;
  const telling = readBy(
    kind === "procedure" ? TELLING : isOneOfForms ? [variantOfForm, selector] : [],
    naming,
  );
  if (telling) return withMutation(telling, naming);

  const { length: count } = extraction.definitions;
  if (rank === Rank.late && kind === "syntax" && count === 1)
    return fromAbstract(extraction, name) ?? text;
  const does = kind === "procedure" && action(naming);
  // One case of what happens is clear once the action has been named.
  if (
    does &&
    rank <= Rank.related &&
    names.length === 1 &&
    /^If (?!.*\b(?:error|returns)\b)/.test(text)
  )
    return `${does}: ${uncapitalized(text)}`;
  // What happens near a constructor is most often done with what it makes.
  const isTelling = rank === Rank.related && (!name.startsWith("make-") || MAKES.test(text));
  if (rank > Rank.related || (isTelling && kind === "procedure")) return text;

  const isAnnounced =
    isTopic(extraction, definition) && (count === 1 || !isTelling || name.startsWith("define"));
  const read = readBy(READINGS[kind], naming) ?? (kind === "procedure" && readFlavour(naming));
  const defines = kind === "syntax" && readBy([definer], naming);
  const plainer = names.find((other) => isAlike(other) && differenceOf(name, other) !== "");
  return (
    statementOf(extraction, name) ??
    (isAnnounced ? fromAbstract(extraction, name) : undefined) ??
    (defines && !BINDS.test(text) ? defines : undefined) ??
    (isTelling && names.length <= 2 ? text : undefined) ??
    (read ? withMutation(read, naming) : undefined) ??
    (rank < Rank.around ? equationOf(extraction, name) : undefined) ??
    (isAnnounced ? fromTitle(extraction, definition) : undefined) ??
    (does && rank < Rank.vague && text ? `${does}: ${uncapitalized(text)}` : undefined) ??
    (text ||
      (plainer && `Like ${plainer} (${differenceOf(name, plainer)}).`) ||
      bareSummary(definition))
  );
}

/** Auxiliary syntax, which a document may not call so. */
function isKeyword({ kind, name, role }: FoundDefinition): boolean {
  return kind === "syntax" && (role === "auxiliary-syntax" || /^(?:_|<?\.{3}>?|<>|=>)$/.test(name));
}

const BINDS = /^(?!If )[^,]*\b(?:binds?|bound|associat\w+)\b(?! to a procedure)/;
const MAKES = /\b(?:new|allocated|constructed|is (?:created|returned))\b/;
