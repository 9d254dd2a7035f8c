// A sentence that several names share is made one name's by what that name adds to the others.
import { groupBy } from "../../model/group-by.js";
import { once } from "../../model/once.js";
import { contrastsOf, echoIn, wordsOf } from "./name-words.js";
import { mentions, type Subject } from "./subject.js";
import { inSingular } from "./voice.js";

/** Words of a name that vary an operation, what they mean, and how a text may have said so. */
const MODIFIERS: [word: RegExp, meaning: string, said: RegExp][] = [
  [/-ci\b/, "ignoring case", /\bcase\b|foldcase/i],
  [/[-/]right\b/, "from the right", /right|last|final|reverse|decreasing|suffix|trailing/i],
  [/[-/]reverse\b/, "in reverse order", /reverse|backward|last|largest/],
  [/[-/](?:u|uint)\d+\b/, "unsigned", /unsigned/],
  [/[-/](?:s|sint)\d+\b/, "signed", /\bsigned/],
  [/-native\b/, "in native byte order", /native/],
  [
    /!$/,
    "may modify its arguments",
    /linear|destruct|mutat|modif|in.place|side.effect|^Sets? |^Stores? |!/i,
  ],
];

const ANY_MODIFIER = new RegExp(MODIFIERS.map(([word]) => word.source).join("|"), "g");

/** The name without its modifiers. */
export const operationOf = (name: string): string => name.replace(ANY_MODIFIER, "");

export const operationsOf = once((names: readonly string[]) => groupBy(names, operationOf));

/** How `name` differs from a name of the same operation, such as "ignoring case". */
export function differenceOf(name: string, other: string): string {
  const added = MODIFIERS.filter(([word]) => word.test(name) && !word.test(other));
  return added.map(([, meaning]) => meaning).join(", ");
}

/** "gets the specified data" leaves it to the name to say which. */
const WHICHEVER =
  /\b(?:the )?(?:specified|corresponding|respective|basic|three|four) (?:data|information|(field|value|type|procedure|parameter|propert)(?:s|ies))\b/;

/** `text` with the name's modifiers, and unless it is narrowed already, with its other own words. */
export function qualified(text: string, { name, names }: Subject, isNarrowed: boolean): string {
  if (names.length < 2 || mentions(text, name)) return text;
  const operations = operationsOf(names);
  const alike = operations.get(operationOf(name)) ?? [];
  const modifiers = MODIFIERS.filter(
    ([word, , said]) =>
      word.test(name) && alike.some((other) => !word.test(other)) && !said.test(text),
  ).map(([, meaning]) => meaning);
  const sentence = inSingular(text);
  if (isNarrowed) return withNotes(sentence, modifiers);

  const filled = withOwnPart(sentence, name, names);
  if (filled !== sentence) return withNotes(filled, modifiers);

  const echoOf = echoIn(text);
  const words = ownWords(name, names);
  const own = words.some((word) => echoOf(wordsOf(word)) === 0) ? words.join(" ") : "";
  if (own !== "" && WHICHEVER.test(sentence))
    return sentence.replace(
      WHICHEVER,
      (_, kind) => `the ${own}${kind === "field" ? " field" : ""}`,
    );
  const bits = /[-/][a-z]+(\d+)\b/.exec(name)?.[1] ?? "";
  if (contrastsOf(names).get(name)?.includes(bits) && !text.includes(bits))
    return withNotes(sentence, [`${bits} bits`, ...modifiers]);
  // Three or more names that are built alike are a series, such as one of colours.
  return withNotes(sentence, own !== "" && operations.size > 2 ? [own, ...modifiers] : modifiers);
}

const OF_THAT_NAME =
  /\bthe (?:specified|corresponding|like-named) (?:Scheme )?(relation|predicate)\b/;
const SERIES = /\b(?:zero, )?one, two,(?: three,)? (?:\.{3}|…),? [a-z]+/;

/** "the like-named predicate" and "one, two, … ten" stand for what follows the prefix of the names. */
function withOwnPart(sentence: string, name: string, names: readonly string[]): string {
  let from = 0;
  while (from < name.length && names.every((other) => other[from] === name[from])) from++;
  const part = name.slice(from).replace(/^-/, "");
  if (/^\d+$/.test(part)) return sentence.replace(SERIES, part);
  return part.endsWith("?")
    ? sentence.replace(OF_THAT_NAME, (_, kind) => `the ${kind} ${part}`)
    : sentence;
}

const withNotes = (sentence: string, notes: readonly string[]): string =>
  notes.length === 0
    ? sentence
    : sentence.replace(/[.?]$/, (stop) => ` (${notes.join(", ")})${stop}`);

/** Where the names are built alike, the parts that are this one's. */
function ownWords(name: string, names: readonly string[]): string[] {
  const contrast = contrastsOf(names).get(name) ?? [];
  if (contrast.length === wordsOf(name).length) return [];
  const parts = operationOf(name).match(/[a-z\d]{2,}|\d/gi) ?? [];
  return parts.filter((part) => wordsOf(part).some((word) => contrast.includes(word)));
}
