// The words of a description that are set as variables.
import type { Entry, Extraction } from "../../extract/extraction.js";
import { linesIn } from "../../page/lines.js";
import { type Line, Style } from "../../page/page.js";
import { once } from "../../model/once.js";
import { definitionsByName } from "../signatures.js";
import { type Mention, mentionsIn } from "./mentions.js";
import { isStandardName } from "./standard-names.js";

const CAPITALS = /(?<![\w-])[A-Z][A-Z\d-]*\??(?![\w-])/g;
const PARAMETER_LIKE = /^[a-z-]*[a-z]\d?\??$/;

export function isItalic(style: number): boolean {
  return (style & Style.variable) !== 0 && !(style & (Style.subscript | Style.superscript));
}

/** Words in italics; and, where the document has other habits, those in code style or capitals. */
export function variablesIn(extraction: Extraction, line: Line): Mention[] {
  const italic = mentionsIn(line, isItalic);
  if (usesItalics(extraction)) return italic;
  const others = [
    ...mentionsIn(line, (style) => style === Style.code),
    ...capitalsIn(line).filter(({ name }) => name.length > 1),
  ];
  const defined = definitionsByName(extraction);
  return italic.concat(
    others.filter(
      ({ name }) => PARAMETER_LIKE.test(name) && !defined.has(name) && !isStandardName(name),
    ),
  );
}

/** The words that stand out from the prose in any way. */
export function setOffIn(line: Line): Mention[] {
  return [...mentionsIn(line, (style) => style !== 0), ...capitalsIn(line)];
}

function capitalsIn(line: Line): Mention[] {
  return mentionsIn(line, (style) => style === 0, CAPITALS);
}

/** Whether more than a few descriptions have italics. */
const usesItalics = once(({ page, entries }: Extraction): boolean => {
  const hasItalics = ({ body }: Entry): boolean =>
    linesIn(page, body).some(
      ({ from, pre, runs }) =>
        !pre && from >= body.from && runs.some(({ style }) => isItalic(style)),
    );
  return entries.filter(hasItalics).length > entries.length / 3;
});
