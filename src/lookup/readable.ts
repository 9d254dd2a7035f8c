import type { Document } from "../model/document.js";
import { flattenMarkdown } from "../prose/flatten-markdown.js";
import type { ReadableDocument } from "./entry.js";

export function toReadable(document: Document): ReadableDocument {
  const places = new Map<string, number>();
  const descriptionOf = document.definitions.map(({ description }) => {
    const place = places.get(description) ?? places.size;
    places.set(description, place);
    return place;
  });
  return {
    document,
    abstract: flattenMarkdown(document.abstract ?? ""),
    descriptions: [...places.keys()].map(flattenMarkdown),
    descriptionOf,
  };
}
