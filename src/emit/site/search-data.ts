import { entriesOf, kindName } from "../../lookup/entry.js";
import { GLOSSARY } from "../../lookup/ranking/glossary.js";
import { buildIndex } from "../../lookup/ranking/prose-index.js";
import { searchableOf } from "../../lookup/ranking/searchable.js";
import { SEARCH_GLOBAL } from "./layout.js";
import type { SearchData, SearchRow } from "./search-shapes.js";
import type { Site } from "./site.js";

/** A result has one line for its summary. */
const LONGEST_SUMMARY = 140;

/** The script that holds all that search needs. */
export function searchScript({ documents }: Site): string {
  const placeOf = new Map(documents.map(({ readable }, place) => [readable.document, place]));
  const found = entriesOf(documents.map(({ readable }) => readable)).flatMap((entry) => {
    const { name, summary } = entry.definition;
    const place = placeOf.get(entry.document) ?? -1;
    const id = documents[place]?.ids.ofName.get(name);
    if (id === undefined) return [];
    const row: SearchRow = [name, kindName(entry.definition), shortened(summary), place];
    if (id !== name) row.push(id);
    return { row, searchable: searchableOf(entry) };
  });
  const data: SearchData = {
    documents: documents.map(({ file, manual: { label }, metadata: { srfi, title, status } }) => {
      return { file, srfi, label, title: title ?? label, status };
    }),
    rows: found.map(({ row }) => row),
    index: buildIndex(found.map(({ searchable }) => searchable)).toJSON(),
    glossary: GLOSSARY,
  };
  // As a string it is parsed sooner than as code. Without `<` it can stand inside a page.
  const literal = JSON.stringify(data).replace(/[\\']/g, "\\$&").replaceAll("<", "\\x3c");
  return `self.${SEARCH_GLOBAL} = '${literal}';\n`;
}

const shortened = (summary: string): string =>
  summary.length <= LONGEST_SUMMARY
    ? summary
    : `${summary.slice(0, LONGEST_SUMMARY).replace(/\s\S*$/, "")}…`;
