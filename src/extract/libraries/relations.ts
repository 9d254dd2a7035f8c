// Which libraries export all that others do.
import { groupBy } from "../../model/group-by.js";
import { libraryKey, matchLibrary, parseLibraryName } from "../../model/library-name.js";
import { linesMatching } from "../../page/search.js";
import { sectionAt } from "../../page/sections.js";
import type { Outline } from "../outline.js";
import { LIBRARY, type Statement } from "./statements.js";

export type Inclusion = [whole: string, part: string];

const COMPOSITE =
  /\b(?:[Cc]omposite|[Cc]ompound|union of|combines|combination of|aggregat\w+|umbrella|(?:gathers|bundles|collects|merges|unites) (?:them|these|all|both|the (?:\w+ )?(?:sub)?libraries)|(?:re-?)?(?:exports|provides|contains|includes) (?:everything|the (?:contents|bindings) of (?:both|all|the others)|all(?: of)?(?: the)? (?:\w+ )?(?:above|following|(?:sub)?libraries|bindings|identifiers|names))(?! (?:not|in the \w+ section))|has everything in the other|[Aa]ll of the (?:above|following)$)/;
const INCLUDES = new RegExp(
  `\\b(?:re-?exports|(?:all|everything)(?! (?:the )?(?:other|else))(?: of)?(?: the)?(?: (?:functionality|bindings|exports|identifiers|names|procedures))?|superset|extends|[Ii]n addition to|(alias|synonym|another name|[Ss]ame|equivalent|identical))(?: [a-z]+){0,4} ${LIBRARY}`,
);

/** "This library also exports … from that one" speaks of a library other than those it names. */
const FROM_ANOTHER = new RegExp(
  `^(?:This|The)(?: \\w+)? library\\b(?!,? (?:named |called |name is |is )?${LIBRARY}).*${LIBRARY}`,
);

/** "…, as does the composite library", which it doesn't name. */
export const AND_THE_WHOLE = new RegExp(
  `\\b(?:as (?:does|well as)|and(?: also)?)(?: by| from| in)? the (?:composite|main) library\\b(?!,? ${LIBRARY})`,
);

export const COUNTS = ["one", "two", "three", "four", "five", "six"];

/** Of the libraries, in the order in which the document names them. */
const FIRST_FEW = new RegExp(
  `\\b(?:re-?exports|(?:union|composite) of|combines) the first (${COUNTS.join("|")})\\b`,
);

const IMPORTS_SEVERAL = /\b(?:same (?:effect )?as|equivalent to) importing (?=both|all|.* and )/;

const SUBSET = /\b(?:subsets?|portions?) of\b/;

const EACH_INCLUDES_LAST =
  /\b(?:[Ee]ach|[Ee]very) (?:\w+ ){0,2}(?:level|library|layer|tier)\b[^.]{0,40}\b(?:(?:re-?)?exports|includes|extends|contains|superset)\b[^.]{0,60}\b(?:previous|preceding|lower|earlier|before|simpler)\b/g;

/** Whether a statement is about how libraries stand to each other, and not about entries. */
export function relatesLibraries(text: string): boolean {
  if (/^(?:In addition to|Same as) /.test(text) && INCLUDES.test(text)) return true;
  return (COMPOSITE.test(text) && !AND_THE_WHOLE.test(text)) || FROM_ANOTHER.test(text);
}

const extendsName = (part: string, whole: string): boolean =>
  part.startsWith(`${whole.slice(0, -1)} `);

/** "the checking library", for `(srfi 901 check)`. */
function citesByWord(text: string, library: string): boolean {
  const word = /\d .*?([a-z]+)\)$/.exec(library)?.[1];
  return word !== undefined && text.includes("librar") && text.includes(` ${word}`);
}

/** `libraries` starts with the main one. */
export function findInclusions(
  outline: Outline,
  statements: readonly Statement[],
  libraries: readonly string[],
): Inclusion[] {
  const headed = statements.filter(({ line }) => line.headingDepth > 0);
  const stated = statements.flatMap((statement): Inclusion[] => {
    const { text } = statement;
    const mentions = statement.mentions.filter(({ isDenied }) => !isDenied);
    if (/\bexcept\b|\bessentially\b/.test(text)) return [];
    const before = (index: number): string[] => {
      const named = mentions.filter((each) => each.index <= index).map(({ library }) => library);
      return named.length > 0 ? named : headingLibraries(outline, headed, statement);
    };
    const after = (index: number): string[] =>
      mentions.filter((each) => each.index > index).map(({ library }) => library);

    const subset = SUBSET.exec(text);
    if (subset && !INCLUDES.test(text.slice(0, subset.index))) {
      const parts = before(subset.index);
      const named = after(subset.index);
      return product(named.length > 0 ? named : libraries.slice(0, 1), parts);
    }
    const first = FIRST_FEW.exec(text);
    if (first) {
      const wholes = before(first.index);
      const others = libraries.slice(1).filter((library) => !wholes.includes(library));
      return product(wholes, others.slice(0, COUNTS.indexOf(first[1] ?? "") + 1));
    }
    const both = IMPORTS_SEVERAL.exec(text);
    if (both) {
      const parts = libraries.filter((library) => citesByWord(text.slice(both.index), library));
      const all = [...after(both.index), ...parts];
      return product(before(both.index), all.length > 0 ? all : libraries.slice(1));
    }
    const includes = INCLUDES.exec(text);
    if (includes) {
      const pairs = product(before(includes.index), after(includes.index));
      return includes[1] ? [...pairs, ...pairs.map(([a, b]): Inclusion => [b, a])] : pairs;
    }
    const composite = COMPOSITE.exec(text);
    if (!composite) return [];
    const subjects = mentions.filter(({ index }) => index <= composite.index);
    const wholes = (subjects.length > 0 ? subjects : mentions.slice(0, 1)).map(
      (each) => each.library,
    );
    const named = after(composite.index).filter((library) => !wholes.includes(library));
    return wholes.flatMap((whole) => {
      const below = libraries.filter((library) => extendsName(library, whole));
      const isAll = below.length === 0 && whole.endsWith(" all)");
      return product([whole], named.length > 0 ? named : isAll ? libraries : below);
    });
  });
  return [...stated, ...levelsOf(outline, libraries.slice(1))];
}

/** Libraries that build on each other, in the order in which the document names them. */
function levelsOf({ page }: Outline, levels: readonly string[]): Inclusion[] {
  if (levels.length < 2 || linesMatching(page, EACH_INCLUDES_LAST).length === 0) return [];
  return levels.slice(1).map((whole, place) => [whole, levels[place] as string]);
}

/** What "this library" means: the one in the heading above. */
function headingLibraries(
  { sections }: Outline,
  headed: readonly Statement[],
  { from, text }: Statement,
): string[] {
  if (!/^(?:It|This|Same|An? (?:alias|synonym))\b|, (?:it|this library) /.test(text)) return [];
  const heading = sectionAt(sections, from)?.heading;
  return headed.find(({ line }) => line === heading)?.mentions.map(({ library }) => library) ?? [];
}

function product(wholes: readonly string[], parts: readonly string[]): Inclusion[] {
  return [...new Set(wholes)].flatMap((whole) =>
    [...new Set(parts)].map((part): Inclusion => [whole, part]),
  );
}

/** In R6RS style, the first word after the number names the whole SRFI: `(srfi :1 lists)`. */
export function longNameOf(spellings: ReadonlyMap<string, string>): string | undefined {
  const keys = [...spellings.keys()];
  const short = keys.filter((key) => /^\(srfi :\d+ \S+$/.test(spellings.get(key) ?? ""));
  if (short.length === 1) return short[0];
  return short.find((whole) => keys.some((key) => extendsName(key, whole)));
}

/** `(srfi 237 port)` and `(srfi :237 records ports)` are one library, which each includes. */
export function findTwins(spellings: ReadonlyMap<string, string>): Inclusion[] {
  const long = [...spellings.values()].filter((name) => name.includes(":"));
  return [...spellings].flatMap(([key, spelling]): Inclusion[] => {
    const library = parseLibraryName(spelling);
    const twin =
      library && !library.isR6rs && library.words.length > 0 && matchLibrary(long, library);
    return twin
      ? [
          [key, libraryKey(twin)],
          [libraryKey(twin), key],
        ]
      : [];
  });
}

/** Gives some libraries, and every library that includes one of them. */
export function createWholeFinder(
  inclusions: readonly Inclusion[],
): (parts: readonly string[]) => ReadonlySet<string> {
  const byPart = groupBy(inclusions, ([, part]) => part);
  const known = new Map<string, Set<string>>();
  return (parts) => {
    const key = parts.join();
    const all = known.get(key) ?? new Set(parts);
    if (!known.has(key))
      for (const part of all) for (const [whole] of byPart.get(part) ?? []) all.add(whole);
    known.set(key, all);
    return all;
  };
}
