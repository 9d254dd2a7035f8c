// How well a sentence says what a name does.
import { once } from "../../model/once.js";
import { echoOf, wordsOf } from "./name-words.js";
import type { Sentence } from "./sentences.js";
import { isAmong, mentions, openingNames, stemOf, type Subject } from "./subject.js";
import { VERBS } from "./voice.js";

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

const ASIDE =
  /^(?:\(?(?:note|n\.b|see|cf|for (?:example|instance)|e\.g|here (?:is|are)|examples?|warning|todo|please)\b|(?:however|otherwise|thus|hence|therefore|but|and|or|then|furthermore|moreover|additionally|even (?:if|though)|although|on the other hand|more precisely|provided|of|so|also|suppose|in (?:particular|general|addition|other words|th(?:is|at) case|either case))\b|(?:an? |the )?(?:sample )?implementations? |the (?:following|next) example|(?:in|throughout) the (?:following|grammar)|we |you |it is possible|let |from this|\(|it follows|there (?:is|are) |this (?:is (?:an? common|because|useful)|means|definition would|document)|again|the name |srfi.\d+ (?:included|had|was))|\b(?:shown|given|described) below\.$/i;
const CONDITION =
  /^(?:it(?: is|['’]s) (?:implementation-\w+|an? (?:\w+ )?(?:error|violation)|unspecified|assumed|required)|an? (?:error|exception) |assum(?:es?|ing) |requires? that |where |(?:takes|runs in|requires) (?:\w+ )?O\(|returns? (?:an? )?(?:unspecified|undefined) (?:values?|results?)\.|the (?:return values?|results?|values? returned) (?:is|are) (?:unspecified|undefined)|the default (?:value )?(?:of|for|is) |[^,]+, if (?:given|present|supplied|provided), (?:is|must|should) |\S+ refers to )/i;
const ARGUMENTS =
  /^(?!parameter (?:holding|that|which|object|for|to|used)\b)(?:(?:the|both|all|each|any|every|its) )?(?:of the )?(?:(?:optional|first|second|last|remaining) )?(?:(?:arguments?|parameters?)\b|\S+ (?:arguments?|parameters?)(?: of \S+)? (?=is|are|must|should)|[<⟨〈][^>⟩〉]+[>⟩〉])/i;
/** What is said of an argument, as against what is done with it. */
const STATES =
  /\b(?:must|should|shall|(?:can|may) (?:be|have)|ha(?:s|ve)|defaults?|specif(?:y|ies)|(?:is|are) (?:an?|the|any|as|all|both|either|one|of|in|not|optional|\w+s|\w+ \w+s)\b)/;
/** A limit or a permission, which follows what the name does and does not say it. */
const QUALIFIES =
  /^(?:also |then )?(?:either|shares?|raises an? \S+ (?:condition|exception) if|(?:may|can)(?! be used (?:to|for|as))|cannot|could|has the same|returns (?:an )?unspecified|satisfies|returns the result \w+ and does not|must (?!return|behave|have a value)|should (?!return)|need|does not|do not|(?:is|are) (?:not|allowed|permitted|required|guaranteed|(?:\w+ )?useful|a definition(?:\.| and| that can)|extended from|provided|also|part of|often|typically|usually|deprecated|model+ed|best described|assumed)|takes? O\()/i;
const HAPPENS =
  /\b(?:returns?|the result|evaluates?|expands?|yields?|waits|(?:is|are) (?:\w+ )?(?:returned|called|evaluated|applied|bound|invoked|expected|replaced|transferred|extended|executed|raised|stored|set|written|read|added|removed|created|allocated|searched|converted|disabled|enabled|used))\b/;

const SELF =
  /^(?:(?!this srfi)(?:this|these|it|they|each of these|the (?:above|following))(?: (?:two|three|four))?(?: (?!is |are )(?:[\w-]+ ){0,2}?(?:procedure|function|macro|form|syntax|predicate|operat(?:or|ion)|parameter|variable|constant|constructor|routine|pattern|condition type)s?)?|(?:the|each) (?:procedure|function|macro|form|predicate)s?) /i;
const OF_MANY =
  /^(?:these|they|each|the following|(?:[\w-]+ ){0,2}(?:procedures|constants|variants|functions|predicates)\b)/i;
/** An opening with no subject, as most descriptions have. Other verbs are known by their `s`. */
const SUBJECTLESS = new RegExp(
  `^(?:\\w+ly |[a-z]+-(?=[a-z]+s ))?(?:${VERBS}|like|same|similar|equivalent|identical|analogous|true|` +
    "as (?:in|for|with|above|\\S+ (?:but|except))|the same|shorthand|synonym|is|does|are|must (?:have a value|behave|return)|" +
    "(?!th[iu]s|as|its|unless|always|sometimes|whereas|various|numerous)[a-z]+[^s\\W]s)\\b" +
    "(?! (?:is|are|must|should|may|can|have|has)\\b)(?![-?!*])",
  "i",
);
const PLAIN_VERB = new RegExp(
  `^(?:\\w+ly )?(?:(?:${VERBS})s?|applies|copies) (?!(?:is|are|of) )`,
  "i",
);
/** What follows "This" or "These", where it only classes them. */
const CLASSES =
  /^(?:are|accept|implement|provide|take|allow|operate|behave)\b|\bvarious\b|^\S+ \S+$/;
/** It names a kind of thing, or points to another text. */
const SAYS_LITTLE =
  /^(?:(?:this is|these are) )?(?:(?:the|an?) )?(?:fundamental|primitive|basic) [\w -]+(?:\.$|: \()|^\w = |^start with |^(?:\S+ )?obeys |^\S+ is the fundamental [\w -]+\.$|^(?:as|same as|defined) (?:defined )?in [\w⁵⁶⁷ -]+\.$|\b(?:same|latter|former) name in\b|^(?:\S+ ){1,7}(?:as follows|the following(?: \w+){0,2}|like this)[:.]$|^synonyms for|\bvariants?(?: of \S+(?:,? (?:and )?\S+){0,3})?\.$|\bequivalent to the (?:R.RS|SRFI \d+) \S+ procedure\b|^\S+ is an? [\w ]+ (?:constructor|iterator)\b(?! that| which)|^(?:\w+ ){0,2}(?:procedure|function|predicate|syntax|macro)\.$/i;
const FINITE_VERB =
  /\b(?:is|are|was|must|should|may|can|will|has|have|their)\b|\b[a-z]{2,}(?:ed|[^s\W]s) (?:an?|the)\b/;
const SETTING =
  /^(?:if|when|once|given|for|after|before|with|within|in|on|as soon as|unless|unlike|by default|first|using|starting)\b/i;

/**
 * The first of all; the first to say anything, after conditions and the like; one after others that
 * said too little; or a later one.
 */
export type Place = "first" | "opening" | "second" | "later";

export function rankOf(sentence: Sentence, subject: Subject, place: Place): number {
  const { text, label, isWhole } = sentence;
  if (label !== undefined && /^(?:note|rationale|example|compat)/.test(label)) return Rank.none;
  const isCall = text.startsWith(`(${subject.name}`) && /^[^)]*\) [a-z]+s /.test(text);
  if ((ASIDE.test(text) && !isCall) || CONDITION.test(text) || !/\p{L}{2}/u.test(text))
    return Rank.none;
  const rank = SETTING.test(text)
    ? rankAfterSetting(text, subject, place)
    : rankClause(text, subject, place);
  if (label === "syntax" && rank < Rank.group) return Rank.none;
  const words = text.split(" ", 12).length;
  const isScrap = isWhole
    ? words < (subject.parameters.length > 0 ? 3 : 2) && !SUBJECTLESS.test(text)
    : words < (text.endsWith(":") ? 8 : 12);
  return Math.min(rank, isScrap ? Rank.weak : SAYS_LITTLE.test(text) ? Rank.vague : Rank.own);
}

const isParameterOf = once((parameters: readonly string[]) => {
  const stems = new Set(parameters.map(stemOf));
  return (word: string): boolean => stems.has(stemOf(word));
});

function rankClause(clause: string, subject: Subject, place: Place): number {
  const argument = openingNames(clause, isParameterOf(subject.parameters));
  const { names: opening, rest } = openingNames(clause, isAmong(subject.names));
  const isArgument = argument.names.length > 0 && STATES.exec(argument.rest)?.index === 0;
  if (opening.length > 0 && !isArgument && /^(?![a-z]+s (?:may|can|are|is) )\p{Ll}/u.test(rest)) {
    if (!opening.includes(subject.name.toLowerCase())) return Rank.none;
    return QUALIFIES.test(rest) ? Rank.around : Rank.own;
  }
  if (isArgument || ARGUMENTS.test(clause)) {
    const states = STATES.exec(clause)?.index ?? Infinity;
    const happens = HAPPENS.exec(clause)?.index ?? Infinity;
    return happens < states
      ? happening(clause, subject, place)
      : states < Infinity
        ? Rank.none
        : Rank.around;
  }
  const ofEntry = OF_MANY.test(clause) ? Rank.group : Rank.shared;
  // Later sentences with no name in them go on from the first.
  const told = place === "later" ? Rank.around : subject.names.length > 1 ? ofEntry : Rank.own;
  const self = SELF.exec(clause)?.[0];
  if (self !== undefined) {
    if (QUALIFIES.test(clause.slice(self.length))) return Rank.weak;
    // "It" or "the function" may be the argument that the sentence before was about.
    const isOfArgument = /^the /i.test(self) || /^it $/i.test(self);
    if (
      place !== "first" &&
      isOfArgument &&
      /^(?:is (?!applied|called)|must |should |accepts |takes |defaults )/.test(
        clause.slice(self.length),
      ) &&
      !/^it is (?:like|similar|equivalent|the same)/i.test(clause)
    )
      return Rank.none;
    if (place !== "first" && /^it is \w+ed /i.test(clause))
      return happening(clause, subject, place);
    const isVague =
      /^the following/i.test(self) ||
      (CLASSES.test(clause.slice(self.length)) && subject.names.length > 1);
    return isVague ? Math.min(told, Rank.vague) : told;
  }
  if ((place === "second" ? PLAIN_VERB : SUBJECTLESS).test(clause)) return told;
  if (/^(?:\S+ ){1,6}(?:must|should)\b/.test(clause)) return Rank.none;
  // "The default comparator", "A procedure that …"
  const [main = ""] = clause.split(/ (?:that|which|whose|where|when|if|used) |[,;(]/, 1);
  if (place === "first" && !FINITE_VERB.test(main) && main.includes(" ")) return told;
  return happening(clause, subject, place);
}

/** Once the text has said something, what happens is a detail of that. */
function happening(text: string, { name }: Subject, place: Place): number {
  const last = wordsOf(name).findLast((word) => word.length > 3) ?? "";
  const isOnTopic =
    HAPPENS.test(text) ||
    (place === "first" &&
      last !== "syntax" &&
      /[-:]/.test(name) &&
      !mentions(text, name) &&
      echoOf([last], text) > 0);
  return place !== "later" && isOnTopic ? Rank.related : Rank.around;
}

/** "If …, returns …" is ranked by its main clause. Later on, it tells of a special case. */
function rankAfterSetting(text: string, subject: Subject, place: Place): number {
  const isOfOthers =
    !mentions(text, subject.name) && subject.names.some((name) => mentions(text, name));
  if (isOfOthers) return Rank.none;
  const clauses = text.split(/,(?: then)? | then /).slice(1, 8);
  const rank = Math.max(
    happening(text, subject, place),
    ...clauses.map((clause) => rankClause(clause, subject, place === "first" ? "opening" : place)),
  );
  if (LEAVES_OPEN.test(text)) return rank >= Rank.related ? Rank.around : Rank.none;
  if (place === "first" || !/^if/i.test(text)) return rank;
  return Math.min(
    rank,
    place === "later"
      ? Rank.around
      : place === "second" || subject.names.length > 1
        ? Rank.related
        : rank,
  );
}

const LEAVES_OPEN =
  /^(?:(?!\breturn)[^;])*\b(?:an error|violation|undefined|unspecified|implementation-defined|defaults? to|omitted|not (?:given|provided|found)|no match)\b/;
