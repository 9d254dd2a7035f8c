// Which library of an implementation stands for which library of a document.
import { resolve } from "node:path";
import type { FoundDefinition } from "../extract/extraction.js";
import { groupBy } from "../model/group-by.js";
import { matchLibrary } from "../model/library-name.js";
import { identifierKey } from "../sexp/lexical.js";
import { homesOf, mainLibrary } from "../spec/homes.js";
import type { DocumentApi } from "../spec/match-names.js";
import type { Library } from "./library.js";
import { R7RS_NAMES } from "./r7rs-names.js";
import { nameWords, pathWords, srfiNameIn, srfiNameOf } from "./srfi-name.js";

/** A library of the implementation, with what it should export. */
export interface Member {
  library: Library;
  /** The document's name for it. */
  home: string;
  expected: FoundDefinition[];
}

/** One implementation's libraries for one document. */
export interface Port {
  document: DocumentApi;
  members: Member[];
  /** The document's libraries that no member stands for. */
  absent: Map<string, FoundDefinition[]>;
}

export interface Assignment {
  ports: Port[];
  /** Tests, helpers and copies: named for an SRFI, but none of its libraries. */
  helpers: Library[];
  /** Those that no document is there for. */
  unmatched: Library[];
}

const HELPER = /(?:^|-)(?:tests?|impl|implementation|internals?|private|helpers?|utils?|compat)$/;

const numberOf = ({ name }: Library): number | undefined => srfiNameOf(name)?.srfi;

/** A document that stands alone gets libraries of any name, if none has its number. */
export function assignPorts(
  libraries: readonly Library[],
  documents: readonly DocumentApi[],
): Assignment {
  const byNumber = groupBy(libraries, numberOf);
  const lists = libraries.filter(({ isList, name }) => isList && name === null);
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
    const own = [...new Set([...homesOf(document).values()].flat())].filter(
      ({ name }) => !R7RS_NAMES.has(name),
    );
    return overlap(list, own) * 2 > own.length;
  };
}

/** `libraries` are all that may belong to the document. */
export function portOf(libraries: readonly Library[], document: DocumentApi): Port {
  const homes = homesOf(document);
  const main = mainLibrary(document);
  const everything = [...new Set([...homes.values()].flat())];
  const member = (library: Library, home: string): Member => ({
    library,
    home,
    expected: homes.get(home) ?? everything,
  });
  const named = libraries.flatMap((library) => {
    const home = homeOf(library, document, [...homes.keys()]);
    return home === undefined ? [] : member(library, home);
  });

  // Of the others, that which has most of the names may be the main library under another name.
  const counts = new Map(
    libraries.map((each) => [each, overlap(each, homes.get(main) ?? everything)]),
  );
  const rivals = libraries.filter(
    (library) => mayBeMain(library) && !named.some((each) => each.library === library),
  );
  const mains = named.filter(({ home }) => home === main).map(({ library }) => library);
  const most = Math.max(...[...rivals, ...mains].map((each) => counts.get(each) ?? 0));
  const isWanted = homes.has(main) || named.length === 0;
  const others = rivals.filter(
    (each) =>
      isWanted && counts.get(each) === most && (most > 0 || rivals.length + mains.length === 1),
  );

  // Of a library's several names, the plainest comes first and speaks for the others.
  const isTitled = ({ library }: Member): number => Number(srfiNameOf(library.name)?.hasTitle ?? 0);
  const members = withoutCopies([...named, ...others.map((each) => member(each, main))]).sort(
    (a, b) => Number(b.home === main) - Number(a.home === main) || isTitled(a) - isTitled(b),
  );
  const present = new Set(members.map(({ home }) => home));
  const isFlat = members.some(({ library }) => library.isList && library.name === null);
  if (isFlat)
    return {
      document,
      members: members.map((each) => ({ ...each, expected: everything })),
      absent: new Map(),
    };
  return { document, members, absent: new Map([...homes].filter(([home]) => !present.has(home))) };
}

function homeOf(library: Library, document: DocumentApi, homes: string[]): string | undefined {
  const name = srfiNameOf(library.name);
  if (!name) {
    const key = nameWords(library.name ?? "").join(" ");
    return homes.find((home) => key !== "" && nameWords(home).join(" ") === key);
  }
  const { words, hasTitle } = name;
  // In `(srfi :1 lists)` and `(srfi :1 helpers)`, only the exports tell which is the SRFI's name.
  const wanted = { srfi: document.srfi ?? name.srfi, words, isR6rs: hasTitle && words.length > 1 };
  return matchLibrary(homes, wanted);
}

function mayBeMain({ name }: Library): boolean {
  const own = srfiNameOf(name);
  const words = own?.words ?? nameWords(name ?? "").slice(-1);
  if (words.some((word) => HELPER.test(word))) return false;
  return !own || words.length <= Number(own.hasTitle);
}

function overlap({ exports }: Library, definitions: readonly FoundDefinition[]): number {
  const names = new Set(exports.map(({ name }) => identifierKey(name)));
  return definitions.filter(({ name }) => names.has(identifierKey(name))).length;
}

/** A sample implementation may be kept in a folder beside the library that includes its code. */
function withoutCopies(members: Member[]): Member[] {
  const isInPlace = ({ library }: Member): boolean => {
    const [own, filed] = [
      srfiNameOf(library.name),
      srfiNameIn(pathWords(resolve(library.at.source.path))),
    ];
    return own !== undefined && own.srfi === filed?.srfi && filed.words.length <= own.words.length;
  };
  const placed = new Set(members.filter(isInPlace).map(({ home }) => home));
  return members.filter((each) => isInPlace(each) || !placed.has(each.home));
}
