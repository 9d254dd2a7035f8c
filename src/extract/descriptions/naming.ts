// A name and what surrounds it, as the conventions read it.
import { once } from "../../model/once.js";
import { words } from "../../model/words.js";
import { namedParameters } from "../../signature/parameters.js";
import type { Extraction, FoundDefinition } from "../extraction.js";

export interface Naming {
  /** The name without its `!`. */
  stem: string;
  mutates: boolean;
  /** Those that every call has. */
  parameters: readonly string[];
  /** It takes any number of others. */
  isVariadic: boolean;
  /** The names that share its description, itself among them. */
  siblings: readonly string[];
  isType: (word: string) => boolean;
  isDefined: (name: string) => boolean;
}

/** Gives the words, without a full stop, for the names that it knows. */
export type Convention = (naming: Naming) => string | undefined | false;

export function readBy(conventions: readonly Convention[], naming: Naming): string | undefined {
  for (const convention of conventions) {
    const said = convention(naming);
    if (said) return `${said}.`;
  }
  return undefined;
}

export const definitionsIn = once(
  ({ definitions }: Extraction) => new Map(definitions.map((each) => [each.name, each])),
);

const TYPES = words("list alist vector string bytevector char symbol number boolean port set");

export function namingOf(
  extraction: Extraction,
  definition: FoundDefinition,
  siblings: readonly string[],
): Naming {
  const { name, arity } = definition;
  const all = parametersOf(definition);
  const isDefined = (other: string): boolean => definitionsIn(extraction).has(other);
  return {
    stem: name.replace(/!$/, ""),
    mutates: name.endsWith("!"),
    parameters: arity?.max === null && all.length === 1 ? [] : all.slice(0, arity?.min),
    isVariadic: arity?.max === null,
    siblings,
    isType: (word) =>
      TYPES.has(word) ||
      word.endsWith("-type") ||
      all.includes(word) ||
      isDefined(`${word}?`) ||
      isDefined(`make-${word}`),
    isDefined,
  };
}

export function parametersOf({ signatures }: FoundDefinition): string[] {
  return namedParameters(signatures[0]?.parameters ?? []).map(({ name }) => name);
}

/** The type that a name opens with, and the rest: `hash-table` and `size`. */
export function splitAtType(name: string, { isType }: Naming): [string, string] | undefined {
  const cut = [...name.matchAll(/[-:/]/g)].findLast(({ index }) => isType(name.slice(0, index)));
  return cut && [name.slice(0, cut.index), name.slice(cut.index + 1)];
}

const NUMBER_TAG = /(?<=^| )(?:([us])(?:int)?(\d+)|([us])int|f(?:loat)?(32|64))(?= |$)/g;

export const spoken = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])(?<!\bnon)-(?=[a-z])/gi, " ")
    .replace(/\b(?:ieee|http|json|utf\d*|url|uri)\b/g, (word) => word.toUpperCase())
    .replace(NUMBER_TAG, (_, sign, bits, bareSign, floatBits) =>
      floatBits
        ? `${floatBits}-bit float`
        : `${(sign ?? bareSign) === "u" ? "un" : ""}signed ${bits ? `${bits}-bit ` : ""}integer`,
    );

/** A tag such as `s8` is read letter by letter. */
export const aOrAn = (noun: string): string =>
  `${/^(?:[aeio]|un[^i]|http|f[lx](?![aeiou])|[fhlmnrsx]\d)/i.test(noun) ? "an" : "a"} ${noun}`;
