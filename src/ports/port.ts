// Which library of an implementation stands for which library of a document.
import { resolve } from "node:path";
import type { FoundDefinition } from "../extract/extraction.js";
import { matchLibrary } from "../model/library-name.js";
import { identifierKey } from "../sexp/lexical.js";
import { definitionsIn, homesOf, mainLibrary } from "../spec/homes.js";
import type { DocumentApi } from "../spec/match-names.js";
import type { Library } from "./library.js";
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
  /** The required libraries that no member stands for, each with its first definition. */
  absent: Map<string, FoundDefinition>;
}

const HELPER = /(?:^|-)(?:tests?|impl|implementation|internals?|private|helpers?|utils?|compat)$/;

/** `libraries` are all that may belong to the document. */
export function portOf(libraries: readonly Library[], document: DocumentApi): Port {
  const homes = homesOf(document);
  const main = mainLibrary(document);
  const everything = definitionsIn(document, homes.values());
  const named = new Map(libraries.map((each) => [each, homeOf(each, document, [...homes.keys()])]));
  // Where the SRFI has only sub-libraries, a main one is a convenience and none of its business.
  if (homes.has(main) || [...named.values()].every((home) => home === undefined)) {
    const candidates = libraries.filter(
      (each) => (named.get(each) ?? main) === main && mayBeMain(each),
    );
    for (const each of fullest(candidates, homes.get(main) ?? everything)) named.set(each, main);
  }
  const members = withoutCopies(
    [...named].flatMap(([library, home]): Member[] => {
      if (home === undefined) return [];
      return [{ library, home, expected: (!isFlat(library) && homes.get(home)) || everything }];
    }),
  );
  // Of a library's several names, the plainest comes first and speaks for the others.
  const rank = ({ home, library }: Member): number =>
    2 * Number(home !== main) + Number(srfiNameOf(library.name)?.hasTitle ?? false);
  members.sort((a, b) => rank(a) - rank(b));
  return { document, members, absent: absentFrom(members, homes) };
}

/** A list of all that a Scheme binds knows of no libraries. */
export function isFlat({ isList, name }: Library): boolean {
  return isList === true && name === null;
}

/** Those that have the most of the names, which may be the main library under other names. */
function fullest(candidates: Library[], definitions: readonly FoundDefinition[]): Library[] {
  const counts = candidates.map((each) => overlap(each, definitions));
  const most = Math.max(...counts, candidates.length > 1 ? 1 : 0);
  return candidates.filter((_, index) => counts[index] === most);
}

/** A library with the same names as another is that one in another standard's spelling. */
function absentFrom(members: Member[], homes: Map<string, FoundDefinition[]>): Port["absent"] {
  if (members.some(({ library }) => isFlat(library))) return new Map();
  const keyOf = (all: FoundDefinition[]): string => all.map(({ name }) => name).join(" ");
  const seen = new Set(members.map(({ expected }) => keyOf(expected)));
  return new Map(
    [...homes].flatMap(([home, definitions]): [string, FoundDefinition][] => {
      const required = definitions.find(({ optional }) => !optional);
      const isNew = !seen.has(keyOf(definitions)) && seen.add(keyOf(definitions));
      return required && isNew && home !== "" ? [[home, required]] : [];
    }),
  );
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

export function overlap({ exports }: Library, definitions: readonly FoundDefinition[]): number {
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
