// The words of a description that are set as variables.
import type { Extraction } from "../../extract/extraction.js";
import { type Line, Style } from "../../page/page.js";
import { once } from "../once.js";
import { definitionsByName, isSignatureLine, parameterNames } from "../signatures.js";
import { type Mention, mentionsIn } from "./mentions.js";
import { isStandardName } from "./standard-names.js";
import { mentionsByName } from "./vocabulary.js";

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

/** Whether parameters are mostly in italics, and in more than a few descriptions. */
const usesItalics = once((extraction: Extraction): boolean => {
  const uses = [...parameterNames(extraction)]
    .flatMap((name) => mentionsByName(extraction).get(name) ?? [])
    .filter(({ line }) => !line.pre && !isSignatureLine(extraction, line));
  const { length } = uses.filter(({ style }) => isItalic(style));
  return length > uses.length / 2 && length > extraction.entries.length / 5;
});
