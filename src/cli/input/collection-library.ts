// One library of the user's SRFIs, and what to say when something is not among them.
import { entriesIn, entriesOf, type Entry, type ReadableDocument } from "../../lookup/entry.js";
import { librariesOf } from "../../model/binding.js";
import type { AliasedLibrary } from "../../model/library-aliases.js";
import { ExitCode, raiseExitCode, warn } from "../output/status.js";
import { type Collection, readCollection } from "./collection.js";

export interface Library {
  /** As it was typed. */
  name: string;
  libraries: AliasedLibrary[];
}

interface LibraryPart extends Pick<AliasedLibrary, "spell"> {
  readable: ReadableDocument;
  entries: Entry[];
}

/** What each SRFI gives to a library. Says why, if none gives anything. */
export async function readLibrary(
  collection: Collection,
  { name, libraries }: Library,
): Promise<LibraryPart[]> {
  const { documents } = await readCollection(collection, (listing) =>
    libraries.some(({ srfi }) => srfi === listing.srfi),
  );
  const parts = libraries.flatMap((library) =>
    documents
      .filter(({ document }) => document.srfi === library.srfi)
      .flatMap((readable) => {
        const entries = entriesIn(entriesOf([readable]), library);
        return entries ? { readable, entries, spell: library.spell } : [];
      }),
  );
  if (documents.length === 0) reportAbsent(collection, libraries[0]?.srfi ?? 0);
  else if (parts.length === 0) {
    const known = new Set(
      documents.flatMap(({ document }) => document.definitions.flatMap(librariesOf)),
    );
    reportMiss(`no library ${name}${known.size > 0 ? `; expected ${[...known].join(", ")}` : ""}`);
  }
  return parts;
}

export function reportAbsent({ folder }: Collection, srfi: number): void {
  reportMiss(`there is no SRFI ${srfi} in ${folder}`);
}

export function reportMiss(message: string): void {
  warn(message);
  raiseExitCode(ExitCode.findings);
}
