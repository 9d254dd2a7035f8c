import type { Document } from "../model/document.js";
import { SrfidocError } from "../model/error.js";
import { discoverDocuments } from "../read/discover.js";
import { withoutRepeats, withoutSupportFolders } from "../read/path-list.js";
import { readSource } from "../read/source.js";
import { indexSource } from "./index-source.js";

export interface ReadDocumentsOptions {
  /** Trust class attributes alone, and guess nothing from the layout. */
  markedOnly?: boolean;
  /** Is told of each path that can't be read, and the rest go on. Without it, the first throws. */
  onError?: (error: Error, path: string) => void;
}

/** The documents that `srfidoc index` gives for these files, repositories and folders, in order. */
export async function* readDocuments(
  paths: string | readonly string[],
  { markedOnly, onError }: ReadDocumentsOptions = {},
): AsyncGenerator<Document, void> {
  const fail = (cause: unknown, path: string): void => {
    const message = cause instanceof Error ? cause.message : String(cause);
    const error = new SrfidocError(`${path}: ${message}`, { cause });
    if (!onError) throw error;
    onError(error, path);
  };
  const files = withoutSupportFolders([paths].flat()).flatMap((path) => {
    try {
      return discoverDocuments(path);
    } catch (error) {
      fail(error, path);
      return [];
    }
  });
  for (const file of withoutRepeats(files)) {
    let document: Document;
    try {
      document = await indexSource(readSource(file), { markedOnly });
    } catch (error) {
      fail(error, file);
      continue;
    }
    yield document;
  }
}
