// One document's result from an earlier run. Each is a file, only ever replaced whole:
//
//   srfidoc-result VERSION CHECKSUM \n    of the rest
//   [key, result]                         as V8 serializes it
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writevSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { checksum } from "./checksum.js";

const VERSION = 1;

export interface Slot {
  file: string;
  /** Stands for all that the result depends on. */
  key: string;
}

const firstLine = (body: Uint8Array): string => `srfidoc-result ${VERSION} ${checksum(body)}\n`;

/** Undefined where it is missing, damaged or made under another key. */
export function readResult({ file, key }: Slot): unknown {
  try {
    const bytes = readFileSync(file);
    const start = bytes.indexOf("\n") + 1;
    const body = bytes.subarray(start);
    if (bytes.toString("latin1", 0, start) !== firstLine(body)) return undefined;
    const [storedKey, result] = deserialize(body) as [string, unknown];
    return storedKey === key ? result : undefined;
  } catch {
    return undefined;
  }
}

/** Does nothing where it can't: a run's output stands without the cache. */
export function writeResult({ file, key }: Slot, result: unknown): void {
  const temporary = `${file}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    const body = serialize([key, result]);
    // The documents may be private drafts.
    if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    const descriptor = openSync(temporary, "w");
    try {
      // A short write leaves a file that fails its checksum.
      writevSync(descriptor, [Buffer.from(firstLine(body)), body]);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, file);
  } catch {
    remove(temporary);
  }
}

/** Removes the oldest results until the rest are within `limit`. */
export function trimResults(folder: string, limit: { bytes: number; files: number }): void {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return;
  }
  const files = names.flatMap((name) => {
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? { path, size: stats.size, written: stats.mtimeMs } : [];
  });
  let bytes = 0;
  for (const [index, { path, size }] of files.sort((a, b) => b.written - a.written).entries()) {
    if ((bytes += size) > limit.bytes || index >= limit.files) remove(path);
  }
}

function remove(path: string): void {
  try {
    rmSync(path);
  } catch {
    // Another run may have done so, or the folder may be read-only.
  }
}
