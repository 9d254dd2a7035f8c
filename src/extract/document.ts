import type { Document } from "../model/document.js";
import type { Description } from "../prose/describe.js";
import { type Describer, describerOf } from "./descriptions/describer.js";
import type { Extraction, FoundDefinition } from "./extraction.js";
import { createLinker } from "./links.js";
import { inferTypes } from "./types/infer-types.js";

/** Adds the prose to an extraction, which gives the document as the index shows it. */
export function toDocument(
  extraction: Extraction,
  describer: Describer = describerOf(extraction),
): Document {
  const { page, metadata, diagnostics } = extraction;
  const linkTo = createLinker(extraction);
  const proseOf = (definition: FoundDefinition): Description => ({
    summary: describer.summary(definition),
    description: describer.description(definition),
  });
  return {
    ...metadata,
    path: page.source.path,
    abstract: describer.abstract(),
    definitions: inferTypes(extraction).map((definition) => ({
      ...definition,
      url: linkTo(definition),
      ...proseOf(definition),
      ...(definition.variants && {
        variants: definition.variants.map((variant) => ({
          ...variant,
          ...proseOf({ ...definition, group: variant.group }),
        })),
      }),
    })),
    diagnostics,
  };
}
