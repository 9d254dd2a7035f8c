// Gathers every signature of a name, from whichever entries, into its definition.
import type { Metadata } from "../model/metadata.js";
import type { Signature } from "../model/signature.js";
import type { Page } from "../page/page.js";
import { sectionAt, sectionPath } from "../page/sections.js";
import { positionAt } from "../page/source-offsets.js";
import { spanArities } from "../signature/arity.js";
import { createAnchorFinder } from "./anchors.js";
import type { Entry, EntrySignature, FoundDefinition } from "./extraction.js";
import type { Derivation } from "./families/expand.js";
import { memberSignature } from "./families/member.js";
import { createLibraryFinder } from "./libraries.js";
import type { Outline } from "./outline.js";
import { createGrammar } from "./syntax-parts.js";

interface Occurrence {
  signature: EntrySignature;
  entry: Entry;
  group: number;
}

export function mergeDefinitions(
  outline: Outline,
  metadata: Metadata,
  entries: readonly Entry[],
  derivations: ReadonlyMap<string, Derivation>,
): FoundDefinition[] {
  const { page, sections } = outline;
  const findAnchor = createAnchorFinder(outline);
  const findLibrary = createLibraryFinder(outline);
  const grammarOf = createGrammar(outline.productions);
  return [...occurrencesByName(entries)].map(([name, occurrences]) => {
    const { signature, entry, group } = principal(occurrences);
    const { kind, role, evidence, nameSpan } = signature;
    const derivation = derivations.get(name);
    const signatures = distinctSignatures(page, name, occurrences, derivation);
    const anchor = findAnchor(signature, entry);
    const path = sectionPath(sectionAt(sections, nameSpan.from)).filter(
      (each) => each !== sections[0] && each !== entry.section,
    );
    return {
      name,
      kind,
      role,
      arity:
        kind === "procedure" ? spanArities(signatures.flatMap(({ arity }) => arity ?? [])) : null,
      signatures,
      subsignatures: kind === "syntax" ? grammarOf(signatures) : [],
      tags: [],
      group,
      family: derivation?.family ?? null,
      library: findLibrary(name, entry, derivation),
      section: path.map(({ title }) => title),
      anchor,
      url: metadata.url && (anchor ? `${metadata.url}#${encodeURI(anchor)}` : metadata.url),
      position: positionAt(page, nameSpan.from),
      evidence,
    };
  });
}

function occurrencesByName(entries: readonly Entry[]): Map<string, Occurrence[]> {
  const byName = new Map<string, Occurrence[]>();
  entries.forEach((entry, group) => {
    for (const signature of entry.signatures) {
      for (const name of signature.names) {
        const occurrences = byName.get(name) ?? [];
        byName.set(name, occurrences);
        occurrences.push({ signature, entry, group });
      }
    }
  });
  return byName;
}

/** The first that has a description of its own, since a summary may come before it. */
function principal(occurrences: readonly Occurrence[]): Occurrence {
  const described = occurrences.filter(
    ({ entry }) => entry.head.to > entry.head.from && entry.body.to > entry.body.from,
  );
  const called = described.find(({ signature }) => signature.parsed.form === "call");
  return called ?? described[0] ?? (occurrences[0] as Occurrence);
}

function distinctSignatures(
  page: Page,
  name: string,
  occurrences: readonly Occurrence[],
  derivation: Derivation | undefined,
): Signature[] {
  const calls = occurrences.filter(({ signature }) => signature.parsed.form === "call");
  const distinct = new Map<string, Signature>();
  for (const { signature } of calls.length > 0 ? calls : occurrences) {
    const { parsed } = signature;
    const rewrite = derivation?.rewrite ?? ((text: string) => (text === parsed.name ? name : text));
    const { text, form, parameters, curried, arity, literals, resultText, results } =
      parsed.name === name ? parsed : memberSignature(parsed, rewrite);
    const key = `${text}\n${resultText}`;
    const position = positionAt(page, signature.span.from);
    if (!distinct.has(key))
      distinct.set(key, {
        text,
        form,
        parameters,
        curried,
        arity,
        literals,
        resultText,
        results,
        position,
      });
  }
  return [...distinct.values()];
}
