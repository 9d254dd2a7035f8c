// What was fetched, by which a later run tells our files from those that the user has edited.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
// Only in this form can the bundler leave out the rest of zod.
import * as z from "zod";
import { SrfidocError } from "../../model/error.js";
import { naming } from "../output/status.js";

export const RECORD_FILE = ".srfidoc-fetched.json";

export interface FetchRecord {
  source: string | null;
  etag: string | null;
  /** The SHA-256 of each file as it was written, by its path from the folder. */
  files: Map<string, string>;
}

const recordSchema = z.object({
  formatVersion: z.literal(1),
  source: z.string().nullable(),
  etag: z.string().nullable(),
  files: z.record(z.string().refine(isCollectionPath), z.string()),
});

/** A path inside a repository, and not inside its `.git`. */
export function isCollectionPath(path: string): boolean {
  const [top = "", ...rest] = path.split("/");
  const isPlain = (part: string): boolean => !/^(?:\.{0,2}|\.git)$|\\/i.test(part);
  return /^srfi-(?:\d+|common)$/.test(top) && rest.length > 0 && rest.every(isPlain);
}

export function readRecord(folder: string): FetchRecord {
  const path = join(folder, RECORD_FILE);
  if (!existsSync(path)) return { source: null, etag: null, files: new Map() };
  const text = naming(path, () => readFileSync(path, "utf8"));
  try {
    const { source, etag, files } = recordSchema.parse(JSON.parse(text));
    return { source, etag, files: new Map(Object.entries(files)) };
  } catch {
    throw new SrfidocError(
      `${path} is damaged, or from a later srfidoc. Delete it to go on; ` +
        "files that differ from the archive's then count as edited",
    );
  }
}

export function writeRecord(folder: string, { files, ...origin }: FetchRecord): void {
  const record = { formatVersion: 1, ...origin, files: Object.fromEntries(files) };
  writeFileSync(join(folder, RECORD_FILE), `${JSON.stringify(record, null, 1)}\n`);
}
