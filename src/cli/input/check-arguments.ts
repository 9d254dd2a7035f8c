// Sorts the arguments of `check` into spec files and the libraries of an implementation.
import { statSync } from "node:fs";
import { SrfidocError } from "../../model/error.js";
import {
  type Discovery,
  discoverLibraries,
  holdsSrfiLibrary,
  readFolder,
} from "../../ports/discover.js";
import { findModules } from "../../ports/find-modules.js";
import { readNameList } from "../../ports/name-list.js";
import { loadIfReadable } from "../../read/load-if-readable.js";
import type { Source } from "../../read/source.js";
import { headOf } from "../../sexp/datum.js";
import type { SchemeFile } from "../../spec/scheme-file.js";
import { reportFailure } from "../output/status.js";
import { ASK_INSTEAD, NO_LIBRARY } from "./ports.js";
import { readSchemeFiles, specFilesIn } from "./spec-files.js";

const PROGRAM_HEAD = /^(?:define|include)|^(?:begin|cond-expand|import|load|provide|require|use)$/;

export interface CheckArguments extends Discovery {
  specs: SchemeFile[];
  /** The files of libraries that were named one by one. */
  files: Source[];
  /** Those that hold libraries. */
  folders: string[];
}

/** A path that cannot be used is reported and left out. */
export function readCheckArguments(
  paths: readonly string[],
  hasDocuments: boolean,
): CheckArguments {
  const specs: SchemeFile[] = [];
  const files: Source[] = [];
  const folders: string[] = [];
  const found: Source[] = [];
  const addFolder = (path: string): void => {
    const own = specFilesIn(path);
    specs.push(...own);
    if (own.length > 0 && !hasDocuments) return;
    const code = readFolder(path, loadIfReadable);
    if (!holdsSrfiLibrary(code)) {
      if (own.length === 0)
        throw new SrfidocError(`no spec file in this folder, and ${NO_LIBRARY}`);
    } else if (hasDocuments) {
      folders.push(path);
      for (const source of code) found.push(source);
    } else throw new SrfidocError("this folder holds libraries; name their SRFIs with --against");
  };
  const addFile = (file: SchemeFile): void => {
    if (!isLibrary(file)) specs.push(file);
    else if (hasDocuments) files.push(file.source);
    else throw new SrfidocError("this is a library definition; name its SRFI with --against");
  };
  for (const path of new Set(paths)) {
    try {
      if (path !== "-" && statSync(path).isDirectory()) addFolder(path);
      else readSchemeFiles(path).forEach(addFile);
    } catch (error) {
      reportFailure(error, path);
    }
  }
  return { specs, files, folders, ...discoverLibraries(files, found, loadIfReadable) };
}

/** False for a spec file, however broken. Throws for what is neither. */
function isLibrary({ kind, source, data }: SchemeFile): boolean {
  if (kind !== "other") return kind === "library";
  const { modules, faults } = findModules(source);
  if (modules.length + faults.length > 0) return true;
  if (!/\.(?:x?html?|md|markdown)$/i.test(source.path) && readNameList(source)) return true;
  if (source.format !== "scheme")
    throw new SrfidocError(
      "not a spec file; a document goes after --against, or to `srfidoc lint`",
    );
  if (data.some((form) => PROGRAM_HEAD.test(headOf(form) ?? "")))
    throw new SrfidocError(
      `this is a program with no module form that can be read; ${ASK_INSTEAD}`,
    );
  return false;
}
