import type { Extraction } from "../extract/extraction.js";
import { plainTitle, type Section, sectionAt } from "../page/sections.js";
import { once } from "../model/once.js";

const BACKGROUND_TITLE =
  /^(?:status|abstract|issues|references)\b|\b(?:rationale|history|acknowledge?ments?|compatibility|comparison (?:of|with|to)|relat(?:ed|ion(?:ship)?s?) |prior art|survey|existing|differences|changes|discussion|other (?:srfis|standards|languages|systems))/;

const backgroundSections = once(({ sections }: Extraction): Set<Section> => {
  const found = new Set<Section>();
  for (const section of sections) {
    const title = plainTitle(section);
    // Old documents set some headings too high, so that the specification falls under them.
    const isInherited =
      section.parent &&
      found.has(section.parent) &&
      !/^(?:status|abstract)/.test(plainTitle(section.parent)) &&
      title !== "specification";
    if (isInherited || (section !== sections[0] && BACKGROUND_TITLE.test(title)))
      found.add(section);
  }
  return found;
});

/** Whether a tree offset lies where a document speaks of earlier drafts and other systems. */
export function isBackground(extraction: Extraction, treeOffset: number): boolean {
  const section = sectionAt(extraction.sections, treeOffset);
  return section !== undefined && backgroundSections(extraction).has(section);
}
