// The Scheme files that describe the same names as a document.
import type { Extraction } from "../extract/extraction.js";
import type { Finding } from "../model/finding.js";
import type { DocumentApi } from "../spec/match-names.js";
import { nameKey } from "./names/mentions.js";
import type { Problem } from "./rule.js";
import { signaturesByName } from "./signatures.js";
import { titlePlace } from "./title.js";

export function apiOf({ page, metadata, definitions }: Extraction): DocumentApi {
  return { path: page.source.path, srfi: metadata.srfi, definitions };
}

/** Moves a finding from a Scheme file into the document, where comments and baselines reach it. */
export function inDocument(extraction: Extraction, finding: Finding, what: string): Problem {
  const { path, line, column, message, related: [place] = [] } = finding;
  const definition = extraction.definitions.find(
    ({ name, position }) =>
      position.line === place?.line && position.column === place.column && message.includes(name),
  );
  const signature = definition && signaturesByName(extraction).get(nameKey(definition.name));
  return {
    at: signature?.nameSpan ?? titlePlace(extraction),
    message,
    related: { path, line, column, message: what },
  };
}
