// The index in the syntax that every Scheme and Emacs Lisp read alike: lists, pairs, plain symbols,
// integers, and strings whose only escapes are \\, \" and \n. That leaves out #t, #f and \x1b;.
import type { Document } from "../../model/document.js";
import { FORMAT_VERSION } from "../../model/format-version.js";
import { printable } from "../../model/printable.js";

/** The items of these lists each start a line, so that line-based tools can read the file. */
const ITEM_INDENTS = new Map([
  ["documents", "\n  "],
  ["definitions", "\n    "],
]);

export function writeSexp(documents: readonly Document[]): string {
  const index = { formatVersion: FORMAT_VERSION, documents };
  return `;; -*- coding: utf-8 -*-\n${datum(index)}\n`;
}

function datum(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `(${value.map(datum).join(" ")})`;
  if (typeof value !== "object" || value === null) return String(value);
  // A field that is null or false is left out, so `assq` answers false for it in both languages.
  const fields = Object.entries(value).filter(([, field]) => (field ?? false) !== false);
  return `(${fields.map(([key, field]) => association(key, field)).join(" ")})`;
}

function association(key: string, value: unknown): string {
  const symbol = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (!Array.isArray(value)) return `(${symbol} . ${datum(value)})`;
  const gap = ITEM_INDENTS.get(key) ?? " ";
  return `(${symbol}${value.map((item) => gap + datum(item)).join("")})`;
}

function quote(text: string): string {
  return `"${printable(text).replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
