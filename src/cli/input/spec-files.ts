// From a FILE argument to spec files, for `check` and `--spec`.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { loadIfReadable } from "../../read/load-if-readable.js";
import { readSource, type Source } from "../../read/source.js";
import { looksLikeSpec, readSchemeFile, type SchemeFile } from "../../spec/scheme-file.js";
import { warn } from "../output/status.js";

const INDEXES = ["index.scm", "types/index.scm", "filters/index.scm"];

/** A file is taken as it is. A folder stands for its indexes, or else for the spec files in it. */
export function readSchemeFiles(path: string): SchemeFile[] {
  if (path === "-" || !statSync(path).isDirectory())
    return [readSchemeFile(withNotes(readSource(path)))];
  const files = specFilesIn(path);
  if (files.length === 0) throw new SrfidocError("no spec file in this folder");
  return files;
}

export function specFilesIn(path: string): SchemeFile[] {
  const indexes = INDEXES.flatMap((name) => loadIfReadable(join(path, name)) ?? [])
    .map(readSchemeFile)
    .filter(({ kind, faults }) => kind.endsWith("-index") || faults.length > 0);
  if (indexes.length > 0) return indexes;
  return looseSpecsIn(path).map(withNotes).map(readSchemeFile);
}

/** Whether or not an index lists them. */
export function looseSpecsIn(folder: string): Source[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(".scm"))
    .sort()
    .flatMap((name) => loadIfReadable(join(folder, name)) ?? [])
    .filter(({ text }) => looksLikeSpec(text));
}

function withNotes(source: Source): Source {
  for (const note of source.notes) warn(`${source.path}: ${note}`);
  return source;
}
