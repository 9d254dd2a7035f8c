// The parts of a page that hold metadata: its standard sections, its classes and its `<head>`.
import type { Element, Parents } from "hast";
import { classesOf } from "../../page/elements.js";
import { linesIn } from "../../page/lines.js";
import type { Box, Line, Page, Span } from "../../page/page.js";
import { plainTitle, type Section } from "../../page/sections.js";

/** The template's sections, by their headings. Old documents set them at any depth. */
const STANDARD_SECTIONS = {
  title: /^title$/,
  authors: /^author(?:s|\(s\))?$/,
  status: /^status$/,
  abstract: /^abstract$/,
  copyright: /^(?:copyrights?|licen[sc]e)(?: (?:notice|statement|(?:and|&) \w+))?$/,
  other:
    /^(?:issues|rationale|specification|(?:table of )?contents|acknowledge?ments?|references)$/,
};

export type SectionName = keyof typeof STANDARD_SECTIONS;

/** What the template holds where the author has yet to write. */
export const PLACEHOLDER = /\?\?\?/;

export interface Parts {
  page: Page;
  sections: Section[];
  /** The sections that are standard ones. */
  names: Map<Section, SectionName>;
  /** The elements of each `srfi-` class of the 2019 proposal. */
  marked: Map<string, Box[]>;
  /** The `<title>` and `<meta>` elements. */
  head: Element[];
}

export function findParts(page: Page, sections: Section[]): Parts {
  const patterns = Object.entries(STANDARD_SECTIONS) as [SectionName, RegExp][];
  const names = new Map<Section, SectionName>();
  for (const section of sections) {
    const title = plainTitle(section);
    const name = patterns.find(([, pattern]) => pattern.test(title))?.[0];
    if (name) names.set(section, name);
  }
  return { page, sections, names, marked: findMarked(page), head: headElements(page.tree) };
}

function findMarked(page: Page): Map<string, Box[]> {
  const marked = new Map<string, Box[]>();
  for (const box of page.attributed) {
    for (const name of classesOf(box.element)) {
      if (!name.startsWith("srfi-")) continue;
      if (!marked.get(name)?.push(box)) marked.set(name, [box]);
    }
  }
  return marked;
}

/** A stray character in `<head>` moves what follows it into `<body>`, so both are searched. */
function headElements(parent: Parents): Element[] {
  return parent.children.flatMap((child) => {
    if (child.type !== "element") return [];
    if (child.tagName === "title" || child.tagName === "meta") return [child];
    return ["html", "head", "body"].includes(child.tagName) ? headElements(child) : [];
  });
}

/** The values of the `<meta>` elements of one name. */
export function metaValues({ head }: Parts, name: string): string[] {
  return head
    .filter(({ properties }) => String(properties.name).toLowerCase() === name)
    .map(({ properties }) => String(properties.content ?? ""));
}

export function sectionsNamed({ sections, names }: Parts, name: SectionName): Section[] {
  return sections.filter((section) => names.get(section) === name);
}

/** What stands under a heading, subsections too, up to the next standard section of another name. */
export function bodyOf({ sections, names }: Parts, section: Section): Span {
  const own = names.get(section);
  const next = sections.find(
    (each) => each.from > section.from && (names.get(each) ?? own) !== own,
  );
  return { from: section.bodyFrom, to: Math.min(section.to, next?.from ?? Infinity) };
}

/** The lines between a heading and the next one. */
export function linesUnder({ page, sections }: Parts, section: Section | undefined): Line[] {
  if (!section) return [];
  const next = sections[sections.indexOf(section) + 1];
  return linesIn(page, { from: section.bodyFrom, to: next?.from ?? section.to });
}

/** The lines above the first standard section, or above the second heading if that comes first. */
export function openingLines({ page, sections, names }: Parts): Line[] {
  const end = sections.find((section, index) => index > 0 || names.has(section));
  return linesIn(page, { from: 0, to: end?.from ?? Infinity });
}

/** Text on one line, with its accents composed. */
export function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim().normalize("NFC");
}
