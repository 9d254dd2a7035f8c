// Which file of the user's cache holds a job's result for a document, and under what key.
import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { catalogPathFor } from "../../read/catalog-path.js";
import { checksum } from "../../store/checksum.js";
import { readResult, type Slot, trimResults } from "../../store/results.js";
import { stampOf } from "../../store/stamp.js";
import { cacheFolder, PROGRAM } from "./folder.js";

/** Room for every SRFI in each of several formats. */
const LIMIT = { bytes: 200e6, files: 4000 };

const resultsFolder = (): string => join(cacheFolder(), "results");

/** The stamps are taken before anything is read. A pipe has no slot. */
export function slotsFor(
  jobName: string,
  options: unknown,
  paths: readonly string[],
): (Slot | undefined)[] {
  const request = `${jobName} ${JSON.stringify(options)}`;
  const folder = resultsFolder();
  return paths.map((path) => {
    if (!isPlainFile(path)) return undefined;
    // A result quotes the path as it was given.
    const identity = [request, path, resolve(path)].join("\n");
    const catalog = catalogPathFor(path);
    const stamps = [stampOf(path), catalog, catalog && stampOf(catalog)];
    return {
      file: join(folder, checksum(Buffer.from(identity)).toString(16)),
      key: [PROGRAM, process.version, identity, ...stamps].join("\n"),
    };
  });
}

function isPlainFile(path: string): boolean {
  try {
    return path !== "-" && !/^\/(?:dev|proc)\//.test(path) && statSync(path).isFile();
  } catch {
    return false;
  }
}

export function recall(slot: Slot | undefined): unknown {
  return slot && readResult(slot);
}

export function trimCache(): void {
  trimResults(resultsFolder(), LIMIT);
}
