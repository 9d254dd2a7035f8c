import type { Metadata } from "../../model/metadata.js";
import type { Page, Span } from "../../page/page.js";
import type { Section } from "../../page/sections.js";
import type { MetadataPlaces } from "../extraction.js";
import { readAuthors } from "./authors.js";
import { readRevisions, readStatus } from "./history.js";
import { readNotices } from "./notices.js";
import { bodyOf, findParts, type Parts, sectionsNamed } from "./parts.js";
import { readReferences } from "./references.js";
import { readTitle } from "./title.js";
import { srfiUrl } from "./url.js";

/** What a document says of itself. Keywords, library name and see-also are the catalog's to add. */
export function readMetadata(
  page: Page,
  sections: Section[],
): { metadata: Metadata; places: MetadataPlaces } {
  const parts = findParts(page, sections);
  const { srfi, title } = readTitle(parts);
  const notices = readNotices(parts);
  const authors = readAuthors(parts, notices.copyright);
  const status = readStatus(parts);
  const revisions = readRevisions(parts);
  return {
    metadata: {
      srfi,
      title,
      authors: [...new Set(authors.map(({ name }) => name))],
      status: status.status,
      url: srfi === null ? null : srfiUrl(srfi),
      revisions: revisions.map(({ label, date }) => ({ label, date })),
      copyright: notices.copyright,
      license: notices.license,
      references: readReferences(page, srfi),
      keywords: [],
      libraryName: null,
      seeAlso: [],
    },
    places: {
      authors: authors.flatMap(({ span }) => span ?? []),
      status: status.span,
      revisions: [...new Set(revisions.map(({ span }) => span))],
      abstract: findAbstract(parts),
      copyright: notices.span,
    },
  };
}

function findAbstract(parts: Parts): Span | undefined {
  const marked = parts.marked.get("srfi-abstract");
  if (marked?.[0]) {
    return { from: marked[0].from, to: marked.reduce((end, { to }) => Math.max(end, to), 0) };
  }
  const [section] = sectionsNamed(parts, "abstract");
  return section && bodyOf(parts, section);
}
