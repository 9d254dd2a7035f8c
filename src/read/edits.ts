import type { Edit } from "../model/finding.js";

/** Splices edits into `text`. They must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new RangeError(`edits overlap at offset ${edit.start}`);
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** The edits of as many `groups` as can be made together. A group is taken whole or not at all. */
export function compatibleEdits(groups: readonly (readonly Edit[])[]): Edit[] {
  const reaches = groups
    .filter((edits) => edits.length > 0)
    .map((edits) => ({
      edits,
      start: Math.min(...edits.map(({ start }) => start)),
      end: Math.max(...edits.map(({ end }) => end)),
    }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  let takenTo = -1;
  return reaches.flatMap(({ edits, start, end }) => {
    if (start <= takenTo) return [];
    takenTo = end;
    return edits;
  });
}
