// Answers from the stored index, after bringing it up to date with the documents.
import { joinParts, type ReadableDocument } from "../lookup/entry.js";
import { type Listing, listingOf } from "../lookup/listing.js";
import { groupBy } from "../model/group-by.js";
import { encodeStoreFile, openStoreFile, type StoredPart } from "./store-file.js";

/** Some of the definitions of a document. The body is encoded where it was made, in a worker thread. */
export interface Part {
  listing: Listing;
  body: Uint8Array;
}

/** The state of a collection of SRFIs, taken before any of it is read. */
export interface Snapshot {
  /** The stamp of each document, by path. */
  stamps: Map<string, string>;
  /** Stands for all else that the index depends on. When it changes, nothing stored is kept. */
  key: string;
}

export interface Store {
  file: string;
  /** Indexes documents, leaving out any that can't be read. */
  index(paths: string[]): Promise<Part[]>;
  /** Replaces `file` atomically, if it can. */
  save(bytes: Uint8Array): Promise<void>;
}

export interface Selection {
  /** Of every part. */
  listings: Listing[];
  /** Each holds those of its parts that were wanted. */
  documents: ReadableDocument[];
}

type Wanted = (listing: Listing) => boolean;

export function toPart(readable: ReadableDocument): Part {
  return {
    listing: listingOf(readable.document),
    body: new TextEncoder().encode(JSON.stringify(readable)),
  };
}

export function isUnchanged(earlier: Snapshot, later: Snapshot): boolean {
  return (
    earlier.key === later.key &&
    earlier.stamps.size === later.stamps.size &&
    [...later.stamps].every(([path, stamp]) => earlier.stamps.get(path) === stamp)
  );
}

export async function select(store: Store, snapshot: Snapshot, wanted: Wanted): Promise<Selection> {
  const { stamps, key } = snapshot;
  const file = openStoreFile(store.file, key);
  let kept: Part[];
  try {
    const current = file.parts.filter(({ listing, stamp }) => stamps.get(listing.path) === stamp);
    if (current.length === file.parts.length && pathsOf(current).size === stamps.size) {
      const chosen = current.filter(({ listing }) => wanted(listing));
      const intact = readIntact(chosen);
      if (intact.length === chosen.length) return selection(current, intact);
    }
    kept = readIntact(current);
  } finally {
    file.close();
  }
  const all = await refresh(store, snapshot, kept, file.parts.length);
  const chosen = all.filter(({ listing }) => wanted(listing));
  return selection(all, chosen);
}

function pathsOf(parts: readonly { listing: Listing }[]): Set<string> {
  return new Set(parts.map(({ listing }) => listing.path));
}

/** Reads the parts, but none of a document that has a damaged one. */
function readIntact(stored: readonly StoredPart[]): Part[] {
  const parts = stored.map(({ listing, readBody }) => ({ listing, body: readBody() }));
  const damaged = pathsOf(parts.filter(({ body }) => !body));
  return parts.filter((part): part is Part => !damaged.has(part.listing.path));
}

/** Indexes what `kept` lacks, and stores the result unless it is what was stored before. */
async function refresh(
  store: Store,
  { stamps, key }: Snapshot,
  kept: readonly Part[],
  storedCount: number,
): Promise<Part[]> {
  const known = pathsOf(kept);
  const stale = [...stamps.keys()].filter((path) => !known.has(path));
  const made = stale.length > 0 ? await store.index(stale) : [];

  const byPath = groupBy([...kept, ...made], ({ listing }) => listing.path);
  const all = [...stamps].flatMap(([path, stamp]) =>
    (byPath.get(path) ?? []).map((part) => ({ ...part, stamp })),
  );
  if (made.length > 0 || kept.length < storedCount) await store.save(encodeStoreFile(key, all));
  return all;
}

function selection(all: readonly { listing: Listing }[], chosen: readonly Part[]): Selection {
  const decode = ({ buffer, byteOffset, length }: Uint8Array): string =>
    Buffer.from(buffer, byteOffset, length).toString();
  return {
    listings: all.map(({ listing }) => listing),
    documents: joinParts(chosen.map(({ body }) => JSON.parse(decode(body)) as ReadableDocument)),
  };
}
