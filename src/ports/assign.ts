// Shares out the libraries of an implementation among the documents.
import { groupBy } from "../model/group-by.js";
import { definitionsIn, homesOf } from "../spec/homes.js";
import type { DocumentApi } from "../spec/match-names.js";
import type { Library } from "./library.js";
import { isFlat, overlap, type Port, portOf } from "./port.js";
import { R7RS_NAMES } from "./r7rs-names.js";
import { srfiNameOf } from "./srfi-name.js";

export interface Assignment {
  ports: Port[];
  /** Tests, helpers and copies: named for an SRFI, but none of its libraries. */
  helpers: Library[];
  /** Those that no document is there for. */
  unmatched: Library[];
}

const numberOf = ({ name }: Library): number | undefined => srfiNameOf(name)?.srfi;

/** A document that stands alone gets libraries of any name, if none has its number. */
export function assignPorts(
  libraries: readonly Library[],
  documents: readonly DocumentApi[],
): Assignment {
  const byNumber = groupBy(libraries, numberOf);
  const lists = libraries.filter(isFlat);
  const considered = new Set<Library>();
  const ports = documents.flatMap((document) => {
    const isAlone = documents.length === 1;
    const own = document.srfi === null ? undefined : byNumber.get(document.srfi);
    const candidates =
      own ?? (isAlone && byNumber.size === 1 ? libraries : lists.filter(bindsMostOf(document)));
    for (const each of candidates) considered.add(each);
    const port = portOf(candidates, document);
    return port.members.length > 0 ? port : [];
  });
  const judged = new Set(ports.flatMap(({ members }) => members.map(({ library }) => library)));
  return {
    ports,
    helpers: [...considered].filter((each) => !judged.has(each)),
    unmatched: libraries.filter((each) => !considered.has(each)),
  };
}

/** A list of all that a Scheme binds has an SRFI if it has most of the names that are its own. */
function bindsMostOf(document: DocumentApi): (list: Library) => boolean {
  return (list) => {
    const own = definitionsIn(document, homesOf(document).values()).filter(
      ({ name }) => !R7RS_NAMES.has(name),
    );
    return overlap(list, own) * 2 > own.length;
  };
}
