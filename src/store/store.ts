// Answers from the stored index, after bringing it up to date with the documents.
import type { ReadableDocument } from "../lookup/entry.js";
import { type Listing, listingOf } from "../lookup/listing.js";
import { encodeStoreFile, openStoreFile, type StoredDocument } from "./store-file.js";

/** A freshly indexed document. Its body is encoded where it was made, in a worker thread. */
export interface Indexed {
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
  index(paths: string[]): Promise<Indexed[]>;
  /** Replaces `file` atomically, if it can. */
  save(bytes: Uint8Array): Promise<void>;
}

export interface Selection {
  /** Of every document. */
  listings: Listing[];
  /** Those that were wanted. */
  documents: ReadableDocument[];
}

type Wanted = (listing: Listing) => boolean;

export function toIndexed(readable: ReadableDocument): Indexed {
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
  const file = openStoreFile(store.file, snapshot.key);
  let kept: Indexed[];
  try {
    const { stamps } = snapshot;
    const current = file.documents.filter(
      ({ listing, stamp }) => stamps.get(listing.path) === stamp,
    );
    if (current.length === stamps.size && current.length === file.documents.length) {
      const chosen = current.filter(({ listing }) => wanted(listing));
      const intact = readIntact(chosen);
      if (intact.length === chosen.length) return selection(current, intact);
    }
    kept = readIntact(current);
  } finally {
    file.close();
  }
  const all = await refresh(store, snapshot, kept, file.documents.length);
  const chosen = all.filter(({ listing }) => wanted(listing));
  return selection(all, chosen);
}

function readIntact(documents: readonly StoredDocument[]): Indexed[] {
  return documents.flatMap(({ listing, readBody }) => {
    const body = readBody();
    return body ? [{ listing, body }] : [];
  });
}

/** Indexes what `kept` lacks, and stores the result unless it is what was stored before. */
async function refresh(
  store: Store,
  { stamps, key }: Snapshot,
  kept: readonly Indexed[],
  storedCount: number,
): Promise<Indexed[]> {
  const byPath = new Map(kept.map((each) => [each.listing.path, each]));
  const stale = [...stamps.keys()].filter((path) => !byPath.has(path));
  const made = stale.length > 0 ? await store.index(stale) : [];
  for (const each of made) byPath.set(each.listing.path, each);

  const all = [...stamps].flatMap(([path, stamp]) => {
    const indexed = byPath.get(path);
    return indexed ? [{ ...indexed, stamp }] : [];
  });
  if (made.length > 0 || kept.length < storedCount) await store.save(encodeStoreFile(key, all));
  return all;
}

function selection(all: readonly { listing: Listing }[], chosen: readonly Indexed[]): Selection {
  const decode = ({ buffer, byteOffset, length }: Uint8Array): string =>
    Buffer.from(buffer, byteOffset, length).toString();
  return {
    listings: all.map(({ listing }) => listing),
    documents: chosen.map(({ body }) => JSON.parse(decode(body)) as ReadableDocument),
  };
}
