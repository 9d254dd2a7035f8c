import type { Outline } from "../../emit/manual/manual.js";
import type { FoundDefinition } from "../../extract/extraction.js";
import type { LoadedSpecs } from "../input/spec-option.js";
import type { RunSettings } from "../threads/run-jobs.js";
import { matching, type Request } from "./selection.js";

/** What a run of `render` reads. */
export interface Sources extends RunSettings {
  inputs: string[];
  request: Request;
  specs: LoadedSpecs | undefined;
}

/** The documents that are asked for, with what the specs state. */
export async function prepare<
  Document extends { srfi: number | null; definitions: FoundDefinition[] },
>(documents: Document[], { request, specs }: Sources): Promise<Document[]> {
  if (!specs || documents.length === 0) return matching(documents, request);
  const { mergeSpecs } = await import("../input/spec-option.js");
  return matching(mergeSpecs(documents, specs), request);
}

export function prepareOutlines<Each extends Outline>(
  outlines: readonly Each[],
  sources: Sources,
): Promise<(Each & { srfi: number | null })[]> {
  const numbered = outlines.map((outline) => ({
    ...outline,
    srfi: outline.metadata.srfi,
    hasSpec: outline.hasSpec || sources.specs !== undefined,
  }));
  return prepare(numbered, sources);
}
