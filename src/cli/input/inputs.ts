// From the PATH arguments, or the lack of any, to files.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { discoverDocuments, isSupportFolder } from "../../read/discover.js";
import { fileIdentity } from "../../read/identity.js";
import { enclosingRepository } from "../../read/repository.js";
import { describeFailure, reportFailure } from "../output/status.js";

const HOW_TO_GET = `
To get the SRFIs, unpack https://srfi.schemers.org/srfi.tgz, or clone the repositories that you
need from https://github.com/scheme-requests-for-implementation. Keep the srfi-N folders side by
side in ~/srfi, or set SRFI_HOME to the folder that holds them.`;

/**
 * The files that the PATH arguments stand for, each once. A PATH that fails is reported and left
 * out. Where all fail, the last failure is thrown, so that no empty output replaces a good one.
 */
export function resolveInputs(paths: readonly string[]): string[] {
  if (paths.length === 0) {
    const repository = enclosingRepository(".");
    return repository === undefined ? findCollection().documents : discoverDocuments(repository);
  }
  const files: string[] = [];
  // The shell's `~/srfi/*` takes in the editor's folders too.
  const wanted = paths.every(isSupportFolder)
    ? paths
    : paths.filter((path) => !isSupportFolder(path));
  for (const [index, path] of wanted.entries()) {
    try {
      for (const file of discoverDocuments(path)) files.push(file);
    } catch (error) {
      if (files.length > 0 || index < wanted.length - 1) reportFailure(error, path);
      else throw new SrfidocError(describeFailure(error, path));
    }
  }
  return withoutRepeats(files);
}

function withoutRepeats(files: string[]): string[] {
  const seen = new Set<string>();
  return files.filter((file) => {
    const key = fileIdentity(file) ?? resolve(file);
    return !seen.has(key) && seen.add(key);
  });
}

/** The user's own SRFIs: in `$SRFI_HOME`, else in `~/srfi`. With none, says how to get them. */
export function findCollection(): { folder: string; documents: string[] } {
  const chosen = process.env.SRFI_HOME;
  // Editors and CI files set variables without a shell to expand the tilde.
  const folder = resolve(chosen?.replace(/^~(?=[\\/]|$)/, homedir) || join(homedir(), "srfi"));
  if (!chosen && !existsSync(folder)) {
    throw new SrfidocError(
      `no SRFIs found: SRFI_HOME is not set, and there is no ~/srfi${HOW_TO_GET}`,
    );
  }
  try {
    return { folder, documents: discoverDocuments(folder) };
  } catch (error) {
    const place = chosen ? `SRFI_HOME (${folder})` : folder;
    throw new SrfidocError(describeFailure(error, place) + HOW_TO_GET);
  }
}
