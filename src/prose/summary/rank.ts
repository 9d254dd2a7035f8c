// How well a sentence says what a name does.
import { once } from "../../model/once.js";
import { echoIn, wordsOf } from "./name-words.js";
import type { Sentence } from "./sentences.js";
import { isAmong, mentions, openingNames, stemOf, type Subject } from "./subject.js";
import * as wording from "./wording.js";

export const Rank = {
  /** A condition on the arguments, an aside, or what another name does. */
  none: 0,
  /** It may be all that the text has: "Constructor.", or the start of a longer explanation. */
  weak: 1,
  /** Prose that is about something else, such as the type that the name belongs to. */
  around: 2,
  /** It is about the name, but says little: "These are the comparisons.", "As in R7RS." */
  vague: 3,
  /** It tells what happens, and not who does it. */
  related: 4,
  /** It tells what the entry's names do, all at once: "These procedures sort …". */
  group: 5,
  /** It tells what one of the entry's names does, and may hold for the others. */
  shared: 6,
  /** It is the name's own, but follows one that said too little, and may only add a detail. */
  late: 7,
  own: 8,
} as const;

/**
 * The first of all; the first to say anything, after conditions and the like; one after others that
 * said too little; or a later one.
 */
export type Place = "first" | "opening" | "second" | "later";

export function rankOf(sentence: Sentence, subject: Subject, place: Place): number {
  const { text, label, isWhole } = sentence;
  if (label !== undefined && /^(?:note|rationale|example|compat)/.test(label)) return Rank.none;
  if (isBeside(text, subject)) return Rank.none;
  const rank = wording.SETTING.test(text)
    ? rankAfterSetting(text, subject, place)
    : rankClause(text, subject, place);
  if (rank === Rank.none || (label === "syntax" && rank < Rank.group)) return Rank.none;
  const words = text.split(" ", 12).length;
  const isScrap = isWhole
    ? words < (subject.parameters.length > 0 ? 3 : 2) && !wording.SUBJECTLESS.test(text)
    : words < (text.endsWith(":") ? 8 : 12);
  if (isScrap) return Rank.weak;
  return rank > Rank.vague && wording.saysLittle(text) ? Rank.vague : rank;
}

function isBeside(text: string, { name, names }: Subject): boolean {
  if (name !== names[0] && /^The first (?:form|alternative) /.test(text)) return true;
  // "(name x) returns …" is no aside in brackets.
  if (text.startsWith(`(${name}`) && /^[^)]*\) [a-z]+s /.test(text)) return false;
  return (
    wording.ASIDE.test(text) ||
    wording.CONDITION.test(text) ||
    (text.endsWith(" below.") && /(?:shown|given|described) below\.$/.test(text)) ||
    !/\p{L}{2}/u.test(text)
  );
}

const isParameterOf = once((parameters: readonly string[]) => {
  const stems = parameters.map(stemOf);
  return (word: string): boolean => stems.includes(stemOf(word));
});

/** "Syntax objects may …" opens with a noun that is spelled like a name. */
const PREDICATE = /^(?!that |[a-z]+s (?:may|can|are|is) )\p{Ll}/u;

/** A sentence that opens with more names than this says little of any one. */
const MOST_TOLD_APART = 8;

function rankClause(clause: string, subject: Subject, place: Place): number {
  const argument = openingNames(clause, isParameterOf(subject.parameters));
  const { names: opening, rest } = openingNames(clause, isAmong(subject.names));
  const isArgument = argument.names.length > 0 && wording.STATES.exec(argument.rest)?.index === 0;
  if (opening.length > 0 && !isArgument && PREDICATE.test(rest)) {
    if (!opening.includes(subject.name.toLowerCase())) return Rank.none;
    if (opening.length > MOST_TOLD_APART) return Rank.vague;
    // "The `x` form in most Schemes is usually …"
    const predicate = rest.replace(/^(?:in|of) [^,]{1,60}? (?=is |are )/, "");
    return wording.QUALIFIES.test(predicate) ? Rank.around : Rank.own;
  }
  // "Two jars are `jar=?` if …"
  if (subject.name.endsWith("?") && clause.includes(` are ${subject.name} if `)) return Rank.own;
  if (!isArgument && !wording.ARGUMENTS.test(clause)) return rankUnnamed(clause, subject, place);
  const states = wording.STATES.exec(clause)?.index ?? Infinity;
  const happens = wording.HAPPENS.exec(clause)?.index ?? Infinity;
  if (happens < states) return rankEvent(clause, subject, place);
  return states < Infinity ? Rank.none : Rank.around;
}

/** A clause whose subject is neither a name nor an argument. */
function rankUnnamed(clause: string, subject: Subject, place: Place): number {
  const isShared = subject.names.length > 1;
  const ofEntry = isShared && wording.OF_MANY.test(clause) ? Rank.group : Rank.shared;
  // Later sentences with no name in them go on from the first.
  const told = place === "later" ? Rank.around : isShared ? ofEntry : Rank.own;
  const self = wording.SELF.exec(clause)?.[0];
  if (self !== undefined) {
    const rest = clause.slice(self.length);
    if (wording.QUALIFIES.test(rest)) return Rank.weak;
    if (
      /^(?:this|the \w+[^s]) $/i.test(self) &&
      !wording.SINGULAR_VERB.test(rest) &&
      place !== "first"
    )
      return Rank.around;
    if (place !== "first" && wording.OF_ARGUMENT.test(clause)) return Rank.none;
    if (place !== "first" && /^it is \w+ed /i.test(clause))
      return rankEvent(clause, subject, place);
    const isVague = /^the following/i.test(self) || (isShared && wording.CLASSES.test(rest));
    return isVague ? Math.min(told, Rank.vague) : told;
  }
  if ((place === "second" ? wording.PLAIN_VERB : wording.SUBJECTLESS).test(clause)) return told;
  if (/^(?:\S+ ){1,6}(?:must|should)\b/i.test(clause)) return Rank.none;
  return place === "first" && isNounPhrase(clause) ? told : rankEvent(clause, subject, place);
}

/** "The default comparator", "A procedure that …" */
function isNounPhrase(clause: string): boolean {
  const [main = ""] = clause.split(/ (?:that|which|whose|where|when|if|used) |[,;(]/, 1);
  return main.includes(" ") && !wording.FINITE_VERB.test(main);
}

/** Once the text has said something, what happens is a detail of that. */
function rankEvent(text: string, { name }: Subject, place: Place): number {
  if (place === "later") return Rank.around;
  if (wording.HAPPENS.test(text)) return Rank.related;
  if (place !== "first" || !/[-:]/.test(name) || mentions(text, name)) return Rank.around;
  // "A letter is …" for `char-set:letter`.
  const last = wordsOf(name).findLast((word) => word.length > 3) ?? "";
  return last !== "syntax" && echoIn(text)([last]) > 0 ? Rank.related : Rank.around;
}

/** "If …, returns …" is ranked by its main clause. Later on, it tells of a special case. */
function rankAfterSetting(text: string, subject: Subject, place: Place): number {
  const { name, names } = subject;
  if (!mentions(text, name) && names.some((other) => mentions(text, other))) return Rank.none;
  const clauses = text.split(/,(?: then)? | then /).slice(1, 8);
  const rank = Math.max(
    rankEvent(text, subject, place),
    ...clauses.map((clause) => rankClause(clause, subject, place === "first" ? "opening" : place)),
  );
  if (wording.LEAVES_OPEN.test(text)) return rank >= Rank.related ? Rank.around : Rank.none;
  if (place === "first" || !/^if/i.test(text)) return rank;
  if (place === "later") return Math.min(rank, Rank.around);
  return place === "second" || names.length > 1 ? Math.min(rank, Rank.related) : rank;
}
