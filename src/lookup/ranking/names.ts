// Takes names apart: `flsqrt` is `fl` and `sqrt`, and `list->set!` is `list`, `->`, `set` and `!`.
import { groupBy } from "../../model/group-by.js";
import { words } from "../../model/words.js";
import type { Glossary } from "./glossary.js";
import { isStopWord, LETTER, wordsIn } from "./terms.js";
import { PART } from "./weights.js";

/** A word that a name holds, which stands for the parts from `start` up to `end`. */
export interface Sense {
  word: string;
  start: number;
  end: number;
}

export interface Name {
  parts: string[];
  /** For each part, how much it narrows what the name means. */
  narrowings: number[];
  /** Each part, and the runs of parts that make one word, as `for-each` and `hashtable` do. */
  senses: Sense[];
}

type Words = ReadonlySet<string>;

/** A word, or a sign. `-` and `/` are signs only where they join nothing. */
const TOKEN = new RegExp(`${LETTER}+|->|[<>]=?|[?!=+*~&%]|[-/]$`, "g");
/** Parts that names have by habit, and that a query may well leave out. */
const HABITS = words("-> call current define get make ref");
/** A shorter word is found by chance inside many others. */
const SHORTEST_PIECE = 3;
/** A word that starts this many names is a type, such as `vector`. */
const NAMES_OF_A_TYPE = 12;

/** Reads each name, given the title of a document that defines it. */
export function readNames(titles: ReadonlyMap<string, string>, glossary: Glossary): Name[] {
  const glossed = new Set(glossary.map(([word]) => word));
  const tokens = [...titles.keys()].map((name) => name.toLowerCase().match(TOKEN) ?? []);
  const piecesOf = divider(new Set(tokens.flat()), glossed);
  const names = [...titles.values()].map((title, at) =>
    nameOf(tokens[at] ?? [], (word) => piecesOf(word, title), glossed),
  );
  const byHead = groupBy(names, ({ parts }) => parts[0]);
  const isType = (part: string): boolean => (byHead.get(part)?.length ?? 0) >= NAMES_OF_A_TYPE;
  for (const name of names) name.narrowings = name.parts.map((part) => narrowingOf(part, isType));
  return names;
}

function nameOf(
  tokens: readonly string[],
  piecesOf: (word: string) => string[],
  glossed: Words,
): Name {
  const parts: string[] = [];
  const senses: Sense[] = [];
  for (const word of tokens) {
    const start = parts.length;
    const end = parts.push(...piecesOf(word));
    if (end > start + 1) senses.push({ word, start, end });
  }
  parts.forEach((word, start) => {
    const pair = `${word}-${parts[start + 1]}`;
    if (glossed.has(pair)) senses.push({ word: pair, start, end: start + 2 });
    senses.push({ word, start, end: start + 1 });
  });
  return { parts, narrowings: [], senses };
}

/** Words that are run together are divided where each is a word of some other name. */
function divider(known: Words, glossed: Words): (word: string, title: string) => string[] {
  const isWord = (text: string): boolean =>
    text.length >= SHORTEST_PIECE && (known.has(text) || glossed.has(text));

  function divide(word: string): string[] {
    const [, stem, number] = /^([a-z]{3,})(\d+)$/.exec(word) ?? [];
    if (stem && number) return [...divide(stem), number];
    for (let at = 2; at < word.length; at++) {
      const [head, rest] = [word.slice(0, at), word.slice(at)];
      if (isWord(rest) && (isWord(head) || glossed.has(head))) return [head, rest];
    }
    return [word];
  }

  const divided = new Map([...known].map((word) => [word, divide(word)]));
  const initialled = new Set(
    [...known].filter((word) => isWord(word.slice(1)) && !glossed.has(word)),
  );
  return (word, title) => {
    // `gmap`, under the title "Generators", is the `map` of generators.
    const first = initialled.has(word) ? wordsIn(title)[0] : undefined;
    if (first?.[0] !== word[0]) return divided.get(word) ?? [];
    return [String(first).replace(/s$/, ""), ...divide(word.slice(1))];
  };
}

function narrowingOf(part: string, isType: (part: string) => boolean): number {
  if (part === "!") return PART.mutator;
  if (part === "?") return PART.predicate;
  if (HABITS.has(part) || isStopWord(part) || Number(part) >= 0) return PART.habit;
  return isType(part) ? PART.type : 1;
}
