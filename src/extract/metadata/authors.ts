import { spanOf, textIn } from "../../page/lines.js";
import type { Line, Span } from "../../page/page.js";
import {
  linesUnder,
  metaValues,
  openingLines,
  type Parts,
  PLACEHOLDER,
  sectionsNamed,
  tidy,
} from "./parts.js";

export interface Author {
  name: string;
  /** Missing where the name is not in a byline or an Author section. */
  span?: Span;
}

interface Piece {
  text: string;
  start: number;
}

/** Longer lines are prose. */
const MAX_LINE = 600;
const MAX_WORDS = 6;
const BYLINE = /^(?:(?:written )?by:? |author(?:s|\(s\))?: ?)/i;
/** What goes with a name: a role or alias in brackets, an address, a credit to earlier work. */
const ASIDE = /\([^()]*\)|<[^<>]*>|\[[^[\]]*\]|(?<!\S)\S*(?:@|:\/\/)\S*|\bbased on\b.*/g;
const SEPARATOR = /,(?! ?[JS]r\b)|[;&]|(?<= )(?:and|\/|\p{Pd})(?= )/gu;
const PARTICLE = /^(?:van|von|de[lnr]?|d[aiu]|dos|l[ae]|te[nr]?|bin|al)$/;
const COPYRIGHT_WORDS = /copyright|\(c\)|©|all rights reserved|\bby\b|\d{4}(?:\p{Pd}\d{2,4})?/giu;

/** The authors, from the first place that names any. */
export function readAuthors(parts: Parts, copyright: string | null): Author[] {
  const places = [
    () => markedAuthors(parts),
    () => listedAuthors(linesUnder(parts, sectionsNamed(parts, "authors")[0])),
    () => bylineAuthors(parts),
    () => metaValues(parts, "author").flatMap(namesIn),
    () => holdersOf(copyright ?? ""),
  ];
  for (const place of places) {
    const authors = place().filter(({ name }) => name !== "" && !PLACEHOLDER.test(name));
    if (authors.length > 0) return authors;
  }
  return [];
}

function markedAuthors({ page, marked }: Parts): Author[] {
  return (marked.get("srfi-author") ?? []).map(({ from, to }) => ({
    name: tidy(textIn(page, { from, to })),
    span: { from, to },
  }));
}

/** The first line is trusted. The others may be addresses, so they must hold nothing but names. */
function listedAuthors(lines: Line[]): Author[] {
  return lines.flatMap((line, index) => {
    const pieces = splitNames(line.text);
    if (index > 0 && !pieces.every(isFullName)) return [];
    return pieces.filter(couldBeName).map(({ text, start }) => ({
      name: tidy(text),
      span: spanOf(line, start, start + text.length),
    }));
  });
}

function bylineAuthors(parts: Parts): Author[] {
  const lines = openingLines(parts).filter((line) => line.headingDepth === 0);
  const first = lines.find(({ text }, index) => {
    return BYLINE.test(text) || (index === 0 && splitNames(text).every(isFullName));
  });
  if (!first) return [];
  return listedAuthors(lines.filter((line) => line.block === first.block && line.to >= first.to));
}

function namesIn(text: string): Author[] {
  return splitNames(text)
    .filter(couldBeName)
    .map((piece) => ({ name: tidy(piece.text) }));
}

function holdersOf(copyright: string): Author[] {
  const pieces = splitNames(copyright.replace(COPYRIGHT_WORDS, ";"));
  return pieces.every(isFullName) ? pieces.map(({ text }) => ({ name: tidy(text) })) : [];
}

/** The items of a list of names. What is dropped is blanked, so that the others keep their place. */
function splitNames(text: string): Piece[] {
  if (text.length > MAX_LINE) return [];
  const blank = (found: string): string => "\n".repeat(found.length);
  const names = text.replace(BYLINE, blank).replace(ASIDE, blank).replace(SEPARATOR, blank);
  return [...names.matchAll(/[^\s.][^\n]*/g)].map((match) => ({
    text: match[0].trimEnd().replace(/(?<=\p{Ll})(?<![JS]r)\.$/u, ""),
    start: match.index,
  }));
}

function couldBeName({ text }: Piece): boolean {
  return text.split(" ").length <= MAX_WORDS && /\p{L}/u.test(text) && !/ at |^e-?mail/i.test(text);
}

function isFullName(piece: Piece): boolean {
  const words = piece.text.split(/ +/);
  const isPartOfName = (word: string): boolean =>
    /^[\p{Lu}\p{Lo}][\p{L}\p{M}\p{Pd}.,'’/]*$/u.test(word) || PARTICLE.test(word);
  return couldBeName(piece) && words.length > 1 && words.every(isPartOfName);
}
