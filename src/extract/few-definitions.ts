import type { Diagnostic } from "../model/document.js";
import type { Page } from "../page/page.js";
import { positionAt } from "../page/source-offsets.js";
import type { Candidate } from "./candidates/candidate.js";
import type { FoundDefinition } from "./extraction.js";

/** Fewer calls than these are likely to be examples. */
const MIN_NAMES = 4;
/** How many names must be left out for each one that is found. */
const RATIO = 4;

/** Warns where a document's layout may not have been understood. */
export function noteFewDefinitions(
  page: Page,
  definitions: readonly FoundDefinition[],
  doubtful: readonly Candidate[],
): Diagnostic[] {
  const defined = new Set(definitions.map(({ name }) => name.toLowerCase()));
  const nameOf = ({ form }: Candidate): string => form.parsed.name.toLowerCase();
  const left = doubtful.filter((candidate) => !defined.has(nameOf(candidate)));
  const count = new Set(left.map(nameOf)).size;
  if (!left[0] || count < Math.max(MIN_NAMES, RATIO * defined.size)) return [];
  const found =
    ["No definitions were", "Only 1 definition was"][defined.size] ??
    `Only ${defined.size} definitions were`;
  return [
    {
      code: "few-definitions",
      message: `${found} found, though ${count} other names stand in lines that look like signatures; \`srfidoc index --explain\` says why each was left out`,
      position: positionAt(page, left[0].passage.offsetAt(0)),
    },
  ];
}
