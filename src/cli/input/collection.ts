// The user's SRFIs, by way of the stored index.
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Listing } from "../../lookup/listing.js";
import { catalogPathFor } from "../../read/catalog-path.js";
import { checksum } from "../../store/checksum.js";
import { stampOf } from "../../store/stamp.js";
import { type Part, select, type Selection, type Snapshot } from "../../store/store.js";
import { findCollection } from "./inputs.js";
import { describeFailure, warn } from "../output/status.js";

/** More documents than this take long enough to index that the wait needs a reason. */
const MOST_UNANNOUNCED = 20;

/**
 * Every build and every installation writes the program's files anew, whatever its version. The
 * stamp is taken at the start, since a language server may outlive its own files.
 */
const PROGRAM = `${import.meta.url} ${stampOf(fileURLToPath(import.meta.url))}`;

export interface Collection extends Snapshot {
  folder: string;
}

/** Finds the collection and notes its state. Throws where there is none. */
export function surveyCollection(): Collection {
  const { folder, documents } = findCollection();
  const catalogs = [...catalogsOf(folder, documents)].map((path) => `${path} ${stampOf(path)}`);
  return {
    folder,
    key: [PROGRAM, ...catalogs].join("\n"),
    stamps: new Map(documents.map((path) => [path, stampOf(path)])),
  };
}

/** Every `srfi-data.scm` that adds to one of the documents. */
function catalogsOf(folder: string, documents: readonly string[]): Set<string> {
  // One that is beside the repositories serves them all, which saves looking in each.
  const shared = catalogPathFor(join(folder, "srfi-0", "srfi-0.html"));
  const others = documents.filter((path) => !shared || dirname(dirname(path)) !== folder);
  return new Set([shared, ...others.map(catalogPathFor)].filter((path) => path !== undefined));
}

/** The documents that are `wanted`, and a listing of all. Indexes first what has changed. */
export function readCollection(
  collection: Collection,
  wanted: (listing: Listing) => boolean = () => true,
): Promise<Selection> {
  const name = `index-${checksum(Buffer.from(collection.folder)).toString(16)}`;
  const file = join(cacheFolder(), "srfidoc", name);
  return select({ file, index, save: (bytes) => save(file, bytes) }, collection, wanted);
}

/** By hand, since the usual package imports `node:process`, which is slow to load. */
function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

async function index(paths: string[]): Promise<Part[]> {
  if (process.stderr.isTTY && paths.length > MOST_UNANNOUNCED) {
    warn(`indexing ${paths.length} documents, so that later look-ups are quick`);
  }
  const [{ runJobs }, { job }] = await Promise.all([
    import("../threads/run-jobs.js"),
    import("../jobs/store.js"),
  ]);
  return (await runJobs(job, paths, null)).flat();
}

async function save(file: string, bytes: Uint8Array): Promise<void> {
  const { replaceFile } = await import("../output/output.js");
  try {
    replaceFile(file, bytes);
  } catch (error) {
    // The answer stands without the cache. Only a person waiting for it needs to know.
    if (process.stderr.isTTY) warn(`look-ups will stay slow: ${describeFailure(error)}`);
  }
}
