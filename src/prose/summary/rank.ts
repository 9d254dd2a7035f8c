// How well a sentence says what a name does.
import type { Sentence } from "./sentences.js";
import { mentions, openingNames, stemOf, type Subject } from "./subject.js";

export const Rank = {
  /** A condition on the arguments, an aside, or what another name does. */
  none: 0,
  /** It may be all that the text has: "Constructor.", or the start of a longer explanation. */
  weak: 1,
  /** Prose that is about something else, such as the type that the name belongs to. */
  around: 2,
  /** It tells what happens, or names the definition in passing. */
  related: 3,
  /** It is about the entry's names, but says little: "These are the comparisons." */
  vague: 4,
  /** It tells what the entry's names do, all at once. */
  shared: 5,
  own: 6,
} as const;

const ASIDE =
  /^(?:\(?(?:note|n\.b|see|cf|for (?:example|instance)|e\.g|here (?:is|are)|examples?|warning|todo)\b|(?:however|otherwise|thus|hence|therefore|but|and|or|then|furthermore|moreover|on the other hand|provided|so|also|in (?:particular|addition|other words|th(?:is|at) case|either case))\b|(?:an? |the )?implementations? |the (?:following|next) example|(?:in|throughout) the (?:following|grammar)|we |you |it is possible|let |from this|\(|it follows)/i;
const CONDITION =
  /^(?:it(?: is|['’]s) (?:implementation-\w+|an? (?:\w+ )?(?:error|violation)|unspecified|assumed|required)|an? (?:error|exception) |assum(?:es?|ing) |requires? that |where |(?:takes|runs in|requires) (?:\w+ )?O\(|returns? (?:an? )?(?:unspecified|undefined) (?:values?|results?)\.|the (?:return values?|results?|values? returned) (?:is|are) (?:unspecified|undefined))/i;
const ARGUMENTS =
  /^(?:(?:the|both|all|each|any|every|its) )?(?:of the )?(?:(?:optional|first|second|last|remaining) )?(?:(?:arguments?|parameters?)\b|\S+ (?:arguments?|parameters?)(?: of \S+)? (?=is|are|must|should)|[<⟨〈][^>⟩〉]+[>⟩〉])/i;
/** What is said of an argument, as against what is done with it. */
const STATES =
  /\b(?:must|should|shall|(?:can|may) (?:be|have)|ha(?:s|ve)|defaults?|specif(?:y|ies)|(?:is|are) (?:an?|the|any|as|all|both|either|one|of|in|not|optional|\w+s|\w+ \w+s)\b)/;
/** A limit or a permission, which follows what the name does and does not say it. */
const QUALIFIES =
  /^(?:also |then )?(?:either|shares?|raises an? \S+ (?:condition|exception) if|(?:may|can)(?! be used)|cannot|must (?!return|behave)|should (?!return)|need|does not|do not|(?:is|are) (?:not|allowed|permitted|required|guaranteed|(?:\w+ )?useful|a definition and|extended from|provided|also|part of)|takes? O\()/;
const HAPPENS =
  /\b(?:returns?|the result|evaluates?|expands?|yields?|(?:is|are) (?:\w+ )?(?:returned|called|evaluated|applied|bound|invoked|expected|replaced|transferred|extended|executed|raised|stored|set|written|read|added|removed|created|used))\b/;

const SELF =
  /^(?:(?:this|these|it|they|each of these|the (?:above|following))(?: (?:two|three|four))?(?: (?!is |are )(?:[\w-]+ ){0,2}?(?:procedure|function|macro|form|syntax|predicate|operat(?:or|ion)|parameter|variable|constant|constructor|condition type)s?)?|the (?:procedure|function|macro|form|predicate)s?) /i;
/** An opening with no subject, as most descriptions have. Other verbs are known by their `s`. */
const SUBJECTLESS =
  /^(?:\w+ly |[a-z]+-(?=[a-z]+s ))?(?:return|create|make|construct|build|allocate|apply|call|invoke|add|remove|delete|drop|set|get|test|check|compare|convert|compute|evaluate|execute|run|write|read|print|copy|fold|map|filter|search|find|iterate|insert|replace|reverse|sort|split|trim|parse|generate|define|bind|raise|signal|open|close|wait|send|update|append|store|extract|select|produce|like|same|similar|equivalent|identical|analogous|true|as (?:in|for|with|above|\S+ (?:but|except))|the same|shorthand|synonym|is|does|are|(?!th[iu]s|as|its|unless|always|sometimes|whereas|various|numerous)[a-z]+[^s\W]s)\b(?! (?:is|are|must|should|may|can|have|has)\b)(?![-?!*])/i;
const VAGUE = /^(?:are|accept|implement|provide|take)\b|^\S+ \S+$/;
const FINITE_VERB = /\b(?:is|are|was|must|should|may|can|will|has|have)\b/;
const SETTING =
  /^(?:if|when|once|given|for|after|before|with|in|on|as soon as|unless|by default|first|using|starting)\b/i;

/** The first of all; the first to say anything, after conditions and the like; or a later one. */
export type Place = "first" | "opening" | "later";

export function rankOf(sentence: Sentence, subject: Subject, place: Place): number {
  const { text, label, isWhole } = sentence;
  if (label !== undefined && /^(?:note|rationale|example|compat)/.test(label)) return Rank.none;
  if (ASIDE.test(text) || CONDITION.test(text) || !/\p{L}{2}/u.test(text)) return Rank.none;
  const rank = SETTING.test(text)
    ? rankAfterSetting(text, subject, place)
    : rankClause(text, subject, place);
  if (label === "syntax" && rank < Rank.vague) return Rank.none;
  const words = text.split(" ", 12).length;
  const saysLittle = isWhole
    ? words < (subject.parameters.length > 0 ? 3 : 2) && !SUBJECTLESS.test(text)
    : words < (text.endsWith(":") ? 8 : 12);
  return saysLittle ? Math.min(rank, Rank.weak) : rank;
}

function rankClause(clause: string, subject: Subject, place: Place): number {
  // Later sentences with no name in them go on from the first.
  const told = place === "later" ? Rank.related : subject.names.length > 1 ? Rank.shared : Rank.own;
  const names = new Set(subject.names.map((name) => name.toLowerCase()));
  const parameters = new Set(subject.parameters.map(stemOf));

  const argument = openingNames(clause, (word) => parameters.has(stemOf(word)));
  const { names: opening, rest } = openingNames(clause, (word) => names.has(word));
  const isArgument = argument.names.length > 0 && STATES.exec(argument.rest)?.index === 0;
  if (opening.length > 0 && !isArgument && /^\p{Ll}/u.test(rest)) {
    if (!opening.includes(subject.name.toLowerCase())) return Rank.none;
    return QUALIFIES.test(rest) ? Rank.around : Rank.own;
  }
  if (isArgument || ARGUMENTS.test(clause)) {
    const states = STATES.exec(clause)?.index ?? Infinity;
    const happens = HAPPENS.exec(clause)?.index ?? Infinity;
    return happens < states ? Rank.related : states < Infinity ? Rank.none : Rank.around;
  }
  const self = SELF.exec(clause)?.[0];
  if (self !== undefined) {
    if (QUALIFIES.test(clause.slice(self.length))) return Rank.weak;
    // "It" may be the argument that the sentence before was about.
    if (place !== "first" && /^it $/i.test(self) && STATES.exec(clause)?.index === 3)
      return Rank.none;
    const isVague = VAGUE.test(clause.slice(self.length)) && subject.names.length > 1;
    return isVague ? Math.min(told, Rank.vague) : told;
  }
  if (SUBJECTLESS.test(clause)) return told;
  if (/^(?:\S+ ){1,6}(?:must|should)\b/.test(clause)) return Rank.none;
  // "The default comparator", "A procedure that …"
  const [main = ""] = clause.split(/ (?:that|which|whose|where|when|if|used) |[,;(]/, 1);
  if (place === "first" && !FINITE_VERB.test(main) && main.includes(" ")) return told;
  return HAPPENS.test(clause) || mentions(clause, subject.name) ? Rank.related : Rank.around;
}

/** "If …, returns …" is ranked by its main clause. Later on, it tells of a special case. */
function rankAfterSetting(text: string, subject: Subject, place: Place): number {
  const isOfOthers =
    !mentions(text, subject.name) && subject.names.some((name) => mentions(text, name));
  if (isOfOthers) return Rank.none;
  const clauses = text.split(/,(?: then)? | then /).slice(1, 8);
  const rank = Math.max(
    HAPPENS.test(text) ? Rank.related : Rank.around,
    ...clauses.map((clause) => rankClause(clause, subject, place === "first" ? "opening" : place)),
  );
  if (LEAVES_OPEN.test(text)) return rank >= Rank.related ? Rank.around : Rank.none;
  if (place === "first" || !/^if/i.test(text)) return rank;
  return Math.min(
    rank,
    place === "later" ? Rank.around : subject.names.length > 1 ? Rank.related : rank,
  );
}

const LEAVES_OPEN =
  /^(?:(?!\breturn)[^;])*\b(?:an error|violation|undefined|unspecified|defaults? to|omitted|not (?:given|provided))\b/;
