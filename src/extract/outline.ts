// The parts of a document, by what their headings say that they are for.
import type { Line, Page } from "../page/page.js";
import { plainTitle, type Section, sectionAt } from "../page/sections.js";
import { findProductions, type Production } from "./productions.js";
import { gatherWitnesses, INDEX_TITLE, type Witnesses } from "./witnesses.js";

/** A `preamble` is any other section before the specification. */
export type Part = "specification" | "index" | "discussion" | "preamble" | "unknown";

export interface Outline {
  page: Page;
  srfi: number | null;
  sections: readonly Section[];
  witnesses: Witnesses;
  productions: Production[];
  partAt(line: Line): Part;
  /** Whether a line stands where a document may define something. */
  isNormative(line: Line): boolean;
  /** Whether a heading says which part is the specification. */
  hasSpecification: boolean;
  /** Whether it is under a heading such as "Example" that may be followed by more definitions. */
  isAside(line: Line): boolean;
}

const DISCUSSION_TITLE = new RegExp(
  "^(?:(?:status|abstract|title|authors?|issues|copyright|references|bibliography|history|" +
    "installation|installing|building|dependencies|licen[cs]e|credits|other systems|tests|test (?:suite|cases?)|testing|changelog)$|" +
    "(?:acknowledge?ments?|(?:design )?rationale|motivation|discussion|tutorial|" +
    "(?:\\w+ )?examples?|sample|(?:the )?(?:sample |reference |example )implementations?|" +
    "implementations?(?=$| (?:notes?|and|of|in|strateg\\w+|details|issues|requirements))|(?:\\w+ ){0,2}related (?:work|designs?)|prior art|survey|" +
    "comparisons? (?:with|to) (?:other|\\w*lisp|common lisp|srfi|r\\drs)|alternatives considered|existing|suggestions|changes|future)(?:$|[ :]))",
);
/** In the midst of the specification, these are what some of its procedures are about. */
const MAY_BE_TOPIC = /^(?:building|changes|contents|dependencies|history|status|testing|tests)$/;
/** Discussion too, unless it opens the specification. */
const OPENING_TITLE = /^(?:introduction|background|overview)$/;
export const ASIDE_TITLE = /^(?:(?:\w+ )?examples?|rationale|discussion)\b/;
const SPECIFICATION_TITLE = /\bspecifications?\b/;

export function outlineOf(page: Page, sections: readonly Section[], srfi: number | null): Outline {
  const parts = partsOf(sections);
  const partAt = ({ from }: Line): Part => parts.get(sectionAt(sections, from)) ?? "unknown";
  const hasSpecification = [...parts.values()].includes("specification");
  return {
    hasSpecification,
    page,
    srfi,
    sections,
    witnesses: gatherWitnesses(page, sections),
    productions: findProductions(page),
    partAt,
    isNormative: (line) => partAt(line) === "specification" || partAt(line) === "unknown",
    isAside({ from }) {
      const section = sectionAt(sections, from);
      if (!section) return false;
      const title = plainTitle(section);
      if (
        !hasSpecification &&
        (OPENING_TITLE.test(title) || /^(?:abstract|rationale)$/.test(title))
      )
        return true;
      if (!ASIDE_TITLE.test(title)) return false;
      return section.depth > 2 || parts.get(section.parent) === "specification";
    },
  };
}

function partsOf(sections: readonly Section[]): Map<Section | undefined, Part> {
  const parts = new Map<Section | undefined, Part>();
  // The first heading is the document's title, and may hold any word.
  const titles = sections.map((section, index) =>
    index === 0 && section.depth === 1 ? "" : plainTitle(section),
  );
  const specification = titles.findIndex((title) => SPECIFICATION_TITLE.test(title));
  const goesOn = (index: number): boolean => {
    const { parent } = sections[index] as Section;
    const next = sections.findIndex((each, place) => place > index && each.parent === parent);
    const title = titles[next];
    return title !== undefined && (MAY_BE_TOPIC.test(title) || !DISCUSSION_TITLE.test(title));
  };
  sections.forEach((section, index) => {
    const title = titles[index] as string;
    let part = parts.get(section.parent) ?? "unknown";
    const isTopic = part === "specification" && MAY_BE_TOPIC.test(title) && goesOn(index);
    if (isTopic || SPECIFICATION_TITLE.test(title)) part = "specification";
    else if (DISCUSSION_TITLE.test(title)) part = "discussion";
    else if (OPENING_TITLE.test(title) && part !== "specification") part = "discussion";
    else if (INDEX_TITLE.test(title)) part = "index";
    else if (part === "unknown" && index > 0 && index < specification) part = "preamble";
    parts.set(section, part);
  });
  return parts;
}
