// A reference keeps the definitions and what they need, and drops the rest of the document.
import { leavesOf } from "../../prose/nodes.js";
import type { Heading, Inline } from "../../prose/tree.js";
import { isDefinition } from "./definitions.js";
import type { Part } from "./manual.js";
import { anchoredIn } from "./parts.js";

/** A heading, and the parts between it and the next. */
interface Section {
  heading: Heading | undefined;
  parts: Part[];
  /** The sections that it lies in, outermost first. */
  around: Section[];
}

/**
 * The sections that define something, with the text that their definitions share. Of other
 * sections, those with a table that stand among the definitions, or that one of them links to.
 * Where only some definitions are asked for, the shared text is left out but for its tables.
 */
export function referenceParts(parts: readonly Part[], isSelection: boolean): Part[] {
  const sections = sectionsOf(parts);
  const defining = new Set(sections.filter((section) => section.parts.some(isDefinition)));
  const chapters = new Set([...defining].map(chapterOf));
  const linked = new Set<string>();
  for (const { children } of parts.filter(isDefinition)) {
    for (const leaf of leavesOf(children)) addTargets(leaf.children, linked);
  }
  const isNeeded = (section: Section): boolean =>
    section.parts.some(({ type }) => type === "table") &&
    ((!isSelection && chapters.has(chapterOf(section))) ||
      anchorsIn(section).some((anchor) => linked.has(`#${anchor}`)));

  const kept = new Set(sections.filter((section) => defining.has(section) || isNeeded(section)));
  const outer = new Set([...kept].flatMap((section) => section.around));
  // A heading above everything, such as "Specification", says nothing.
  const [first] = kept;
  const aboveAll = (first ? [...first.around, first] : []).filter((section) =>
    [...kept].every((each) => each === section || each.around.includes(section)),
  );
  return sections.flatMap((section) => {
    if (!kept.has(section) && !outer.has(section)) return [];
    const heading = section.heading && !aboveAll.includes(section) ? [section.heading] : [];
    if (!isSelection) return [...heading, ...section.parts];
    return [...heading, ...(kept.has(section) ? section.parts.filter(isEntryOrTable) : [])];
  });
}

const chapterOf = (section: Section): Section => section.around[0] ?? section;

/** The paragraph before a table says what it is. */
const isEntryOrTable = (part: Part, index: number, parts: Part[]): boolean =>
  isDefinition(part) || part.type === "table" || parts[index + 1]?.type === "table";

function sectionsOf(parts: readonly Part[]): Section[] {
  let section: Section = { heading: undefined, parts: [], around: [] };
  const sections = [section];
  for (const part of parts) {
    if (part.type !== "heading") {
      section.parts.push(part);
      continue;
    }
    const around = [...section.around, section].filter(
      ({ heading }) => heading !== undefined && heading.depth < part.depth,
    );
    sections.push((section = { heading: part, parts: [], around }));
  }
  return sections;
}

const anchorsIn = ({ heading, parts }: Section): string[] =>
  [...(heading ? [heading] : []), ...anchoredIn(parts)].flatMap((each) => each.anchors);

function addTargets(nodes: readonly Inline[], urls: Set<string>): void {
  for (const node of nodes) {
    if (node.type === "link") urls.add(node.url);
    else if ("children" in node) addTargets(node.children, urls);
  }
}
