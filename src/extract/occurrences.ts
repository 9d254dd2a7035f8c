// The places where a name is defined, of which a document may have several.
import { groupBy } from "../model/group-by.js";
import type { Signature } from "../model/signature.js";
import { textIn } from "../page/lines.js";
import type { Page } from "../page/page.js";
import { positionAt } from "../page/source-offsets.js";
import type { Entry } from "./extraction.js";
import type { Derivation } from "./families/expand.js";
import { memberSignature } from "./families/member.js";
import { type Export, findLibraries } from "./libraries/libraries.js";
import type { Outline } from "./outline.js";

export interface Occurrence extends Export {
  group: number;
  libraries: string[];
}

const AS_EXAMPLE = /\b(?:for (?:example|instance)|e\.g\.)[:,]?$/i;
const LEAD_IN_LENGTH = 80;

/** Whether the text brings an entry in as an example. */
function isExample(page: Page, { head: { from } }: Entry): boolean {
  const before = textIn(page, { from: Math.max(from - LEAD_IN_LENGTH, 0), to: from });
  return AS_EXAMPLE.test(before.trim());
}

export function findOccurrences(
  outline: Outline,
  entries: readonly Entry[],
  derivations: ReadonlyMap<string, Derivation>,
): Occurrence[] {
  const exports: Occurrence[] = [];
  entries.forEach((entry, group) => {
    for (const signature of entry.signatures)
      for (const name of signature.names) {
        const derivation = derivations.get(name);
        exports.push({ name, signature, entry, derivation, group, libraries: [] });
      }
  });
  const bound = exports.filter(({ signature }) => !signature.notation);
  findLibraries(outline, entries, bound).forEach((libraries, index) => {
    const occurrence = bound[index] as Occurrence;
    occurrence.libraries = libraries;
    occurrence.signature.libraries ??= libraries;
  });
  return exports;
}

/**
 * A name that is notation in one place is that alone, unless it has a clear entry as a binding too.
 * Then it is the binding, which a program can use anywhere.
 */
export function counting(occurrences: Occurrence[]): Occurrence[] {
  if (occurrences.length === 1) return occurrences;
  const notation = occurrences.filter(({ signature }) => signature.notation);
  if (notation.length === 0) return occurrences;
  const bound = occurrences.filter(({ signature }) => !signature.notation);
  const isClear = (each: Occurrence): boolean =>
    isDescribed(each) &&
    (each === occurrences[0] ||
      (each.signature.label ?? each.signature.parsed.resultText) !== null);
  return bound.some(isClear) ? bound : notation;
}

export function isDescribed({ entry }: Occurrence): boolean {
  return entry.head.to > entry.head.from && entry.body.to > entry.body.from;
}

export function keyOf({ text, resultText }: Pick<Signature, "text" | "resultText">): string {
  return `${text}\n${resultText}`;
}

/** The first that has a description of its own, since a summary or an example may come before it. */
export function principal(page: Page, occurrences: readonly Occurrence[]): Occurrence {
  if (occurrences.length === 1) return occurrences[0] as Occurrence;
  const all = occurrences.filter(isDescribed);
  const described = [...all.filter(({ entry }) => !isExample(page, entry)), ...all];
  const called = described.find(({ signature }) => signature.parsed.form === "call");
  return called ?? described[0] ?? (occurrences[0] as Occurrence);
}

export function distinctSignatures(
  page: Page,
  name: string,
  occurrences: readonly Occurrence[],
  derivation: Derivation | undefined,
): Signature[] {
  const calls = occurrences.filter(({ signature }) => signature.parsed.form === "call");
  const all = (calls.length > 0 ? calls : occurrences).map(({ signature }): Signature => {
    const { parsed } = signature;
    const rewrite = derivation?.rewrite ?? ((text: string) => (text === parsed.name ? name : text));
    const { text, form, parameters, curried, arity, literals, resultText, results } =
      parsed.name === name ? parsed : memberSignature(parsed, rewrite);
    const position = positionAt(page, signature.span.from);
    return { text, form, parameters, curried, arity, literals, resultText, results, position };
  });
  return all.length === 1 ? all : [...groupBy(all, keyOf).values()].map(([first]) => first);
}
