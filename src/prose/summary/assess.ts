// One sentence as the summary of one name: the name's part of it, and what that is worth.
import { ownClause, withoutAlias, withoutLooseEnds, withReferent } from "./clauses.js";
import { ownAlternative } from "./narrow.js";
import { type Place, Rank, rankOf } from "./rank.js";
import { finished, type Sentence } from "./sentences.js";
import { onlyTakes } from "./awaited.js";
import type { Subject } from "./subject.js";
import { capitalized } from "./voice.js";

export interface Choice {
  text: string;
  rank: number;
}

const CONNECTIVE =
  /^(?:similarly|likewise|that is|finally|conversely|specifically|conceptually|otherwise(?= this)),? /i;

const PREAMBLE =
  /^The (?:first|second) (?:form|alternative) (?:is (?=used )|(?=(?!is|has)[a-z]+s ))|^It (?=(?!is|has)[a-z]+s )|^(?:It is|Is) (?=like|similar|equivalent|the same)|^An? \S+ expression is evaluated as follows: /;

const GIVES_RESULT = /^(?:\S+ )?(?:returns|creates) (?!an? \w+\.)| are \S+\? if /i;

export function assess(sentence: Sentence, subject: Subject, place: Place): Choice {
  const whole = withoutAlias(sentence.text, subject)
    .replace(CONNECTIVE, "")
    .replace(/^They |^The purpose of these \w+ is to /, "These ");
  const text = ownClause(whole, subject) ?? whole;
  let rank = rankOf({ ...sentence, text }, subject, place);
  if (rank === Rank.none || (place === "second" && onlyTakes(text)))
    return { text, rank: Rank.none };
  const isEarly = place === "first" || place === "opening";
  const narrowed =
    rank >= (isEarly ? Rank.vague : Rank.group) ? ownAlternative(text, subject) : undefined;
  if (narrowed !== undefined && !/^The following \S+ are /.test(text)) rank = Rank.own;
  const mayBeDetail = place === "second" || (place === "later" && subject.names.length === 1);
  if (rank === Rank.own && mayBeDetail && !GIVES_RESULT.test(text)) rank = Rank.late;
  const told = withReferent(withoutLooseEnds(narrowed ?? text).replace(PREAMBLE, ""), subject);
  return { text: finished({ ...sentence, text: withCapital(told, subject) }), rank };
}

/** A name keeps its spelling, even at the start of a sentence. */
function withCapital(text: string, { names, parameters }: Subject): string {
  const [first = ""] = text.split(/[ ,]/, 1);
  const isName =
    names.includes(first) || parameters.includes(first) || text.startsWith(" =", first.length);
  return isName || !/^[a-z]+$/.test(first) ? text : capitalized(text);
}
