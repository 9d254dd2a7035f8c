import { toDocument } from "../extract/document.js";
import type { ExtractOptions } from "../extract/extract.js";
import { loadExtraction } from "../extract/load.js";
import type { Document } from "../model/document.js";
import type { Source } from "../read/source.js";

/** The index of one document or spec file. */
export async function indexSource(source: Source, options: ExtractOptions): Promise<Document> {
  if (source.format === "scheme")
    return (await import("../spec/to-document.js")).specToDocument(source);
  return toDocument(await loadExtraction(source, options));
}
