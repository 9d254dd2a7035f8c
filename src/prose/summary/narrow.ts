// One sentence often speaks of several names at once. These give the part that is one name's.
import { mentions, openingNames, type Subject } from "./subject.js";

/** Of "`a` returns x, and `b` returns y", the clause of the name. */
export function ownClause(text: string, { name, names }: Subject): string | undefined {
  if (names.length < 2 || !mentions(text, name)) return undefined;
  const known = new Set(names.map((each) => each.toLowerCase()));
  const starts = [
    0,
    ...[...text.matchAll(CLAUSE_START)].map((each) => each.index + each[0].length),
  ];
  const clauses = starts
    .map((from) => ({ from, ...openingNames(text.slice(from), (word) => known.has(word)) }))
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

const CLAUSE_START = /[;,] (?:and |but |while |whereas |then )?| (?:and|while|whereas|then) /g;

/** The place of the name among those of its entry, where `x!` stands with `x`. */
function placeOf({ name, names }: Subject, count: number): number | undefined {
  if (names.length === count) return names.indexOf(name);
  const bare = (each: string): string => each.replace(/!$/, "");
  const stems = [...new Set(names.map(bare))];
  return stems.length === count ? stems.indexOf(bare(name)) : undefined;
}

/** The alternative for the name, unless the words of the names speak against their order. */
function pick(alternatives: readonly string[], subject: Subject): string | undefined {
  const place = placeOf(subject, alternatives.length);
  if (place === undefined) return undefined;
  const echoes = (alternative: string, name: string): boolean =>
    name.split(/[^a-z\d]+/).includes(alternative);
  const isCrossed = alternatives.some((alternative, index) => {
    const echoed = subject.names.filter((name) => echoes(alternative, name));
    const places = echoed.map((name) => placeOf({ ...subject, name }, alternatives.length));
    return echoed.length > 0 && !places.includes(index);
  });
  return isCrossed ? undefined : alternatives[place];
}

const SLASHED = /(?<=^|[\s(])[A-Za-z][a-z]+(?:\/[a-z]{2,})+(?=[\s.,;)])/g;
const NO_CHOICE = /^(?:and\/or|input\/output|read\/write|key\/value|name\/value|call\/cc)$/;

/** "the first/last element" */
function bySlashes(text: string, subject: Subject): string | undefined {
  const groups = [...text.matchAll(SLASHED)].filter(([group]) => !NO_CHOICE.test(group));
  // An alternative of several words has no clear end.
  const isUnclear = / \/ |\/\w+ (?:not|\w+\/)|\/(?:does|do|is|not|proper)\b/.test(text);
  if (groups.length === 0 || isUnclear || /\brespectively\b.*\w/.test(text)) return undefined;
  let narrowed = text;
  for (const [group] of groups) {
    const own = subject.names.includes(group) ? undefined : pick(group.split("/"), subject);
    if (own === undefined) return undefined;
    narrowed = narrowed.replace(group, own);
  }
  return narrowed.replace(/\ba (?=[aeio])/g, "an ").replace(/,? respectively/, "");
}

const DENIED = /\b(\w+) ?\/ ?(do(?:es)? not)(?: \1\b)?/;

/** "that satisfy / do not satisfy", and "on the left / on the right / on both sides". */
function byPhrases(text: string, subject: Subject): string | undefined {
  const [both, verb = "", denial] = DENIED.exec(text) ?? [];
  if (both !== undefined) {
    const own = pick([verb, /^do(?:es)?$/.test(verb) ? `${denial}` : `${denial} ${verb}`], subject);
    return own === undefined || /\w\/\w/.test(text.split(both)[0] ?? "")
      ? undefined
      : text.replace(both, own);
  }
  // The phrases open with the same word, and are as long as each other.
  const [all] = /\b(\w+)(?: \w+){1,2}(?: \/ \1 \w+ \w+)+/.exec(text) ?? [];
  const own = all && pick(all.split(" / "), subject);
  return all && own ? text.replace(all, own) : undefined;
}

/** In a list of many, the commas show the items, whatever words are in them. */
function byCommas(text: string, subject: Subject): string | undefined {
  const [, list, rest] =
    /^Returns? the (.+?)( (?:stored )?(?:in|of|from) \S+?)?,? respectively\.$/.exec(text) ?? [];
  const items = list?.split(/, (?:and |or )?(?![^(]*\))/) ?? [];
  const own = items.length > 3 ? pick(items, subject) : undefined;
  return own && `Returns the ${own.replace(/^the /, "")}${rest ?? ""}.`;
}

const ITEM = "(?:(?!\\b(?:the|of|or|and|respectively)\\b)[^,;.()])+?";
const LISTED = new RegExp(
  `^(Returns? (?:the \\w+ of )?the )((?:${ITEM}, )*${ITEM},? (?:or|and) ${ITEM})` +
    "(?:,? respectively,?)?( (?:of|in|stored|for|from)\\b.*|\\.)$",
);

/** "These procedures return the sum or product of their arguments." */
function byList(text: string, subject: Subject): string | undefined {
  const plain = text.replace(/^These (?:\w+ )?return /, "Returns ");
  const [, before, list = "", after = ""] = LISTED.exec(plain) ?? [];
  // "The key and value" may be what each of them returns.
  if (before === undefined || !(/\brespectively\b/.test(text) || / or /.test(list)))
    return undefined;
  const own = pick(completed(list.split(/,? (?:or|and) |, /)), subject);
  const rest = after.replace(/,? respectively/, "").replace(/^( \w+) their /, "$1 its ");
  return own === undefined || /\b(?:they|their|and)\b/.test(rest) ? undefined : before + own + rest;
}

/** "… if their arguments are (respectively): equal, rising, or falling." */
function byColon(text: string, subject: Subject): string | undefined {
  const [, before, list] = /^(.+?),? \(?respectively\)?: ([^;.]+)\.$/.exec(text) ?? [];
  const own = list && !list.includes("otherwise") && pick(list.split(/,? (?:or|and) |, /), subject);
  return own
    ? `${before?.replace(/^These \w+ return (.*) their /, "Returns $1 its ")} ${own}.`
    : undefined;
}

/** In "smallest or largest integer" the last item ends the others too. */
function completed(items: readonly string[]): string[] {
  const words = items.map((item) => item.split(" "));
  const [first = [], last = []] = [words[0], words.at(-1)];
  if (words.slice(0, -1).every(({ length }) => length === 1))
    return words.map((each) => [each[0], ...last.slice(1)].join(" "));
  // A long first item may open the others, and nothing shows where.
  return first.length > last.length + 1 || last.length > first.length + 2 ? [] : [...items];
}

/** Longer sentences are left alone, which also bounds the search. */
const MAX_LENGTH = 500;

/** `text` with each choice made for the name, where it has one alternative for every name. */
export function ownAlternative(text: string, subject: Subject): string | undefined {
  if (subject.names.length < 2 || text.length > MAX_LENGTH) return undefined;
  for (const narrow of [bySlashes, byPhrases, byList, byCommas, byColon]) {
    const own = narrow(text, subject);
    if (own !== undefined) return own;
  }
  return undefined;
}
