// Which signatures share a description.
import { closest } from "../../page/elements.js";
import type { Box, Line, Page } from "../../page/page.js";
import type { Accepted } from "../candidates/candidate.js";
import { isLibraryName } from "../judge/plausible.js";

export const firstLine = ({ candidate }: Accepted): Line => candidate.passage.first;
export const lastLine = ({ candidate }: Accepted): Line => candidate.passage.last;

export function enclosing(line: Line, ...tags: string[]): Box | undefined {
  return closest(line.block, ({ tagName }) => tags.includes(tagName));
}

export function groupMembers(page: Page, accepted: readonly Accepted[]): Accepted[][] {
  const groups: Accepted[][] = [];
  accepted.forEach((member, index) => {
    const previous = accepted[index - 1];
    if (previous && sharesEntry(page, previous, member)) groups.at(-1)?.push(member);
    else groups.push([member]);
  });
  return groups;
}

function sharesEntry(page: Page, previous: Accepted, member: Accepted): boolean {
  const table = tableOf(member);
  if (table ?? tableOf(previous)) return table === tableOf(previous);
  const [above, below] = [lastLine(previous), firstLine(member)];
  if (below.index <= above.index) return true;
  if (isEmbedded(previous) || isEmbedded(member)) {
    // A block is not cut between forms, where only its comments keep one of them in it.
    const areForms = previous.candidate.passage.lines.length > 1 && below.index === above.index + 1;
    if (areForms && above.pre && above.pre === below.pre) return true;
    const isTogether = above.pre
      ? above.pre === below.pre
      : previous.evidence.recognizer === "name-list" && below.index === above.index + 1;
    return isEmbedded(previous) && isEmbedded(member) && isTogether;
  }
  if (below.headingDepth > 0 && below.headingDepth !== above.headingDepth) return false;
  if (previous.candidate.proseStart !== undefined || below.index > above.index + 3) return false;
  const between = page.lines.slice(above.index + 1, below.index);
  return between.every((line) => !/[\p{L}\d]/u.test(line.text) || line === captionOf(page, below));
}

/** The table that a signature is a row of. One with a single row only lays out a signature. */
export function tableOf(member: Accepted): Box | undefined {
  const row = enclosing(firstLine(member), "tr");
  const hasOtherRows = row?.parent?.element.children.some(
    (child) => child.type === "element" && child !== row.element,
  );
  return hasOtherRows ? closest(row, ({ tagName }) => tagName === "table") : undefined;
}

/** A library's name on the line above a signature, in the same block. */
export function captionOf(page: Page, line: Line): Line | undefined {
  const above = page.lines[line.index - 1];
  const isCaption = above && above.block === line.block && !line.pre && isLibraryName(above.text);
  return isCaption ? above : undefined;
}

/** A signature that is the subject of its sentence cannot be lifted out of it. */
export function isEmbedded({ candidate }: Accepted): boolean {
  const { passage, proseStart } = candidate;
  return (
    candidate.isEmbedded ||
    (proseStart !== undefined && !/^(?:[:—–-]|\p{Lu})/u.test(passage.text.slice(proseStart)))
  );
}
