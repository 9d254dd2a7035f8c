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
