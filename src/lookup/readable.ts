import type { Definition } from "../model/definition.js";
import type { Document } from "../model/document.js";
import type { TextBlock } from "../prose/flat-text.js";
import { flattenMarkdown } from "../prose/flatten-markdown.js";
import type { ReadableDocument } from "./entry.js";

/** About how many definitions make a part. A look-up reads a whole part to get at one. */
const PART_SIZE = 24;

export function toReadable(document: Document): ReadableDocument {
  return readBy(flattenMarkdown, document);
}

/** For a document whose descriptions are plain words already. Its abstract is Markdown. */
export function readableOfWords(document: Document): ReadableDocument {
  return readBy((text) => [{ indent: 0, runs: [{ text }] }], document);
}

function readBy(
  flatten: (description: string) => TextBlock[],
  document: Document,
): ReadableDocument {
  const places = new Map<string, number>();
  const descriptionOf = document.definitions.map(({ description }) => {
    const place = places.get(description) ?? places.size;
    places.set(description, place);
    return place;
  });
  return {
    document,
    abstract: flattenMarkdown(document.abstract ?? ""),
    descriptions: [...places.keys()].map(flatten),
    descriptionOf,
    variants: document.definitions
      .filter(({ variants }) => variants)
      .map(({ name, description, variants = [] }) => [
        name,
        variants.map((variant) => flatten(variant.description ?? description)),
      ]),
  };
}

/** Copies of a document that share out its definitions, in order. A group is never divided. */
export function splitDocument(document: Document): Document[] {
  const lastOfGroup = new Map(document.definitions.map(({ group }, index) => [group, index]));
  const parts: Definition[][] = [[]];
  let heldUntil = 0;
  for (const [index, definition] of document.definitions.entries()) {
    if (index > heldUntil && (parts.at(-1)?.length ?? 0) >= PART_SIZE) parts.push([]);
    parts.at(-1)?.push(definition);
    heldUntil = Math.max(heldUntil, lastOfGroup.get(definition.group) ?? index);
  }
  return parts.map((definitions) => ({ ...document, definitions }));
}
