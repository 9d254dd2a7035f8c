// The user's SRFIs, by way of the stored index.
import { dirname, join } from "node:path";
import type { Listing } from "../../lookup/listing.js";
import { catalogPathFor } from "../../read/catalog-path.js";
import { checksum } from "../../store/checksum.js";
import { stampOf } from "../../store/stamp.js";
import { type Part, select, type Selection, type Snapshot } from "../../store/store.js";
import { cacheFolder, PROGRAM } from "../cache/folder.js";
import { findCollection } from "./inputs.js";
import { describeFailure, warn } from "../output/status.js";

/** More documents than this take long enough to index that the wait needs a reason. */
const MOST_UNANNOUNCED = 20;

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
  const file = join(cacheFolder(), name);
  return select({ file, index, save: (bytes) => save(file, bytes) }, collection, wanted);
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
