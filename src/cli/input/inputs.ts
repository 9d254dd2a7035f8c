// From the PATH arguments, or the lack of any, to files.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { discoverDocuments } from "../../read/discover.js";
import { withoutRepeats, withoutSupportFolders } from "../../read/path-list.js";
import { enclosingRepository } from "../../read/repository.js";
import { describeFailure, reportFailure } from "../output/status.js";

const HOW_TO_GET = `
Run \`srfidoc fetch\` to download them from https://srfi.schemers.org/srfi.tgz. If you have them
already, set SRFI_HOME to the folder that holds the srfi-N folders.`;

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
  const wanted = withoutSupportFolders(paths);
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

/** Where the user keeps the SRFIs, or will: `$SRFI_HOME`, else `~/srfi`. */
export function collectionFolder(): string {
  // Editors and CI files set variables without a shell to expand the tilde.
  const chosen = process.env.SRFI_HOME?.replace(/^~(?=[\\/]|$)/, homedir);
  return resolve(chosen || join(homedir(), "srfi"));
}

/** The user's own SRFIs. With none, says how to get them. */
export function findCollection(): { folder: string; documents: string[] } {
  const chosen = process.env.SRFI_HOME;
  const folder = collectionFolder();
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
