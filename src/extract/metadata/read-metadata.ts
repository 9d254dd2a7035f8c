import type { Metadata } from "../../model/metadata.js";
import { textIn } from "../../page/lines.js";
import type { Page, Span } from "../../page/page.js";
import { plainTitle, type Section } from "../../page/sections.js";
import type { MetadataPlaces } from "../extraction.js";

export function readMetadata(
  page: Page,
  sections: Section[],
): { metadata: Metadata; places: MetadataPlaces } {
  const bodyOf = (title: string): Span | undefined => {
    const section = sections.find((each) => plainTitle(each) === title);
    return section && { from: section.bodyFrom, to: section.to };
  };
  const heading = /^(?:SRFI[ -]?)?(\d+): (.*)/.exec(sections[0]?.title ?? "");
  const srfi = heading ? Number(heading[1]) : null;
  const copyright = bodyOf("copyright");
  return {
    metadata: {
      srfi,
      title: heading?.[2] ?? null,
      authors: [],
      status: null,
      url: srfi === null ? null : `https://srfi.schemers.org/srfi-${srfi}/srfi-${srfi}.html`,
      revisions: [],
      copyright: copyright ? textIn(page, copyright) : null,
      license: null,
      references: [],
      keywords: [],
      libraryName: null,
      seeAlso: [],
    },
    places: {
      authors: [],
      status: undefined,
      revisions: [],
      abstract: bodyOf("abstract"),
      copyright,
    },
  };
}
