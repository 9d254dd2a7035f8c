// Gathers every signature of a name, from whichever entries, into its definition.
import { groupBy } from "../model/group-by.js";
import type { Signature } from "../model/signature.js";
import type { Page } from "../page/page.js";
import { type Section, sectionAt } from "../page/sections.js";
import { positionAt } from "../page/source-offsets.js";
import { spanArities } from "../signature/arity.js";
import { createAnchorFinder } from "./anchors.js";
import { markNotation } from "./bindings/notation.js";
import { markOptional } from "./bindings/optional.js";
import { findSeries } from "./bindings/series.js";
import type { Entry, FoundDefinition } from "./extraction.js";
import type { Derivation } from "./families/expand.js";
import {
  counting,
  distinctSignatures,
  findOccurrences,
  isDescribed,
  keyOf,
  type Occurrence,
  principal,
} from "./occurrences.js";
import type { Outline } from "./outline.js";
import { refineParameters } from "./procedure-parameters.js";
import { createGrammar } from "./syntax-parts.js";

export function mergeDefinitions(
  outline: Outline,
  entries: readonly Entry[],
  derivations: ReadonlyMap<string, Derivation>,
  markedOnly = false,
): FoundDefinition[] {
  const { page, sections } = outline;
  refineParameters(page, entries);
  const series = findSeries(outline, entries);
  markNotation(outline, series, markedOnly);
  markOptional(outline, series);
  const findAnchor = createAnchorFinder(outline);
  const grammarOf = createGrammar(outline.productions);
  const byName = groupBy(findOccurrences(outline, entries, derivations), ({ name }) => name);
  return [...byName].map(([name, all]) => {
    const occurrences = counting(all);
    const first = principal(page, occurrences);
    const { signature, entry, group, derivation } = first;
    const { kind, role, evidence, nameSpan } = signature;
    const signatures = distinctSignatures(page, name, occurrences, derivation);
    const arities = signatures.map(({ arity }) => arity).filter((arity) => arity !== null);
    const form = {
      name,
      kind,
      role,
      arity: kind === "procedure" ? spanArities(arities) : null,
      signatures,
      subsignatures: kind === "syntax" ? grammarOf(signatures) : [],
      tags: [],
      group,
      family: derivation?.family ?? null,
    };
    // Spreading is several times slower.
    return Object.assign(form, bindingOf(page, first, occurrences, signatures), {
      section: titlesAround(sections, nameSpan.from, entry),
      anchor: findAnchor(signature, entry),
      position: positionAt(page, nameSpan.from),
      evidence,
    });
  });
}

/** Outermost first, without the document's title and the entry's own heading. */
function titlesAround(sections: readonly Section[], offset: number, entry: Entry): string[] {
  const titles: string[] = [];
  for (let section = sectionAt(sections, offset); section; section = section.parent)
    if (section !== sections[0] && section !== entry.section) titles.unshift(section.title);
  return titles;
}

type Binding = Pick<
  FoundDefinition,
  "importable" | "notation" | "optional" | "library" | "libraries" | "variants"
>;

function bindingOf(
  page: Page,
  first: Occurrence,
  occurrences: Occurrence[],
  signatures: Signature[],
): Binding {
  const { notation } = first.signature;
  if (notation) return { importable: false, notation, library: null, libraries: [] };
  // A summary or a grammar may stand anywhere, so the full entries say where a name belongs.
  const described = occurrences.length > 1 ? occurrences.filter(isDescribed) : [];
  const placed = described.length > 0 ? described : [first];
  const isAlike = placed.every((each) => each.libraries === first.libraries);
  const libraries = isAlike
    ? [...first.libraries]
    : [...new Set([first, ...placed].flatMap((each) => each.libraries))];
  const binding: Binding = { library: libraries[0] ?? null, libraries };
  if (placed.every(({ signature }) => signature.optional)) binding.optional = true;
  if (isAlike) return binding;
  const variants = [...groupBy(placed, (each) => each.libraries.join()).values()];
  if (variants.length > 1)
    binding.variants = variants.map((some) => {
      const { name, derivation, libraries, group } = principal(page, some);
      const own = distinctSignatures(page, name, some, derivation).map(keyOf);
      const places = signatures.flatMap((each, place) => (own.includes(keyOf(each)) ? place : []));
      return { libraries, signatures: places, group };
    });
  return binding;
}
