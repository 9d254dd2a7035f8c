import type { EntrySignature, Extraction } from "../extract/extraction.js";
import { applyEdits } from "../read/edits.js";
import { markMetadata } from "./mark-metadata.js";
import { markSignatures } from "./mark-signatures.js";
import { Marker } from "./marker.js";

export interface Annotated {
  /** The source with the standard classes and ids. Nothing else in it is changed. */
  text: string;
  /** The signatures where no tag can stand, as in a code block of Markdown. */
  unmarked: EntrySignature[];
}

export function annotate(extraction: Extraction): Annotated {
  const marker = new Marker(extraction.page);
  const unmarked = markSignatures(extraction, marker);
  markMetadata(extraction, marker);
  return { text: applyEdits(extraction.page.source.text, marker.edits()), unmarked };
}
