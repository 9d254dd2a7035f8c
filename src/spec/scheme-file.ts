// A Scheme file that `check` may be given, and which of the formats it has.
import type { Finding } from "../model/finding.js";
import type { Source } from "../read/source.js";
import { keepOpaque } from "../sexp/atoms.js";
import { assoc, type Datum, headOf, itemsOf } from "../sexp/datum.js";
import { tryReadData } from "../sexp/read.js";
import { tokenize } from "../sexp/tokenize.js";
import { findingAt, placeOf } from "./place.js";

export type FileKind = "spec" | "types-index" | "filters-index" | "filterset" | "library" | "other";

export interface SchemeFile {
  source: Source;
  kind: FileKind;
  data: Datum[];
  /** What the reader found wrong. If the text is unbalanced, there are no data. */
  faults: Finding[];
}

/** The file at a path; undefined if it cannot be read. */
export type LoadSource = (path: string) => Source | undefined;

const LIBRARY_HEADS = new Set(["define-library", "library"]);
const ENTRY_KEY = /^(name|group|signature|desc|tags|subsigs)\.?$/;

export function readSchemeFile(source: Source): SchemeFile {
  const opening = kindByOpening(source.text);
  // Programs are full of each implementation's own syntax, which has no bearing on their exports.
  const options = opening === "spec" ? {} : { onUnknownHash: keepOpaque };
  const { data, faults } = tryReadData(source.text, options);
  return {
    source,
    kind: kindByContent(data) ?? opening,
    data: data.map(tidy),
    faults: faults.map((fault) => findingAt("spec-syntax", placeOf(source, fault), fault.message)),
  };
}

/** Tells a spec file from a program by its first words, so that it may be half typed. */
export function looksLikeSpec(text: string): boolean {
  return kindByOpening(text) === "spec";
}

function kindByOpening(text: string): FileKind {
  let depth = 0;
  for (const token of tokenize(text)) {
    if (token.type === "open") depth++;
    else if (token.type !== "comment" && !token.text.startsWith("#!")) {
      if (depth === 1 && LIBRARY_HEADS.has(token.text)) return "library";
      return depth > 1 && ENTRY_KEY.test(token.text) ? "spec" : "other";
    }
  }
  return "other";
}

function kindByContent(data: Datum[]): FileKind | undefined {
  if (data.some(holdsLibrary)) return "library";
  const rows = itemsOf(data[0]);
  if (!rows || headOf(data[0]) !== undefined) return undefined;
  const hasKey = (row: Datum, key: string): boolean => !!assoc(key, itemsOf(row) ?? []);
  const some = (...keys: string[]): boolean => rows.some((row) => keys.some((k) => hasKey(row, k)));
  if (rows.length === 0 || some("signature", "group")) return "spec";
  if (some("code")) return "filters-index";
  if (some("name")) return "spec";
  if (rows.some((row) => ENTRY_KEY.test(headOf(row) ?? ""))) return "spec";
  const tails = rows.map((row) => (row.type === "list" ? row.tail?.type : undefined));
  if (tails.includes("string") || rows.some(namesFile)) return "types-index";
  return tails.some((type) => type !== undefined) ? "filterset" : undefined;
}

function namesFile(row: Datum): boolean {
  return assoc("file", itemsOf(row)?.slice(1) ?? []) !== undefined;
}

function holdsLibrary(datum: Datum): boolean {
  if (headOf(datum) !== "cond-expand") return LIBRARY_HEADS.has(headOf(datum) ?? "");
  return (itemsOf(datum) ?? []).some((clause) => itemsOf(clause)?.slice(1).some(holdsLibrary));
}

/** Undoes what a word processor or a browser does to an identifier. */
export function tidyName(name: string): string {
  return tidyText(name)
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replaceAll("…", "...");
}

function tidyText(text: string): string {
  return text.normalize("NFC").replace(/[\u00a0\u202f]/g, " ");
}

function tidy(datum: Datum): Datum {
  if (datum.type === "symbol") datum.name = tidyName(datum.name);
  else if (datum.type === "string") datum.value = tidyText(datum.value);
  else if ("items" in datum) datum.items.forEach(tidy);
  if (datum.type === "list" && datum.tail) tidy(datum.tail);
  return datum;
}
