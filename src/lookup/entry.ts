import type { Definition } from "../model/definition.js";
import type { Document } from "../model/document.js";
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
}

/** A definition, and where it comes from. */
export interface Entry {
  document: Document;
  definition: Definition;
  description: TextBlock[];
}

/** Every definition of the documents, those of final SRFIs first. */
export function entriesOf(documents: readonly ReadableDocument[]): Entry[] {
  return documents
    .toSorted((a, b) => byStanding(a.document, b.document))
    .flatMap(({ document, descriptions, descriptionOf }) =>
      document.definitions.map((definition, index) => {
        const description = descriptions[descriptionOf[index] ?? -1] ?? [];
        return { document, definition, description };
      }),
    );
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
export function kindName({ kind, role }: Definition): string {
  return role?.replace("-", " ") ?? kind;
}
