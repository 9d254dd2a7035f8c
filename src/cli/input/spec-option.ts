// `--spec PATH`, which `index` and `render` share.
import type { FoundDefinition } from "../../extract/extraction.js";
import { SrfidocError } from "../../model/error.js";
import { loadIfReadable } from "../../read/load-if-readable.js";
import { assignToDocuments } from "../../spec/assign.js";
import { mergeSpec } from "../../spec/merge.js";
import { type SpecPart, SpecTree } from "../../spec/spec-tree.js";
import { requireReadable } from "../../spec/to-document.js";
import { readSchemeFiles } from "./spec-files.js";
import { naming, warn } from "../output/status.js";

export interface LoadedSpecs {
  /** The files that were read, which no output may replace. */
  paths: string[];
  parts: SpecPart[];
}

interface Indexed {
  srfi: number | null;
  definitions: FoundDefinition[];
}

/** Reads a spec file, a `types/index.scm` or a folder. Throws if any of it cannot be used. */
export function loadSpecs(path: string): LoadedSpecs {
  const tree = new SpecTree(loadIfReadable);
  const parts = naming(path, () => readSchemeFiles(path))
    .filter(({ kind }) => kind !== "filters-index")
    .flatMap((file) => tree.add(file));
  const broken = [...tree.visited.values()].flat().find(({ severity }) => severity === "error");
  if (broken)
    throw new SrfidocError(`${broken.path}:${broken.line}:${broken.column}: ${broken.message}`);
  if (parts.length === 0) throw new SrfidocError(`${path}: not a spec file or an index of them`);
  for (const { spec } of parts) naming(spec.source.path, () => requireReadable(spec));
  return { parts, paths: [...tree.visited.keys()].map(({ source }) => source.path) };
}

/** The documents, each with what the specs of its SRFI state. */
export function mergeSpecs<Document extends Indexed>(
  documents: Document[],
  { parts }: LoadedSpecs,
): Document[] {
  const assigned = assignToDocuments(parts, documents);
  if (assigned.size === 0)
    warn("--spec has no file for these documents; name the file of SRFI N srfi.N.scm");
  return documents.map((document) => {
    const entries = assigned.get(document)?.flatMap((part) => part.entries);
    return entries ? mergeSpec(document, entries) : document;
  });
}
