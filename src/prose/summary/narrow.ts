// One sentence often speaks of several names at once. This makes each choice for one of them.
import { type Alternatives, alternativesIn } from "./alternatives.js";
import { contrastsOf, echoOf } from "./name-words.js";
import { isAmong, openingNames, type Subject } from "./subject.js";
import { inSingular } from "./voice.js";

/** These bound the search. */
const MAX_LENGTH = 500;
const MAX_NAMES = 40;

const RESPECTIVELY = /,? \(?respectively\)?(?::|,(?! (?:and|but|or) ))?/g;

/** The sentence with each choice made for the name, where it has alternatives for the names. */
export function ownAlternative(sentence: string, whole: Subject): string | undefined {
  if (whole.names.length < 2 || sentence.length > MAX_LENGTH) return undefined;
  const [spoken, subject] = withoutNames(sentence, whole);
  if (subject.names.length > MAX_NAMES) return undefined;
  const text = spoken.replace(RESPECTIVELY, "");
  const all = alternativesIn(text).filter(
    ({ from, to }) => !subject.names.includes(text.slice(from, to)),
  );
  const marked = markedList(spoken, all, subject);
  const isChoice = (each: Alternatives): boolean =>
    each === marked ||
    each.joiner === "slash" ||
    (each.joiner === "or" && OF_RESULTS.test(text.slice(0, each.from))) ||
    each.items.every((item) => item.startsWith("("));
  const echoed = all.map((each) => echoedItem(each, subject, isChoice(each)));
  const picks = all.map((each, index) => {
    if (echoed[index] !== undefined || !isChoice(each)) return echoed[index];
    // "If maybe/either is a Just/Right": one choice goes with another that the name shows.
    const like = all.findIndex(
      ({ items }, other) => echoed[other] !== undefined && items.length === each.items.length,
    );
    return echoed[like] ?? placeOf(subject, each.items.length);
  });
  if (picks.every((pick) => pick === undefined)) return undefined;
  const narrowed = all.reduceRight((rest, each, index) => withItem(rest, each, picks[index]), text);
  return inSingular(narrowed);
}

/** "Respectively" follows its list, or stands just before it. */
function markedList(
  sentence: string,
  all: readonly Alternatives[],
  subject: Subject,
): Alternatives | undefined {
  const mark = sentence.search(RESPECTIVELY);
  const fitting = all.filter(
    ({ items }) => mark >= 0 && placeOf(subject, items.length) !== undefined,
  );
  return /respectively(?:\)?:|,? (?:an?|at|the) )/.test(sentence)
    ? fitting.find(({ from }) => from >= mark)
    : fitting.findLast(({ to }) => to <= mark);
}

const OF_RESULTS = /(?:^|, )(?:[Tt]hese (?:\w+ )?return|Returns?) the (?:\w+ )?$/;

/** Of "`a` and `b` return …", the same with "These", and those names alone. */
function withoutNames(text: string, subject: Subject): [string, Subject] {
  const { names, rest } = openingNames(text, isAmong(subject.names));
  if (names.length < 2 || /^(?:that|which) /.test(rest)) return [text, subject];
  const spoken = names.flatMap(
    (word) => subject.names.find((each) => each.toLowerCase() === word) ?? [],
  );
  return [`These ${rest.replace(/^(?:each|both) /, "")}`, { ...subject, names: spoken }];
}

/** The item that has the name's words, or else the only one that no other name lays claim to. */
function echoedItem(
  { items }: Alternatives,
  { name, names }: Subject,
  isChoice: boolean,
): number | undefined {
  const bestFor = (each: string): number[] => {
    const echoes = items.map((item) => echoOf(contrastsOf(names).get(each) ?? [], item));
    const best = Math.max(...echoes);
    return echoes.flatMap((echo, index) => (echo === best ? index : []));
  };
  const claimed = new Set(names.map(bestFor).flatMap((best) => (best.length === 1 ? best : [])));
  const unclaimed = (best: number[]): number[] =>
    best.length === 1 ? best : best.filter((index) => !claimed.has(index));
  const own = unclaimed(bestFor(name));
  if (own.length !== 1) return undefined;
  // Any other list is a choice only if each of its items has the words of some name.
  const hasClaim = (each: string): boolean =>
    bestFor(each).length < items.length ||
    (items.length > 2 && contrastsOf(names).get(each)?.length === 0);
  if (isChoice) return own[0];
  const echoed = new Set(names.filter(hasClaim).map(bestFor).flatMap(unclaimed));
  return hasClaim(name) && echoed.size === items.length ? own[0] : undefined;
}

/** The place of the name among those of its entry, where `x!` stands with `x`. */
function placeOf({ name, names }: Subject, count: number): number | undefined {
  if (names.length === count) return names.indexOf(name);
  const bare = (each: string): string => each.replace(/!$/, "");
  const stems = [...new Set(names.map(bare))];
  return stems.length === count ? stems.indexOf(bare(name)) : undefined;
}

function withItem(text: string, { from, to, items, joiner }: Alternatives, pick?: number): string {
  const item = pick === undefined ? undefined : items[pick];
  if (item === undefined) return text;
  const before = text
    .slice(0, from)
    .replace(/the $/, item === "both" ? "" : "$&")
    .replace(/\ban? $/, /^(?:[aeio]|un)/i.test(item) ? "an " : "a ");
  // "the car and cdr fields"
  const isCounted = joiner === "and" && before.endsWith("the ");
  const after = text.slice(to);
  return (
    before +
    item +
    (isCounted ? after.replace(/^((?: [a-z]+)?? [a-z]+[^\Wsi])s(?=[.,]| of | in )/, "$1") : after)
  );
}
