// One sentence often speaks of several names at once. This makes each choice for one of them.
import { once } from "../../model/once.js";
import { type Alternatives, alternativesIn } from "./alternatives.js";
import { contrastsOf, echoIn } from "./name-words.js";
import { isAmong, openingNames, type Subject } from "./subject.js";
import { inSingular } from "./voice.js";

/** These bound the search. */
const MAX_LENGTH = 500;
const MAX_NAMES = 40;

const RESPECTIVELY = /,? \(?respectively\)?(?::|,(?! (?:and|but|or) ))?/g;

/** Each name of an entry asks for the same sentences. */
const narrowersOf = once<readonly string[], Map<string, Narrower>>(() => new Map());

type Narrower = (name: string) => string | undefined;

/** The sentence with each choice made for the name, where it has alternatives for the names. */
export function ownAlternative(sentence: string, { name, names }: Subject): string | undefined {
  if (names.length < 2 || names.length > MAX_NAMES || sentence.length > MAX_LENGTH)
    return undefined;
  const narrowers = narrowersOf(names);
  const narrow = narrowers.get(sentence) ?? createNarrower(...withoutNames(sentence, names));
  narrowers.set(sentence, narrow);
  return narrow(name);
}

function createNarrower(sentence: string, names: readonly string[]): Narrower {
  const text = sentence.replace(RESPECTIVELY, "").replace("single or double", "single/double");
  const echoOf = echoIn(text);
  const isEchoed = [...contrastsOf(names).values()].some((words) => echoOf(words) > 0);
  const mayList =
    text !== sentence || / or |\) and \(/.test(text) || (isEchoed && text.includes(" and "));
  const all = alternativesIn(text, mayList).filter(
    ({ from, to, items }) => !names.includes(text.slice(from, to)) && !areInAll(items, names),
  );
  const marked = markedLists(sentence, all, names);
  const differInSigns = [...contrastsOf(names).values()].every(({ length }) => length === 0);
  const isChoice = (each: Alternatives): boolean =>
    marked.includes(each) ||
    each.joiner === "slash" ||
    (each.joiner === "or" && OF_RESULTS.test(text.slice(0, each.from))) ||
    (each.joiner === "or" && differInSigns && text.endsWith("the ", each.from)) ||
    /^get,set$/i.test(each.items.join()) ||
    each.items.every((item) => item.startsWith("("));
  const echoes = all.map((each) => echoedItems(each, names, isChoice(each)));
  return (name) => {
    const echoed = echoes.map((byName) => byName[names.indexOf(name)]);
    const picks = all.map((each, index) => {
      if (echoed[index] !== undefined || !isChoice(each)) return echoed[index];
      // "If maybe/either is a Just/Right": one choice goes with another that the name shows.
      const like = all.findIndex(
        ({ items }, other) => echoed[other] !== undefined && items.length === each.items.length,
      );
      return echoed[like] ?? placeOf(name, names, each.items.length);
    });
    // `diff+intersection` does the work of two of the items.
    if (
      /[a-z]\+[a-z]/.test(name) ||
      !names.includes(name) ||
      picks.every((pick) => pick === undefined)
    )
      return undefined;
    return inSingular(all.reduceRight((rest, each, at) => withItem(rest, each, picks[at]), text));
  };
}

/** "The start/end arguments" offers no choice to `parse-start+end`. */
const areInAll = (items: readonly string[], names: readonly string[]): boolean =>
  items.every((item) => names.every((name) => name.includes(item) && !name.includes("->")));

/** "Respectively" follows its list, or stands just before it. */
function markedLists(
  sentence: string,
  all: readonly Alternatives[],
  names: readonly string[],
): (Alternatives | undefined)[] {
  const fitting = all.filter(
    ({ items }) => placeOf(names[0] ?? "", names, items.length) !== undefined,
  );
  return [...sentence.matchAll(RESPECTIVELY)].map(({ index }) => {
    const mark = sentence.slice(0, index).replace(RESPECTIVELY, "").length;
    return /^,? \(?respectively(?:\)?:|,? (?:an?|at|the) )/.test(sentence.slice(index))
      ? fitting.find(({ from }) => from >= mark)
      : fitting.findLast(({ to }) => to <= mark);
  });
}

const OF_RESULTS = /(?:^|, )(?:[Tt]hese (?:\w+ )?return|Returns?) the (?:\w+ )?$/;

/** Of "`a` and `b` return …", the same with "These", and those names alone. */
function withoutNames(text: string, all: readonly string[]): [string, readonly string[]] {
  const { names, rest } = openingNames(text, isAmong(all));
  if (names.length < 2) return [text, all];
  if (/^(?:that|which) /.test(rest)) return ["", all];
  const spoken = names.flatMap((word) => all.find((each) => each.toLowerCase() === word) ?? []);
  return [`These ${rest.replace(/^(?:each|both) /, "")}`, spoken];
}

/** For each name, the item that has its words, or else the only one that no other name claims. */
function echoedItems(
  { items }: Alternatives,
  names: readonly string[],
  isChoice: boolean,
): (number | undefined)[] {
  const contrasts = names.map((name) => contrastsOf(names).get(name) ?? []);
  const measures = items.map(echoIn);
  const bests = contrasts.map((words) => {
    const echoes = measures.map((measure) => measure(words));
    const best = Math.max(...echoes);
    return [...echoes.keys()].filter((index) => echoes[index] === best);
  });
  const claimed = bests.filter(({ length }) => length === 1).flat();
  const picks = bests.map((best, index) => {
    const isPlainest = items.length > 2 && contrasts[index]?.length === 0;
    const left = best.length === 1 ? best : best.filter((item) => !claimed.includes(item));
    const mayClaim = isChoice || isPlainest || best.length < items.length;
    return mayClaim && left.length === 1 ? left[0] : undefined;
  });
  // Any other list is a choice only if each of its items has the words of some name.
  return isChoice || items.every((_, index) => picks.includes(index)) ? picks : [];
}

/** The place of the name among those of its entry, where `x!` stands with `x`. */
function placeOf(name: string, names: readonly string[], count: number): number | undefined {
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
  const isCounted = (joiner === "and" || items.includes("both")) && before.endsWith("the ");
  const after = text.slice(to);
  return (
    before +
    item +
    (isCounted ? after.replace(/^((?: [a-z]+)?? [a-z]+[^\Wsi])s(?=[.,]| of | in )/, "$1") : after)
  );
}
