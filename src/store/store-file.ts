// The stored index is one file, only ever replaced whole, so a reader sees one writer's work:
//
//   srfidoc-store VERSION LENGTH CHECKSUM \n    of the table of contents
//   table of contents                           JSON: the key, and a row for each part of a document
//   bodies                                      JSON: one for each row, in order
//
// A look-up reads the table and the few bodies that it wants.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Listing } from "../lookup/listing.js";
import { checksum } from "./checksum.js";

const VERSION = 1;
const FIRST_LINE = new RegExp(`^srfidoc-store ${VERSION} (\\d+) (\\d+)\n`);
const FIRST_LINE_LIMIT = 64;

export interface StoredPart {
  listing: Listing;
  /** Of the file that it was made from. */
  stamp: string;
  /** Undefined where the body is damaged. */
  readBody(): Uint8Array | undefined;
}

interface Contents {
  key: string;
  rows: { listing: Listing; stamp: string; length: number; checksum: number }[];
}

export interface StoreFile {
  parts: StoredPart[];
  close(): void;
}

/** Opens a stored index. One that is missing, damaged or made under another `key` is empty. */
export function openStoreFile(path: string, key: string): StoreFile {
  let descriptor: number | undefined;
  const close = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
  };
  try {
    descriptor = openSync(path, "r");
    return { parts: readParts(descriptor, key), close };
  } catch {
    return { parts: [], close };
  }
}

function readParts(descriptor: number, key: string): StoredPart[] {
  const start = Buffer.alloc(FIRST_LINE_LIMIT);
  readSync(descriptor, start, 0, start.length, 0);
  const [line, length, sum] = FIRST_LINE.exec(start.toString("latin1")) ?? [];
  if (line === undefined) return [];
  const table = readChecked(descriptor, line.length, Number(length), Number(sum));
  const contents = table && (JSON.parse(table.toString()) as Contents);
  if (contents?.key !== key) return [];

  let end = line.length + Number(length);
  return contents.rows.map(({ listing, stamp, length, checksum }) => {
    const offset = end;
    end += length;
    return { listing, stamp, readBody: () => readChecked(descriptor, offset, length, checksum) };
  });
}

function readChecked(file: number, offset: number, size: number, sum: number): Buffer | undefined {
  try {
    if (offset + size > fstatSync(file).size) return undefined;
    const bytes = Buffer.allocUnsafe(size);
    const whole = readSync(file, bytes, 0, size, offset) === size;
    return whole && checksum(bytes) === sum ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** The bytes of a stored index. */
export function encodeStoreFile(
  key: string,
  parts: readonly { listing: Listing; stamp: string; body: Uint8Array }[],
): Uint8Array {
  const rows = parts.map(({ listing, stamp, body }) => {
    return { listing, stamp, length: body.length, checksum: checksum(body) };
  });
  const table = Buffer.from(JSON.stringify({ key, rows } satisfies Contents));
  const line = Buffer.from(`srfidoc-store ${VERSION} ${table.length} ${checksum(table)}\n`);
  return Buffer.concat([line, table, ...parts.map(({ body }) => body)]);
}
