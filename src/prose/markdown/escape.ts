// Markdown punctuation is escaped only where it would be read as markup, to keep the text legible.
import { GLUE } from "../fill.js";
import { escapeHtml } from "../html.js";
import { encodeCharacters } from "../urls.js";

const IN_TEXT = [
  /[\\`*]/,
  // Inside a word, an underscore starts no emphasis.
  /_(?:(?<![A-Za-z\d]_)|(?![A-Za-z\d]))/,
  // A tag or an autolink.
  /<(?! )/,
  // A character reference.
  /&(?=#?\w{1,32};)/,
  // The middle of a link, a reference or a definition.
  /\](?=[([:])/,
];

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "g");

const inTextAndLabels = (...more: RegExp[]): Record<"text" | "label", RegExp> => ({
  text: anyOf(...more, ...IN_TEXT),
  label: anyOf(/[[\]]/, ...more, ...IN_TEXT),
});

const UNSAFE = {
  commonmark: inTextAndLabels(),
  gfm: inTextAndLabels(/~/),
  // To MDX a brace opens JavaScript, and to many readers a dollar sign opens TeX.
  portable: inTextAndLabels(/[{~$]/),
};

/** Python-Markdown shows the backslash before these, so they are written as references. */
const NO_BACKSLASH = /[<&~$=:|]/;

const portablyEscaped = (sign: string): string =>
  NO_BACKSLASH.test(sign) ? escapeHtml(sign, /./) : `\\${sign}`;

/** Words that open a block when they start a line: markers, rules, fences, tags and table rules. */
const BLOCK_OPENER = new RegExp(
  `^(?:(?:[-+=|:]+|\\d{1,9}[.)])(?:[ ${GLUE}]|$)|[#>]|~~~|\`\`\`|<(?!/?(?:su[bp]|em|strong|del|a)\\b))`,
);

export function escapeText(value: string, gfm: boolean, inLabel: boolean): string {
  return value.replace(UNSAFE[gfm ? "gfm" : "commonmark"][inLabel ? "label" : "text"], "\\$&");
}

/** `isLone` tells of a sign that it has no other to pair with, and so means nothing. */
export function escapePortably(
  value: string,
  inLabel: boolean,
  isLone: (sign: string) => boolean,
): string {
  return value.replace(UNSAFE.portable[inLabel ? "label" : "text"], (sign) =>
    (sign === "~" || sign === "$") && isLone(sign) ? sign : portablyEscaped(sign),
  );
}

export const mayLeadLine = (word: string): boolean => !BLOCK_OPENER.test(word);

/** Escapes what would make the start of a line of text into another kind of block. */
export function escapeLineStart(line: string, portable = false): string {
  if (/^\d{1,9}[.)](?: |$)/.test(line)) return line.replace(/[.)]/, "\\$&");
  const opensBlock = /^(?:(?:#{1,6}|[-+=|:]+)(?: |$)|>|~~~)/.test(line);
  if (!portable) return opensBlock ? `\\${line}` : line;
  // MDX reads these two words as JavaScript. Python-Markdown needs no space in a heading.
  if (/^(?:im|ex)port /.test(line)) return line.replace(/./, (first) => escapeHtml(first, /./));
  return opensBlock || line.startsWith("#") ? line.replace(/./, portablyEscaped) : line;
}

export function escapeDestination(url: string): string {
  return encodeCharacters(url, /[\s<>()\\|`]/g).replace(/&(?=#?\w{1,32};)/g, "&amp;");
}

/** The shortest fence of `least` or more backticks that is longer than any run in `code`. */
export function backticksAround(code: string, least: number): string {
  if (!code.includes("`")) return "`".repeat(least);
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(longest + 1, least));
}
