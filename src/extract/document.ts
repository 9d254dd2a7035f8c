import type { Document } from "../model/document.js";
import { describerOf } from "./descriptions/describer.js";
import type { Extraction } from "./extraction.js";
import { createLinker } from "./links.js";
import { inferTypes } from "./types/infer-types.js";

/** Adds the prose to an extraction, which gives the document as the index shows it. */
export function toDocument(extraction: Extraction): Document {
  const { page, metadata, diagnostics } = extraction;
  const describer = describerOf(extraction);
  const linkTo = createLinker(extraction);
  return {
    ...metadata,
    path: page.source.path,
    abstract: describer.abstract(),
    definitions: inferTypes(extraction).map((definition) => ({
      ...definition,
      url: linkTo(definition),
      summary: describer.summary(definition),
      description: describer.description(definition),
    })),
    diagnostics,
  };
}
