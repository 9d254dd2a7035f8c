// The sections of an outline, whose parts stand in one flat list.
import { textOf } from "../../prose/nodes.js";
import type { Heading } from "../../prose/tree.js";
import type { DefinitionPart, Part } from "./manual.js";

/** The depth of a definition that has no heading in the source: it nests under any other. */
export const BELOW_ALL = 7;

export const opensSection = (part: Part | undefined): part is Heading | DefinitionPart =>
  part?.type === "heading" || part?.type === "definition";

/** A heading's words in lower case, without their number. Empty for any other part. */
export function titleOf(part: Part | undefined): string {
  if (part?.type !== "heading") return "";
  return textOf(part.children)
    .replace(/^[\d. ]+|[:. ]+$/g, "")
    .toLowerCase();
}

/** The index of the next heading or definition after `start`, or of the end. */
export function endOfText(parts: readonly Part[], start: number): number {
  let end = start + 1;
  while (end < parts.length && !opensSection(parts[end])) end++;
  return end;
}

/** Headings that divide a description, and open no new subject. */
const PART_OF_ENTRY = /^(?:examples?|rationale|notes?|implementation)\b/;

/** Such a heading belongs to the definition above, if another follows or it skips a level. */
function nestInEntries(parts: readonly Part[]): void {
  let sectionDepth = 0;
  let pending: Heading[] | undefined;
  for (const part of parts.filter(opensSection)) {
    if (part.type === "definition") {
      if (part.depth === BELOW_ALL) for (const heading of pending ?? []) heading.depth += BELOW_ALL;
      pending = [];
    } else if (pending && part.depth > sectionDepth && PART_OF_ENTRY.test(titleOf(part))) {
      if (part.depth > sectionDepth + 1) part.depth += BELOW_ALL;
      else pending.push(part);
    } else [sectionDepth, pending] = [part.depth, undefined];
  }
}

/** Gives each heading the depth of its place in the outline, from 2 and with no level skipped. */
export function nestHeadings(parts: readonly Part[]): void {
  nestInEntries(parts);
  const open: { written: number; isDefinition: boolean }[] = [];
  for (const part of parts) {
    if (!opensSection(part)) continue;
    const isDefinition = part.type === "definition";
    const closes = (section: (typeof open)[number]): boolean =>
      section.written >= part.depth ||
      (section.isDefinition && isDefinition && part.depth <= BELOW_ALL);
    const first = open.findIndex(closes);
    if (first >= 0) open.length = first;
    open.push({ written: part.depth, isDefinition });
    part.depth = open.length + 1;
  }
}

/** The sections of the template that an author may leave with nothing in them. */
const OPTIONAL_SECTION = /^(?:issues|acknowledge?ments|references)$/;

const isLabel = (part: Part): boolean =>
  part.type === "paragraph" &&
  part.anchors.length === 0 &&
  /^(?:Syntax|Procedure):$/.test(textOf(part.children));

/** Without rules that only set a heading off, and headings of the template that have no text. */
export function withoutBlanks(parts: readonly Part[]): Part[] {
  const endsSection = (next: Part | undefined): boolean => next === undefined || opensSection(next);
  const unruled = parts.filter((part, index) => {
    while (part.type === "definition" && part.children.at(-1)?.type === "thematicBreak")
      part.children.pop();
    return (
      part.type !== "thematicBreak" ||
      !(endsSection(parts[index + 1]) || endsSection(parts[index - 1]))
    );
  });
  return unruled.filter((part, index) => {
    const next = unruled[index + 1];
    // The definition's own label will say it.
    if (next?.type === "definition" && isLabel(part)) return false;
    if (part.type !== "heading" || (next && (next.type !== "heading" || next.depth > part.depth)))
      return true;
    return !OPTIONAL_SECTION.test(titleOf(part));
  });
}
