// The tables and patterns of R7RS lexical syntax, shared by the reader and the printer.

export const CHARACTER_NAMES = new Map([
  ["alarm", "\x07"],
  ["backspace", "\b"],
  ["delete", "\x7f"],
  ["escape", "\x1b"],
  ["newline", "\n"],
  ["null", "\0"],
  ["return", "\r"],
  ["space", " "],
  ["tab", "\t"],
  // R6RS names, which are read and never written.
  ["nul", "\0"],
  ["esc", "\x1b"],
  ["linefeed", "\n"],
  ["vtab", "\v"],
  ["page", "\f"],
]);

export const ESCAPES = new Map([
  ["a", "\x07"],
  ["b", "\b"],
  ["t", "\t"],
  ["n", "\n"],
  ["r", "\r"],
  ["v", "\v"],
  ["f", "\f"],
  ['"', '"'],
  ["\\", "\\"],
  ["|", "|"],
]);

export const ABBREVIATIONS = new Map([
  ["'", "quote"],
  ["`", "quasiquote"],
  [",", "unquote"],
  [",@", "unquote-splicing"],
  ["#'", "syntax"],
  ["#`", "quasisyntax"],
  ["#,", "unsyntax"],
  ["#,@", "unsyntax-splicing"],
]);

function numberPattern(radix: string, digit: string, decimal = ""): string {
  const unsigned = `(?:${digit}+(?:/${digit}+)?${decimal})`;
  const infinity = "[+-](?:inf|nan)\\.0";
  const real = `(?:[+-]?${unsigned}|${infinity})`;
  const imaginary = `(?:[+-]${unsigned}?|${infinity})i`;
  return `(?:${radix}(?:#[ei])?|#[ei]${radix})(?:${real}(?:@${real}|${imaginary})?|${imaginary})`;
}

const NUMBER = new RegExp(
  `^(?:${[
    numberPattern("(?:#d)?", "\\d", "|(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?"),
    numberPattern("#x", "[\\da-f]"),
    numberPattern("#o", "[0-7]"),
    numberPattern("#b", "[01]"),
  ].join("|")})$`,
  "i",
);

export function isNumber(text: string): boolean {
  // The whole pattern is slow to compile, and few texts need it.
  if (/^\d+$/.test(text)) return true;
  return /^(?:[+-]?\.?\d|[+-][in]|#[bodxei])/i.test(text) && NUMBER.test(text);
}

/** Looser than R7RS where all Schemes are: `1+` and `@vector` pass. */
const IDENTIFIER = /^(?!#)[^\s\p{Cc}\p{Cs}()[\]{}"';`,|\\]+$/u;

/** Whether `name` reads as a symbol without vertical bars. */
export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name) && name !== "." && !isNumber(name);
}

/** What identifiers are compared by: NFKC, with typographic dashes as hyphens. */
export function identifierKey(name: string): string {
  if (/^[ -~]*$/.test(name)) return name;
  return name.normalize("NFKC").replace(/[\u2010-\u2015\u2212]/g, "-");
}
