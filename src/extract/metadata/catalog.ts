// The editor's list of all SRFIs, `srfi-data.scm`, which has what the documents themselves lack.
import type { Metadata } from "../../model/metadata.js";
import { assoc, type Datum, itemsOf, symbolName } from "../../sexp/datum.js";
import { tryReadData } from "../../sexp/read.js";

export type CatalogRecord = Pick<Metadata, "keywords" | "libraryName" | "seeAlso">;
export type Catalog = (srfi: number) => CatalogRecord | undefined;

const RECORD_START = /\(\s*\(number\s+(\d+)\s*\)/g;

/** Each record is read only when it is asked for, so a broken one costs the others nothing. */
export function createCatalog(text: string): Catalog {
  const starts = [...text.matchAll(RECORD_START)];
  const records = new Map(
    starts.map((match, index) => [
      Number(match[1]),
      text.slice(match.index, starts[index + 1]?.index),
    ]),
  );
  return (srfi) => readRecord(records.get(srfi) ?? "");
}

function readRecord(text: string): CatalogRecord | undefined {
  const fields = itemsOf(tryReadData(text).data[0]);
  if (!fields) return undefined;
  const valuesOf = (key: string): Datum[] => assoc(key, fields)?.items.slice(1) ?? [];
  return {
    keywords: valuesOf("keywords").flatMap((datum) => symbolName(datum) ?? []),
    libraryName: symbolName(valuesOf("library-name")[0]) ?? null,
    seeAlso: valuesOf("see-also")
      .map((datum) => (datum.type === "number" ? Number(datum.text) : NaN))
      .filter(Number.isInteger),
  };
}
