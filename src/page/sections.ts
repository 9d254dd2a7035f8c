import { countAtMost } from "../read/locator.js";
import type { Line, Page, Span } from "./page.js";

/** A heading and all that stands under it, subsections too. */
export interface Section extends Span {
  title: string;
  depth: number;
  /** The first line of the heading. */
  heading: Line;
  /** The tree offset just past the heading. */
  bodyFrom: number;
  parent: Section | undefined;
}

/** Every section, in document order. */
export function findSections(page: Page): Section[] {
  const { end } = page;
  const sections: Section[] = [];
  for (const line of page.lines) {
    const depth = line.headingDepth;
    if (depth === 0) continue;
    let parent = sections.at(-1);
    if (parent && parent.heading.block === line.block) {
      parent.title += ` ${line.text}`;
      continue;
    }
    const { from, to: bodyFrom } = line.block ?? line;
    for (; parent && parent.depth >= depth; parent = parent.parent) parent.to = from;
    sections.push({ title: line.text, depth, heading: line, from, bodyFrom, to: end, parent });
  }
  return sections;
}

/** The innermost section that holds a tree offset. */
export function sectionAt(sections: readonly Section[], treeOffset: number): Section | undefined {
  return sections[countAtMost(sections, treeOffset, ({ from }) => from) - 1];
}

/** `section` and those around it, outermost first. */
export function sectionPath(section: Section | undefined): Section[] {
  return section ? [...sectionPath(section.parent), section] : [];
}

/** The title in lower case, without its number or closing punctuation. */
export function plainTitle(section: Section): string {
  return section.title
    .toLowerCase()
    .replace(/^[¶§#] ?| ?[¶§#]$/g, "")
    .replace(/^(?:(?:\d+\.)*\d+\.?|[ivx]+\.|appendix(?: \w\b)?[.:]?)\s+/, "")
    .replace(/[.:]$/, "");
}
