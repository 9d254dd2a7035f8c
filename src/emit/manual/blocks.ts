// Parts of a page as plain blocks, for the formats that have no construct of their own for them.
import { gridOf, isSimpleCell, leavesOf, paragraph, text, textOf } from "../../prose/nodes.js";
import type { Block, Cell, Code, Inline, Paragraph, Table } from "../../prose/tree.js";
import {
  asCode,
  continuesSignature,
  distinct,
  headingNames,
  namesOf,
  unlistedNames,
} from "./definitions.js";
import type { DefinitionPart, ManualPage, SignatureLine } from "./manual.js";

export function schemeCode(lines: readonly string[]): Code {
  return { type: "code", lang: "scheme", anchors: [], children: [text(lines.join("\n"))] };
}

/** The description of what `owner`'s own description tells of. */
export function seeBlocks(owner: DefinitionPart): Paragraph[] {
  return [paragraph(text("See "), ...asCode(headingNames(owner).slice(0, 1)), text("."))];
}

/** A longer list of a family's members would push its description out of sight. */
const MOST_MEMBERS_AHEAD = 16;

/** The description with our own notes on it, which never part a signature from the rest of its sentence. */
export function describedBlocks(
  definition: DefinitionPart,
  family: Paragraph[] = familyBlocks(definition),
): Block[] {
  const { children, isInText } = definition;
  const home = homeBlocks(definition);
  // Nor do they part a sentence from the entries that it brings in.
  const last = children.at(-1);
  const leadsOn =
    last?.type === "paragraph" && /(?::|\bfollowing \w+)$/.test(textOf(last.children));
  if (leadsOn) return [...home, ...family, ...children];
  if (!isInText && continuesSignature(definition)) return [...children, ...home, ...family];
  const isLong = family.length > 0 && namesOf(definition).length > MOST_MEMBERS_AHEAD;
  return isLong ? [...home, ...children, ...family] : [...home, ...family, ...children];
}

/** The members of a large family, which its heading leaves out. */
function familyBlocks(definition: DefinitionPart): Paragraph[] {
  const names = unlistedNames(definition);
  return names.length > 0 ? [paragraph(text("Defines "), ...asCode(names), text("."))] : [];
}

/** Where a definition is at home: the form that takes its notation, or the libraries that export it. */
export function homeBlocks({
  signatures,
  libraries = [],
  exportedOnly,
}: DefinitionPart): Paragraph[] {
  const forms = distinct(signatures.flatMap(({ notation }) => notation?.of ?? []));
  const line = (opening: string, names: string[]): Paragraph[] =>
    names.length > 0 ? [paragraph(text(opening), ...asCode(names), text("."))] : [];
  const partial = libraries.flatMap((library) => {
    const names = exportedOnly?.get(library);
    return names ? [[...asCode([library]), text(" exports "), ...asCode(names)]] : [];
  });
  const clauses = partial.flatMap((clause, index) =>
    index > 0 ? [text("; "), ...clause] : clause,
  );
  return [
    ...line("Used in ", forms),
    ...line(
      "Exported by ",
      libraries.filter((library) => !exportedOnly?.has(library)),
    ),
    ...(clauses.length > 0 ? [paragraph(...clauses, text("."))] : []),
  ];
}

/** The notes of the signatures, for a format whose signature lines have no room for them. */
export function noteBlocks(signatures: readonly SignatureLine[]): Paragraph[] {
  const isShared = signatures.every(({ note }) => note === signatures[0]?.note);
  return (isShared ? signatures.slice(0, 1) : signatures).flatMap(({ name, note }) =>
    note === null
      ? []
      : paragraph(...(isShared ? [text(note)] : [...asCode([name]), text(`: ${note}`)])),
  );
}

/** In words, an ellipsis between signatures, for a format that has no line for one. */
export function gapBlocks(signatures: readonly SignatureLine[]): Paragraph[] {
  return signatures.flatMap(({ name, precedesGap }, index) => {
    const next = signatures[index + 1];
    if (!precedesGap || !next) return [];
    return paragraph(
      text("The series goes on from "),
      ...asCode([name]),
      text(" to "),
      ...asCode([next.name]),
      text("."),
    );
  });
}

export function navigationBlocks({ navigation }: ManualPage): Paragraph[] {
  const steps = navigation.flatMap(({ label, link }, index) => [
    text(`${index > 0 ? " · " : ""}${label}: `),
    link,
  ]);
  return steps.length > 0 ? [paragraph(...steps)] : [];
}

export const isSimpleTable = ({ rows }: Table): boolean => rows.flat().every(isSimpleCell);

export const hasHeader = ({ rows }: Table): boolean =>
  rows[0]?.every((cell) => cell.header) ?? false;

export function cellContent(cell: Cell | undefined): Inline[] {
  return leavesOf(cell?.children ?? []).flatMap((leaf) => leaf.children);
}

/** A table of blocks, one cell after another, each under the heading of its column. */
export function unrolled(table: Table): Block[] {
  const grid = gridOf(table);
  const headers =
    hasHeader(table) && grid.length > 1 && table.rows[0]?.every(isSimpleCell) ? grid.shift() : [];
  return grid.flatMap((row) =>
    row.flatMap((cell, column) => {
      const header = cellContent(headers?.[column]);
      if (!cell || cell.children.length === 0) return [];
      return header.length > 0
        ? [paragraph(...header, text(":")), ...cell.children]
        : cell.children;
    }),
  );
}
