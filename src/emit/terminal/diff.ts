// What `diff` prints for a person to read.
import { conclusion, type Item, outline, partHeading } from "../../diff/outline.js";
import { type WordChange, wordChanges } from "../../diff/word-changes.js";
import { documentTitle } from "../../lookup/entry.js";
import type { ApiDiff, DescriptionChange } from "../../model/lookup.js";
import { type Line, type Piece, spaced } from "./styled.js";
import { wrap } from "./wrap.js";

/** How many changed places of one description are shown. */
const MOST_PLACES = 4;

export function diffLines(diff: ApiDiff, width: number): Line[] {
  const parts = outline(diff);
  const { descriptions } = diff;
  const side = (mark: string, each: ApiDiff["old"]): Line => [
    { text: `${mark} ${each.path}${caption(each)}`, style: "faint" },
  ];
  const heading: Line = [
    { text: `Descriptions changed (${descriptions.length})`, style: "strong" },
  ];
  return spaced([
    [side("---", diff.old), side("+++", diff.new)],
    [[{ text: conclusion(parts) }]],
    ...parts.map((part): Line[] => [
      [{ text: partHeading(part), style: "strong" }],
      ...part.items.flatMap((item) => itemLines(item, width)),
    ]),
    descriptions.length > 0
      ? [heading, ...descriptions.flatMap((change) => descriptionLines(change, width))]
      : [],
  ]);
}

function itemLines(item: Item, width: number): Line[] {
  const explained = item.messages.length > 0;
  const margin = " ".repeat(explained ? 4 : 2);
  const only = (side: string[], other: string[], mark: string, style: Piece["style"]): Line[] =>
    side
      .filter((text) => !other.includes(text))
      .flatMap((text) =>
        wrap([{ text: `${mark} ${text}`, style }], width, margin.length + 4, margin),
      );
  const title: Piece[] = [
    { text: item.name, style: "code" },
    { text: `: ${item.messages.join("; ")}` },
  ];
  const signatures = [
    ...only(item.old, item.new, "-", "removed"),
    ...only(item.new, item.old, "+", "added"),
  ];
  if (explained) return [...wrap(title, width, 4, "  "), ...signatures];
  return signatures.length > 0 ? signatures : [[{ text: `  ${item.name}` }]];
}

function descriptionLines(change: DescriptionChange, width: number): Line[] {
  const names: Piece = { text: change.names.join(", "), style: "code" };
  const places = wordChanges(change.old, change.new);
  if (!places) {
    const fate = change.old && change.new ? "rewritten" : change.new ? "added" : "removed";
    return wrap([names, { text: `: ${fate}` }], width, 4, "  ");
  }
  const more = places.length - MOST_PLACES;
  return [
    ...wrap([names], width, 4, "  "),
    ...places.slice(0, MOST_PLACES).flatMap((place) => wrap(placePieces(place), width, 6, "    ")),
    ...(more > 0 ? [[{ text: `    and ${more} more`, style: "faint" } as const]] : []),
  ];
}

/** In the notation of `git diff --word-diff`. */
function placePieces({ before, removed, added, after }: WordChange): Piece[] {
  return [
    { text: `${before} ` },
    { text: removed && `[-${removed}-] `, style: "removed" },
    { text: added && `{+${added}+} `, style: "added" },
    { text: after },
  ];
}

/** A side with neither number nor title, as a spec file may be, is known by its path alone. */
function caption(side: ApiDiff["old"]): string {
  return side.srfi === null && side.title === null ? "" : ` (${documentTitle(side)})`;
}
