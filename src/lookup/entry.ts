import {
  isImportable,
  librariesOf,
  libraryAmong,
  narrowedTo,
  variantIn,
} from "../model/binding.js";
import type { Definition } from "../model/definition.js";
import type { Document } from "../model/document.js";
import type { SrfiLibrary } from "../model/library-name.js";
import type { TextBlock } from "../prose/flat-text.js";
import { byStanding } from "./standing.js";

/** A document with its CommonMark already parsed, which would take longer than all of `show`. */
export interface ReadableDocument {
  document: Document;
  abstract: TextBlock[];
  /** Each different description, once. */
  descriptions: TextBlock[][];
  /** For each definition, the place of its description in `descriptions`. */
  descriptionOf: number[];
  /** For the few names that have variants, the description of each. */
  variants?: [name: string, descriptions: TextBlock[][]][];
}

/** A definition, and where it comes from. */
export interface Entry {
  document: Document;
  definition: Definition;
  description: TextBlock[];
  /** One for each of the definition's variants. */
  variants?: Entry[];
}

/** Every definition of the documents, those of final SRFIs first. */
export function entriesOf(documents: readonly ReadableDocument[]): Entry[] {
  return documents
    .toSorted((a, b) => byStanding(a.document, b.document))
    .flatMap(({ document, descriptions, descriptionOf, variants }) =>
      document.definitions.map((definition, index) => {
        const description = descriptions[descriptionOf[index] ?? -1] ?? [];
        const entry: Entry = { document, definition, description };
        if (!definition.variants) return entry;
        const texts = variants?.find(([name]) => name === definition.name)?.[1];
        entry.variants = definition.variants.map((variant, place) => ({
          document,
          definition: narrowedTo(definition, variant),
          description: texts?.[place] ?? description,
        }));
        return entry;
      }),
    );
}

/**
 * Those of one SRFI's entries that a library exports, each as it is there. Where the SRFI has parts
 * alone, its number stands for all. Undefined if it has no such library.
 */
export function entriesIn(entries: readonly Entry[], wanted: SrfiLibrary): Entry[] | undefined {
  const bound = entries.filter(({ definition }) => isImportable(definition));
  const library = libraryAmong(
    bound.map(({ definition }) => definition),
    wanted,
  );
  if (library === undefined) return wanted.words.length === 0 ? bound : undefined;
  return bound
    .filter(({ definition }) => librariesOf(definition).includes(library))
    .map((entry) => {
      const variant = variantIn(entry.definition, library);
      const own =
        (variant && entry.variants?.[entry.definition.variants?.indexOf(variant) ?? 0]) ?? entry;
      return { ...own, definition: { ...own.definition, library } };
    });
}

/** Puts the parts of each document together again. */
export function joinParts(parts: readonly ReadableDocument[]): ReadableDocument[] {
  const wholes = new Map<string, ReadableDocument>();
  for (const part of parts) {
    const whole = wholes.get(part.document.path);
    wholes.set(part.document.path, whole ? joined(whole, part) : part);
  }
  return [...wholes.values()];
}

function joined(a: ReadableDocument, b: ReadableDocument): ReadableDocument {
  const definitions = [...a.document.definitions, ...b.document.definitions];
  const shifted = b.descriptionOf.map((place) => place + a.descriptions.length);
  return {
    document: { ...a.document, definitions },
    abstract: a.abstract,
    descriptions: [...a.descriptions, ...b.descriptions],
    descriptionOf: [...a.descriptionOf, ...shifted],
    variants: [...(a.variants ?? []), ...(b.variants ?? [])],
  };
}

/** `SRFI 1`, or `Draft` for a document with no number. */
export function documentName({ srfi }: Pick<Document, "srfi">): string {
  return srfi === null ? "Draft" : `SRFI ${srfi}`;
}

/** `SRFI 1: List Library`. */
export function documentTitle(document: Pick<Document, "srfi" | "title">): string {
  return documentName(document) + (document.title === null ? "" : `: ${document.title}`);
}

/** The most exact word for what a definition is. */
export function kindName({ kind, role, notation }: Definition): string {
  return notation?.label ?? role?.replace("-", " ") ?? kind;
}
