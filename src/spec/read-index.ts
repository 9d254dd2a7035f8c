// The files that tie a tree together.
//
//   types/index.scm    ((library . "file") | (library (file . "file") (exclude name ...)) ...)
//   filters/index.scm  (((code . "…") (name . "…") (file . "file")) ...)
//   a filterset        ((library . #t) | (library . new-name) ...)
import { type Datum, itemsOf, restOf, type StringDatum, type SymbolDatum } from "../sexp/datum.js";
import { listField, readFields, requireFields, stringField, symbolsIn } from "./fields.js";
import { libraryName } from "./library-name.js";
import { quote, type Report } from "./place.js";
import type { SchemeFile } from "./scheme-file.js";

export interface LibraryRow {
  library: string;
  libraryAt: Datum;
  value: Datum;
}

export interface TypesRow extends LibraryRow {
  file: StringDatum;
  exclude: SymbolDatum[];
}

const FILTER_KEYS = ["code", "name", "file"];

export function readTypesIndex(index: SchemeFile, report: Report): TypesRow[] {
  const isFirst = repeatChecker(report);
  return readLibraryRows(index, report).flatMap((row) => {
    const target = readTarget(row.value, report);
    const what = `\`${row.library}\` with this file`;
    return target && isFirst(`${row.library} ${target.file.value}`, row.libraryAt, what)
      ? { ...row, ...target }
      : [];
  });
}

function readTarget(value: Datum, report: Report): Pick<TypesRow, "file" | "exclude"> | undefined {
  if (value.type === "string") return { file: value, exclude: [] };
  const items = itemsOf(value);
  if (!items?.length || items[0]?.type !== "list") {
    report("spec-shape", value, 'expected `(library . "file")` or `(library (file . "file") …)`');
    return undefined;
  }
  const fields = readFields(items, ["file", "exclude"], report);
  requireFields(fields, ["file"], value, report);
  const file = stringField(fields.get("file"), report);
  const names = listField(fields.get("exclude"), report);
  symbolsIn(names, "a name to exclude", report);
  return file && { file, exclude: names.filter((name) => name.type === "symbol") };
}

/** The files that it names. */
export function readFiltersIndex(index: SchemeFile, report: Report): StringDatum[] {
  const isFirst = repeatChecker(report);
  return rowsOf(index, report).flatMap((row) => {
    const items = itemsOf(row);
    if (!items) {
      report("spec-shape", row, `expected a list of code, name and file, found ${quote(row)}`);
      return [];
    }
    const fields = readFields(items, FILTER_KEYS, report);
    requireFields(fields, FILTER_KEYS, row, report);
    const [code, , file] = FILTER_KEYS.map((key) => stringField(fields.get(key), report));
    if (code) isFirst(code.value, code, `the code ${quote(code)}`);
    return file ?? [];
  });
}

export function readFilterset(filterset: SchemeFile, report: Report): LibraryRow[] {
  const isFirst = repeatChecker(report);
  return readLibraryRows(filterset, report).filter(({ library, libraryAt, value }) => {
    const renamed = value.type === "boolean" && value.value ? library : libraryName(value);
    if (renamed !== undefined) return isFirst(`${library} ${renamed}`, libraryAt, `\`${library}\``);
    report("spec-shape", value, `expected \`#t\` or a library name, found ${quote(value)}`);
    return true;
  });
}

function readLibraryRows(file: SchemeFile, report: Report): LibraryRow[] {
  return rowsOf(file, report).flatMap((row) => {
    const libraryAt = row.type === "list" ? row.items[0] : undefined;
    const library = libraryName(libraryAt);
    if (row.type === "list" && libraryAt && library)
      return { library, libraryAt, value: restOf(row) };
    report(
      "spec-shape",
      row,
      `expected a pair that begins with a library name, found ${quote(row)}`,
    );
    return [];
  });
}

function rowsOf({ data, faults }: SchemeFile, report: Report): Datum[] {
  const rows = itemsOf(data[0]);
  if (!rows && faults.length === 0)
    report("spec-shape", data[0] ?? { start: 0, end: 0 }, "expected a list");
  if (data[1]) report("spec-shape", data[1], "this stands after the end of the list");
  return rows ?? [];
}

function repeatChecker(report: Report): (key: string, at: Datum, what: string) => boolean {
  const seen = new Set<string>();
  return (key, at, what) => {
    const isFirst = !seen.has(key);
    if (!isFirst) report("spec-duplicate", at, `${what} is already listed`);
    seen.add(key);
    return isFirst;
  };
}
