// A sentence that sets the names of an entry side by side, made to speak of one without the others.
import { wordsOf } from "./name-words.js";
import { isAmong, mentions, openingNames, type Subject } from "./subject.js";
import { uncapitalized } from "./voice.js";

const CLAUSE_START = /[;,] (?:and |but |while |whereas |then )?| (?:and|while|whereas|then) /g;
export const BY_PLACE = /\bthe (?:(first|former)|second|latter) (?:procedure|function|macro)\b/i;

/** Of "`a` returns x, and `b` returns y", the clause of the name. */
export function ownClause(sentence: string, { name, names }: Subject): string | undefined {
  const named = (_: string, first?: string): string => names[first ? 0 : 1] ?? "";
  const text =
    names.length === 2 ? sentence.replace(BY_PLACE, named).replace(BY_PLACE, named) : sentence;
  if (names.length < 2 || !mentions(text, name)) return undefined;
  const starts = [
    0,
    ...[...text.matchAll(CLAUSE_START)].map((each) => each.index + each[0].length),
  ];
  const clauses = starts
    .map((from) => ({ from, ...openingNames(text.slice(from), isAmong(names)) }))
    .filter((clause) => clause.names.length > 0 && /^(?:\w+ly )?[a-z]+s /.test(clause.rest))
    // The later names of a list are no clauses of their own.
    .filter(({ rest }, index, all) => rest !== all[index - 1]?.rest);
  const at = clauses.findIndex((clause) => clause.names.includes(name.toLowerCase()));
  if (at < 0 || clauses.length < 2) return undefined;
  const own = text.slice(clauses[at]?.from, clauses[at + 1]?.from);
  // "`a` returns b" means nothing without the condition that says what b is.
  const condition = /^If .*\bthen (?=$)/.exec(text.slice(0, clauses[0]?.from))?.[0] ?? "";
  return condition + own.replace(/[,;]? ?(?:and|but|while|whereas)? $/, ".");
}

/** What points to other text, or is a sentence of its own after one that lacks its stop. */
const LOOSE_END =
  / \((?:see|described) (?:above|below)\)|(?:,? (?:subject to|giving|with) (?:the following|this|one)(?: \(\w+\))? (?:conditions?|recursion|caveat|restrictions?)|, and so forth|,? as (?:described|explained) below)(?=[.:]?$)|, whereas .*|(?<=[a-z)…?]) (?:If [a-z]|Note: |Must ).*/;

export function withoutLooseEnds(text: string): string {
  return text.replace(LOOSE_END, "").replace(/^(\S+) instead(?= [a-z]+s )/, "$1");
}

const UNSAID =
  /\b(?:is|are) (?:exactly )?(?:(the same)|(similar|equivalent)|a variant)(?=,| but | except | that )|\bdoes the same(?= for)/;

/** "`x-right` is the same, but …" as what? As the earlier name that is most like it. */
export function withReferent(text: string, { name, names }: Subject): string {
  const earlier = names.slice(0, Math.max(names.indexOf(name), 0));
  if (earlier.length === 0 || !UNSAID.test(text)) return text;
  const own = wordsOf(name);
  const likeness = (other: string): number =>
    wordsOf(other).reduce((sum, word) => sum + (own.includes(word) ? 1 : -1), 0);
  const referent = earlier.reduce((best, other) =>
    likeness(other) >= likeness(best) ? other : best,
  );
  return text.replace(
    UNSAID,
    (all, _, similar?: string) =>
      `${all} ${similar ? "to" : all.endsWith("same") ? "as" : "of"} ${referent}`,
  );
}

const IT = /(?<=^(?:Appl(?:y|ies)|Calls?|Invokes?) )it\b|^It(?= is (?:applied|called|invoked) )/;

const LET = /^Let (\S+) (?:=|be) ([^,;]{1,60})\.$/;

/** "Proc is a procedure. It is applied to …" */
export function withAntecedent(
  text: string,
  before: string | undefined,
  { parameters }: Subject,
): string {
  const [, variable, value] = LET.exec(before ?? "") ?? [];
  if (variable && mentions(text, variable))
    return `With ${variable} = ${value}, ${uncapitalized(text)}`;
  const tested = /^If (\S+) is /.exec(before ?? "")?.[1];
  if (tested && text.startsWith("If it is ")) return `If ${tested}${text.slice("If it".length)}`;
  if (before === undefined || !IT.test(text.slice(0, 20))) return text;
  const [argument] = openingNames(before, isAmong(parameters)).names;
  return argument === undefined ? text : text.replace(IT, argument);
}

const WITH_ALIAS = /^((?:The )?(?:procedure |macro )?)(\S+) \(([^()]*)\) (?=[a-z]+s )/;

/** Of "The procedure `a` (also called `b`) returns …", the same with the name alone. */
export function withoutAlias(text: string, { name }: Subject): string {
  const [opening, lead, subject = "", remark = ""] = WITH_ALIAS.exec(text) ?? [];
  const isOwn =
    subject.toLowerCase() === name.toLowerCase() || (/\W/.test(subject) && mentions(remark, name));
  return opening && isOwn ? `${lead}${name} ${text.slice(opening.length)}` : text;
}
