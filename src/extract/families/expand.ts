import type { Family } from "../../model/definition.js";
import type { Entry, EntrySignature } from "../extraction.js";
import type { Outline } from "../outline.js";
import { placeholderOf, valuesOf } from "./placeholders.js";
import { findRenamings, renamed, renamedEntries, type Renaming } from "./renaming.js";

/** How a name that the document never writes out comes from one that it does. */
export interface Derivation {
  family: Family;
  /** Turns a word of the template's signature into the member's. */
  rewrite(text: string): string;
  renaming?: Renaming;
}

/** The values of each are searched for in the whole document. */
const MAX_PLACEHOLDERS = 32;

type Member = [signature: EntrySignature, name: string, derivation: Derivation];

/** Fills in the `names` of every signature that stands for several, and says how each arose. */
export function expandFamilies(
  outline: Outline,
  entries: readonly Entry[],
): Map<string, Derivation> {
  const signatures = entries.flatMap((entry) => entry.signatures);
  const written = new Set(signatures.map(({ parsed }) => parsed.name));
  const derivations = new Map<string, Derivation>();
  const members = [
    ...placeholderMembers(outline, signatures),
    ...renamedMembers(outline, entries, written),
  ];
  for (const [signature, name, derivation] of members) {
    if (written.has(name)) continue;
    // A template with a placeholder is no name itself.
    const kept = signature.names.filter(
      (each) => derivation.renaming || each !== signature.parsed.name,
    );
    signature.names = [...kept, name];
    derivations.set(name, derivation);
  }
  return derivations;
}

function placeholderMembers({ page }: Outline, signatures: readonly EntrySignature[]): Member[] {
  const placeholders = signatures.map((signature) => placeholderOf(page, signature));
  return [...new Set(placeholders)].slice(0, MAX_PLACEHOLDERS).flatMap((placeholder) => {
    if (placeholder === undefined) return [];
    const templates = signatures.filter((_, index) => placeholders[index] === placeholder);
    const values = valuesOf(
      page,
      placeholder,
      templates.map(({ parsed }) => parsed.name),
    );
    return templates.flatMap((signature) =>
      values.map((value) => memberOf(signature, placeholder, value)),
    );
  });
}

function memberOf(signature: EntrySignature, placeholder: string, value: string): Member {
  const template = signature.parsed.name;
  // A placeholder in small letters may be part of any other word.
  const rewrite = (text: string): string =>
    text !== template && /^[a-z]+$/.test(placeholder) ? text : text.replace(placeholder, value);
  return [signature, rewrite(template), { family: { template, placeholder, value }, rewrite }];
}

function renamedMembers(
  outline: Outline,
  entries: readonly Entry[],
  written: ReadonlySet<string>,
): Member[] {
  return findRenamings(outline).flatMap((renaming) => {
    const rewrite = (text: string): string => renamed(text, renaming);
    const members = renamedEntries(outline, entries, renaming)
      .flatMap((entry) => entry.signatures)
      // A name that has both words already, such as a conversion, has no counterpart.
      .filter(({ parsed }) => !parsed.name.includes(renaming.to))
      .map((signature): Member => {
        const template = signature.parsed.name;
        const family = { template, placeholder: renaming.from, value: renaming.to };
        return [signature, rewrite(template), { family, rewrite, renaming }];
      });
    // A document that spells out most of them has listed all that there are.
    return members.filter(([, name]) => written.has(name)).length > members.length / 2
      ? []
      : members;
  });
}
