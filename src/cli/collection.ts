// The user's SRFIs, by way of the stored index.
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import envPaths from "env-paths";
import { catalogPathFor } from "../read/catalog-path.js";
import { checksum } from "../store/checksum.js";
import { stampOf } from "../store/stamp.js";
import type { Listing } from "../store/store-file.js";
import { type Indexed, select, type Selection, type Snapshot } from "../store/store.js";
import { findCollection } from "./inputs.js";
import { describeFailure, warn } from "./status.js";
import { packageVersion } from "./version.js";

export interface Collection extends Snapshot {
  folder: string;
}

/** Finds the collection and notes its state. Throws where there is none. */
export function surveyCollection(): Collection {
  const { folder, documents } = findCollection();
  const catalogs = new Set(documents.flatMap((path) => catalogPathFor(path) ?? []));
  // Every build and every installation writes the program's files anew, whatever its version.
  const program = fileURLToPath(import.meta.url);
  const shared = [program, ...catalogs].map((path) => `${path} ${stampOf(path)}`);
  return {
    folder,
    key: [packageVersion(), ...shared].join("\n"),
    stamps: new Map(documents.map((path) => [path, stampOf(path)])),
  };
}

/** The documents that are `wanted`, and a listing of all. Indexes first what has changed. */
export function readCollection(
  collection: Collection,
  wanted: (listing: Listing) => boolean = () => true,
): Promise<Selection> {
  const name = `index-${checksum(Buffer.from(collection.folder)).toString(16)}`;
  const file = join(cacheFolder(), name);
  return select({ file, index, save: (bytes) => save(file, bytes) }, collection, wanted);
}

function cacheFolder(): string {
  const chosen = process.env.XDG_CACHE_HOME;
  if (chosen && isAbsolute(chosen)) return join(chosen, "srfidoc");
  return envPaths("srfidoc", { suffix: "" }).cache;
}

async function index(paths: string[]): Promise<Indexed[]> {
  const [{ runJobs }, { job }] = await Promise.all([
    import("./run-jobs.js"),
    import("./jobs/store.js"),
  ]);
  return runJobs(job, paths, null);
}

async function save(file: string, bytes: Uint8Array): Promise<void> {
  const { replaceFile } = await import("./output.js");
  try {
    replaceFile(file, bytes);
  } catch (error) {
    // The answer stands without the cache. Only a person waiting for it needs to know.
    if (process.stderr.isTTY) warn(`look-ups will stay slow: ${describeFailure(error)}`);
  }
}
