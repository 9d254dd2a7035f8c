// What the search of a site loads. Rows are tuples, which halves their size.
import type { AsPlainObject } from "minisearch";
import type { Glossary } from "../../lookup/ranking/glossary.js";
import type { Status } from "../../model/metadata.js";

export interface SearchDocument {
  file: string;
  srfi: number | null;
  label: string;
  title: string;
  status: Status | null;
}

/** `document` is a place in `documents`. The id is left out where it is the name. */
export type SearchRow = [
  name: string,
  kind: string,
  summary: string,
  document: number,
  id?: string,
];

export interface SearchData {
  documents: SearchDocument[];
  rows: SearchRow[];
  index: AsPlainObject;
  /** Here it stays out of the script that every page loads. */
  glossary: Glossary;
}
