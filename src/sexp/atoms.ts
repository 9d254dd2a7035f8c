// The values of the tokens that are data by themselves.
import type { Atom, Datum, Extent } from "./datum.js";
import { CHARACTER_NAMES, ESCAPES, isNumber } from "./lexical.js";
import type { Token } from "./tokenize.js";

export interface SyntaxFault extends Extent {
  message: string;
}

/** Gives the datum for `#` syntax that the standards lack, or undefined to refuse it. */
export type HashHook = (token: Token) => Datum | undefined;

export interface AtomContext {
  foldCase: boolean;
  onUnknownHash: HashHook | undefined;
  report(place: Extent, message: string): void;
}

/** A hook that accepts any unknown `#` syntax, such as `#:key` or `#!optional`, as written. */
export function keepOpaque({ text, start, end }: Token): Atom {
  return { type: "opaque", text, start, end };
}

export function readAtom(token: Token, context: AtomContext): Datum {
  const { text, start, end } = token;
  if (token.type === "string")
    return { type: "string", value: unquote(token, context), start, end };
  if (token.type === "barred") return { type: "symbol", name: unquote(token, context), start, end };
  if (token.type === "character") return readCharacter(token, context);
  if (isNumber(text)) return { type: "number", text, start, end };
  if (token.type === "hash") return readHash(token, context);
  const name = text.includes("\\x") ? unescape(text, start, context) : text;
  return { type: "symbol", name: context.foldCase ? name.toLowerCase() : name, start, end };
}

function readHash(token: Token, context: AtomContext): Datum {
  const { text, start, end } = token;
  if (/^#(t|true|f|false)$/i.test(text)) {
    return { type: "boolean", value: /^#t/i.test(text), start, end };
  }
  if (/^#\d+#$/.test(text)) return keepOpaque(token);
  const datum = context.onUnknownHash?.(token);
  if (!datum) context.report(token, `\`${text}\` is not R7RS or R6RS syntax`);
  return datum ?? keepOpaque(token);
}

function readCharacter(token: Token, context: AtomContext): Atom {
  const written = token.text.slice(2);
  const name = context.foldCase ? written.toLowerCase() : written;
  const value = /^\P{Cs}$/u.test(written)
    ? written
    : (CHARACTER_NAMES.get(name) ?? fromHex(/^x([\da-f]+)$/i.exec(name)?.[1]));
  if (value !== undefined) return { type: "character", value, start: token.start, end: token.end };
  context.report(token, `\`${token.text}\` is not a character`);
  return keepOpaque(token);
}

function fromHex(digits: string | undefined): string | undefined {
  const code = parseInt(digits ?? "", 16);
  const isScalarValue = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
  return isScalarValue ? String.fromCodePoint(code) : undefined;
}

function unquote(token: Token, context: AtomContext): string {
  return unescape(token.text.slice(1, -1), token.start + 1, context);
}

/** A hex escape, a line continuation, any other escape, or a line end that is not LF. */
const SPECIAL = /\\[xX]([\da-fA-F]+);|\\[ \t\u00a0]*(?:\r\n?|\n)[ \t\u00a0]*|\\(.)|\r\n?/gsu;

function unescape(body: string, offset: number, context: AtomContext): string {
  return body.replace(
    SPECIAL,
    (match, hex: string | undefined, letter: string | undefined, index: number) => {
      if (hex === undefined && letter === undefined) return match.startsWith("\\") ? "" : "\n";
      const value = letter === undefined ? fromHex(hex) : ESCAPES.get(letter);
      if (value !== undefined) return value;
      const place = { start: offset + index, end: offset + index + match.length };
      context.report(place, `\`${match}\` is not an escape; write a backslash as \`\\\\\``);
      return match;
    },
  );
}
