import type { Document } from "../model/document.js";
import type { Span } from "../page/page.js";
import { describe, type Description } from "../prose/describe.js";
import type { Entry, Extraction, FoundDefinition } from "./extraction.js";
import { inferTypes } from "./types/infer-types.js";

/** Adds the prose to an extraction, which gives the document as the index shows it. */
export function toDocument(extraction: Extraction): Document {
  const { page, metadata, places, diagnostics } = extraction;
  const described = new Map<Span, Description>();
  const describeOnce = (span: Span): Description => {
    const description = described.get(span) ?? describe(page, span, metadata.url);
    described.set(span, description);
    return description;
  };

  return {
    ...metadata,
    path: page.source.path,
    abstract: places.abstract ? describeOnce(places.abstract).description : null,
    definitions: inferTypes(extraction).map((definition) => ({
      ...definition,
      ...describeOnce(descriptionSpan(extraction, definition)),
    })),
    diagnostics,
  };
}

const ownDescriptions = new WeakMap<Entry, Map<string, Span | undefined>>();

/** Where the description of a definition stands. */
function descriptionSpan({ entries }: Extraction, { group, name }: FoundDefinition): Span {
  const entry = entries[group];
  if (!entry) return { from: 0, to: 0 };
  // A table can be one entry with thousands of rows.
  let own = ownDescriptions.get(entry);
  if (!own) {
    const described = entry.signatures.filter(({ description }) => description).reverse();
    own = new Map(
      described.flatMap(({ names, description }) =>
        names.map((each) => [each, description] as const),
      ),
    );
    ownDescriptions.set(entry, own);
  }
  return own.get(name) ?? entry.body;
}
