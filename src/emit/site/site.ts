// What each page of a site knows of the others.
import type { ReadableDocument } from "../../lookup/entry.js";
import { byStanding } from "../../lookup/standing.js";
import { groupBy } from "../../model/group-by.js";
import type { Metadata } from "../../model/metadata.js";
import type { Manual } from "../manual/manual.js";
import { type PageIds, settleIds } from "./ids.js";
import { fragment } from "./markup.js";

/** A document's page plan, and its entry in the index. */
export interface PlannedDocument {
  manual: Manual;
  readable: ReadableDocument;
}

export interface SiteDocument extends PlannedDocument {
  metadata: Metadata;
  file: string;
  ids: PageIds;
}

/** Where a name is defined. */
export interface Place {
  name: string;
  document: SiteDocument;
  url: string;
}

export interface Site {
  /** By number, and then those that have none. */
  documents: SiteDocument[];
  byFile: ReadonlyMap<string, SiteDocument>;
  /** Those in final SRFIs first. */
  places: ReadonlyMap<string, readonly Place[]>;
}

export const fileOf = ({ pages }: Manual): string => `${pages[0].path}.html`;

export function siteOf(planned: readonly PlannedDocument[]): Site {
  const numberOf = ({ metadata }: SiteDocument): number => metadata.srfi ?? Number.MAX_SAFE_INTEGER;
  const documents = planned
    .map(({ manual, readable }): SiteDocument => {
      const metadata = manual.metadata ?? readable.document;
      return { manual, readable, metadata, file: fileOf(manual), ids: settleIds(manual.pages[0]) };
    })
    .sort((a, b) => numberOf(a) - numberOf(b));
  const places = documents
    .toSorted((a, b) => byStanding(a.metadata, b.metadata))
    .flatMap((document) =>
      [...document.ids.ofName].map(([name, id]) => ({
        name,
        document,
        url: document.file + fragment(id),
      })),
    );
  return {
    documents,
    byFile: new Map(documents.map((document) => [document.file, document])),
    places: groupBy(places, ({ name }) => name),
  };
}

/** Orders names as an index does: by their letters, whatever signs they start with. */
export function byName(a: string, b: string): number {
  const [first, second] = [sortKey(a), sortKey(b)];
  return Number(first > second) - Number(first < second);
}

/** A name that has no letter comes before all others. */
export const initialOf = (name: string): string => /[a-z]/i.exec(name)?.[0].toUpperCase() ?? "";

function sortKey(name: string): string {
  const [, before, letters = "", after] = /^([^a-z]*)(.*?)([?!*]?)$/is.exec(name) ?? [];
  return [letters.toLowerCase(), before, after].join(" ");
}
