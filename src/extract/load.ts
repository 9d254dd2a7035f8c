import { statSync } from "node:fs";
import { resolve } from "node:path";
import { extract, type ExtractOptions } from "./extract.js";
import type { Extraction } from "./extraction.js";
import { type Catalog, type CatalogRecord, createCatalog } from "./metadata/catalog.js";
import { catalogPathFor } from "../read/catalog-path.js";
import { parseSource } from "../read/parse.js";
import { readSource, type Source } from "../read/source.js";

/** The time of the last change is kept too, since the language server outlives a `git pull`. */
const catalogs = new Map<string, { changed: number; catalog: Catalog }>();

/** Parses and extracts an HTML or Markdown source, with what the files around it add. */
export async function loadExtraction(
  source: Source,
  options?: ExtractOptions,
): Promise<Extraction> {
  const extraction = extract(source, await parseSource(source), options);
  const { metadata } = extraction;
  const record = metadata.srfi === null ? undefined : catalogRecord(source.path, metadata.srfi);
  return { ...extraction, metadata: { ...metadata, ...record } };
}

function catalogRecord(documentPath: string, srfi: number): CatalogRecord | undefined {
  const path = catalogPathFor(documentPath);
  if (path === undefined) return undefined;
  try {
    return loadCatalog(resolve(path))(srfi);
  } catch {
    // The catalog only adds to a document, which is whole without it.
    return undefined;
  }
}

function loadCatalog(path: string): Catalog {
  const changed = statSync(path).mtimeMs;
  const known = catalogs.get(path);
  if (known?.changed === changed) return known.catalog;
  const catalog = createCatalog(readSource(path).text);
  catalogs.set(path, { changed, catalog });
  return catalog;
}
