// Splits Scheme text into tokens. Any text will do, so an editor's half-typed buffer can be read.
import type { Extent } from "./datum.js";

export type TokenType =
  /** `(`, `[`, `#(`, `#u8(` or `#vu8(`. */
  | "open"
  | "close"
  | "dot"
  /** An abbreviation, such as `'` or `,@`. */
  | "quote"
  /** A symbol or a number. */
  | "atom"
  /** `|a symbol|`. */
  | "barred"
  | "string"
  | "character"
  /** `#0=`. */
  | "label"
  /** Any other word that begins with `#`: a boolean, a number, a directive, an extension. */
  | "hash"
  | "comment"
  /** `#;`, without the datum that it hides. */
  | "datum-comment";

export interface Token extends Extent {
  type: TokenType;
  text: string;
  /** Set on a string, barred symbol or block comment that runs to the end of the text. */
  unterminated?: true;
}

const SPACE = /\s*/y;
const WORD_END = /[\s()[\]";|]|$/g;
const HEX_ESCAPE = /\\x[\da-f]{1,8};$/i;

/** The tokens that a pattern alone can tell, tried in order. */
const FIXED_TOKENS: Lexicon = [
  ["open", /[([]|#(?:v?u8)?\(/iy],
  ["close", /[)\]]/y],
  ["comment", /;[^\r\n]*|#![ /][^\r\n]*/y],
  ["quote", /#?(?:,@|['`,])/y],
  ["datum-comment", /#;/y],
  ["label", /#\d+=/y],
];

/** An implementation's own tokens, as sticky patterns. They begin with `#`, and are tried first. */
export type Lexicon = readonly (readonly [TokenType, RegExp])[];

/** Every token but white space, which includes no-break spaces. Never throws. */
export function* tokenize(text: string, lexicon: Lexicon = []): Generator<Token, void> {
  let start = matchEnd(SPACE, text, 0);
  while (start < text.length) {
    const [type, end] = scan(text, start, lexicon);
    if (end < 0) {
      yield { type, text: text.slice(start), start, end: text.length, unterminated: true };
      return;
    }
    yield { type, text: text.slice(start, end), start, end };
    start = matchEnd(SPACE, text, end);
  }
}

/** The type and end of the token at `start`. The end is -1 if it has none. */
function scan(text: string, start: number, lexicon: Lexicon): [TokenType, number] {
  const first = text.charAt(start);
  if (first === '"') return ["string", quotedEnd(text, start)];
  if (first === "|") return ["barred", quotedEnd(text, start)];
  if ("()[];#'`,".includes(first)) {
    const patterns = first === "#" ? [...lexicon, ...FIXED_TOKENS] : FIXED_TOKENS;
    for (const [type, pattern] of patterns) {
      const end = matchEnd(pattern, text, start);
      if (end >= 0) return [type, end];
    }
  }
  if (text.startsWith("#|", start)) return ["comment", blockCommentEnd(text, start)];
  if (text.startsWith("#\\", start)) return ["character", wordEnd(text, start + 3)];
  const end = wordEnd(text, start);
  if (first === "#") return ["hash", end];
  return [first === "." && end === start + 1 ? "dot" : "atom", end];
}

function matchEnd(sticky: RegExp, text: string, start: number): number {
  sticky.lastIndex = start;
  return sticky.test(text) ? sticky.lastIndex : -1;
}

function wordEnd(text: string, start: number): number {
  WORD_END.lastIndex = start;
  for (;;) {
    const end = WORD_END.exec(text)?.index ?? text.length;
    // R6RS allows `\x41;` in a bare symbol.
    if (text[end] !== ";") return end;
    if (!HEX_ESCAPE.test(text.slice(Math.max(start, end - 10), end + 1))) return end;
  }
}

function quotedEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === text[start]) return at + 1;
  }
  return -1;
}

function blockCommentEnd(text: string, start: number): number {
  const mark = /#\||\|#/g;
  mark.lastIndex = start;
  let depth = 0;
  for (let found = mark.exec(text); found; found = mark.exec(text)) {
    depth += found[0] === "#|" ? 1 : -1;
    if (depth === 0) return mark.lastIndex;
  }
  return -1;
}
