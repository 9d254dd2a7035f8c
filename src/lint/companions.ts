// The Scheme files that describe the same names as a document.
import type { Extraction, FoundDefinition } from "../extract/extraction.js";
import type { Finding } from "../model/finding.js";
import { groupBy } from "../model/group-by.js";
import { once } from "../model/once.js";
import type { DocumentApi } from "../spec/match-names.js";
import { nameKey } from "./names/mentions.js";
import type { Problem } from "./rule.js";
import { signaturesByName } from "./signatures.js";
import { titlePlace } from "./title.js";

export function apiOf({ page, metadata, definitions }: Extraction): DocumentApi {
  return { path: page.source.path, srfi: metadata.srfi, definitions };
}

const definitionsByPlace = once(({ definitions }: Extraction) =>
  groupBy(definitions, ({ position }) => `${position.line}:${position.column}`),
);

/** The definition that a finding in a Scheme file is about. */
export function definitionOf(
  extraction: Extraction,
  finding: Finding,
): FoundDefinition | undefined {
  const { message, related: [place] = [] } = finding;
  return definitionsByPlace(extraction)
    .get(`${place?.line}:${place?.column}`)
    ?.find(({ name }) => message.includes(`\`${name}\``));
}

/** Moves a finding from a Scheme file into the document, where comments and baselines reach it. */
export function inDocument(extraction: Extraction, finding: Finding, what: string): Problem {
  const { path, line, column, message } = finding;
  const definition = definitionOf(extraction, finding);
  const signature = definition && signaturesByName(extraction).get(nameKey(definition.name));
  return {
    at: signature?.nameSpan ?? titlePlace(extraction),
    message,
    related: { path, line, column, message: what },
  };
}
