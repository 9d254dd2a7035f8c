// What a document's own definitions say of the names in its examples.
import type { Extraction, FoundDefinition } from "../../extract/extraction.js";
import { once } from "../../model/once.js";
import type { Parameter } from "../../model/signature.js";
import { isStandardName } from "../../model/standard-names.js";

export interface Vocabulary {
  definitionOf(name: string): FoundDefinition | undefined;
  /** The document or a Scheme report defines it. */
  isKnown(name: string): boolean;
  /** It looks like the variable of a law: `x`, `n1`, `<test>`, or a parameter of a signature. */
  isPlaceholder(name: string): boolean;
}

export const isShort = (name: string): boolean => /^\p{L}{1,2}[\d₀-₉*']*$|^\p{L}_\w$/u.test(name);

export const vocabularyOf = once(({ definitions }: Extraction): Vocabulary => {
  const byName = new Map(definitions.map((each) => [each.name.toLowerCase(), each]));
  const stem = (name: string): string => name.toLowerCase().replace(/[_-]?[\d₀-₉]+$/, "");
  const parameters = new Set(definitions.flatMap(parameterNames).map(stem));
  const definitionOf: Vocabulary["definitionOf"] = (name) => byName.get(name.toLowerCase());
  return {
    definitionOf,
    isKnown: (name) => name === "λ" || !!definitionOf(name) || isStandardName(name.toLowerCase()),
    isPlaceholder: (name) =>
      isShort(name) || /^[<⟨].+[>⟩]$/.test(name) || parameters.has(stem(name)),
  };
});

export function parameterNames({ signatures }: FoundDefinition): string[] {
  const namesIn = (parameter: Parameter): string[] =>
    "items" in parameter ? parameter.items.flatMap(namesIn) : [parameter.name];
  return signatures.flatMap(({ parameters }) => parameters.flatMap(namesIn));
}
