// Reads a program, which is full of its implementation's own syntax.
import type { Source } from "../read/source.js";
import { keepOpaque } from "../sexp/atoms.js";
import { type Reading, tryReadData } from "../sexp/read.js";
import type { Lexicon } from "../sexp/tokenize.js";

// A token that is never closed runs to the end of the text, so that the end is looked for once.

/** `#<<END`, and all up to the line `END`. */
export const HERE_STRING: Lexicon[number] = ["hash", /#<[<#](.+)$[^]*?(?:^\1$|(?![^]))/my];

/** `#/a(b/` and `#[(-)]`, whose brackets need not balance. */
export const PATTERN_LITERALS: Lexicon = [
  ["hash", /#\/(?:[^\\/]|\\[^])*\//y],
  ["hash", /#\[(?:\[:\^?\w+:\]|[^\\\]]|\\[^])*(?:\]|$)/y],
];

/** `#> C code <#`. */
export const FOREIGN_CODE: Lexicon[number] = ["comment", /#>[^]*?(?:<#|$)/y];

/** A portable library may use any of these, in a `cond-expand` or since its Scheme has them. */
const BORROWED: Lexicon = [HERE_STRING, FOREIGN_CODE, ...PATTERN_LITERALS];

/** Its `faults` are those that leave it without data. No other has a bearing on exports. */
export function readCode({ text }: Source, lexicon: Lexicon): Reading {
  const read = (tokens: Lexicon): Reading =>
    tryReadData(text, { onUnknownHash: keepOpaque, lexicon: tokens });
  const own = read(lexicon);
  if (own.data.length === 0 && own.faults.length === 0) return own;
  const { data } = own.data.length > 0 ? own : read([...lexicon, ...BORROWED]);
  return data.length > 0 ? { data, faults: [] } : own;
}
