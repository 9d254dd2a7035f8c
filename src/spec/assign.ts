import { groupBy } from "../model/group-by.js";
import { srfiOfLibrary } from "./library-name.js";

/**
 * Gives each document the libraries that have its number. A document that stands alone gets all
 * of them if none has, unless they are plainly those of several other SRFIs.
 */
export function assignToDocuments<
  Item extends { library: string | null },
  Document extends { srfi: number | null },
>(items: readonly Item[], documents: readonly Document[]): Map<Document, Item[]> {
  const byNumber = groupBy(items, ({ library }) => srfiOfLibrary(library));
  const assigned = new Map<Document, Item[]>();
  for (const document of documents) {
    const own = document.srfi === null ? undefined : byNumber.get(document.srfi);
    if (own) assigned.set(document, own);
    else if (documents.length === 1 && byNumber.size === 1) assigned.set(document, [...items]);
  }
  return assigned;
}
