import type { Kind } from "../model/definition.js";
import type { Document } from "../model/document.js";
import { SrfidocError } from "../model/error.js";
import { FORMAT_VERSION } from "../model/format-version.js";
import type { SearchReport } from "../model/lookup.js";
import type { Status } from "../model/metadata.js";
import { flatText, type TextBlock } from "../prose/flat-text.js";
import { entriesOf, type Entry, type ReadableDocument } from "./entry.js";
import { libraryOf } from "./library.js";
import { byStanding, statusRank } from "./standing.js";

export interface SearchOptions {
  regex?: boolean;
  kind?: Kind;
  status?: Status;
}

export interface Match extends Entry {
  matchedIn: "name" | "description";
  /** The summary, or the part of the description that matched. */
  excerpt: string;
}

export interface SearchResult {
  /** Best first. */
  matches: Match[];
  /** The SRFIs whose titles match. */
  titled: Document[];
}

/** How well a definition matches. Lower is better. */
const Rank = { whole: 0, firstWord: 1, word: 2, partOfWord: 3, summary: 4, description: 5 };

/** Characters of a description to show before and after a match. */
const EXCERPT = { before: 20, after: 100 };

/**
 * Finds text that has every one of the words, in any case. Scheme's names are full of `*`, `?` and
 * `+`, so the words are read as regular expressions only on request, or if nothing has them as is.
 */
export function search(
  documents: readonly ReadableDocument[],
  text: string,
  options: SearchOptions = {},
): SearchResult {
  if (!text.trim()) throw new SrfidocError("there is no text to search for");
  const chosen = documents.filter(
    ({ document }) => !options.status || document.status === options.status,
  );
  if (options.regex) {
    const pattern = compile(text);
    if (pattern instanceof Error) throw new SrfidocError(pattern.message);
    return searchFor([pattern], chosen, options.kind);
  }
  const words = text.trim().split(/\s+/);
  const literals = words.map((word) => new RegExp(word.replace(/[^\w\s]/g, "\\$&"), "i"));
  const result = searchFor(literals, chosen, options.kind);
  if (result.matches.length > 0 || result.titled.length > 0) return result;
  const pattern = compile(text);
  return pattern instanceof Error ? result : searchFor([pattern], chosen, options.kind);
}

export function searchReport({ matches, titled }: SearchResult): SearchReport {
  return {
    formatVersion: FORMAT_VERSION,
    matches: matches.map(({ document, definition, matchedIn }) => {
      const { name, kind, summary, url } = definition;
      const { srfi, status } = document;
      const library = libraryOf(document, definition);
      return { name, kind, srfi, status, library, summary, url, matchedIn };
    }),
    documents: titled.map(({ srfi, title, status, url }) => ({ srfi, title, status, url })),
  };
}

function compile(source: string): RegExp | Error {
  try {
    return new RegExp(source, "i");
  } catch (error) {
    return error as Error;
  }
}

function searchFor(
  patterns: readonly RegExp[],
  documents: readonly ReadableDocument[],
  kind: Kind | undefined,
): SearchResult {
  const hasAll = (text: string): boolean => patterns.every((pattern) => pattern.test(text));
  const texts = new Map<TextBlock[], string>();
  const ranked = entriesOf(documents).flatMap((entry): { rank: number; match: Match }[] => {
    const { name, summary } = entry.definition;
    const found = (rank: number, excerpt: string): { rank: number; match: Match }[] => {
      const matchedIn = rank < Rank.summary ? "name" : "description";
      return [{ rank, match: { ...entry, matchedIn, excerpt } }];
    };
    if (kind && entry.definition.kind !== kind) return [];
    if (hasAll(name)) {
      return found(Math.min(...patterns.map((pattern) => nameRank(name, pattern))), summary);
    }
    if (hasAll(summary)) return found(Rank.summary, excerptOf(summary, patterns));
    const text = texts.get(entry.description) ?? flatText(entry.description);
    texts.set(entry.description, text);
    return hasAll(text) ? found(Rank.description, excerptOf(text, patterns)) : [];
  });
  ranked.sort((a, b) => a.rank - b.rank || byNameAndStatus(a.match, b.match));

  const titled = documents
    .map(({ document }) => document)
    .filter(({ title }) => title && hasAll(title));
  return { matches: ranked.map(({ match }) => match), titled: kind ? [] : titled.sort(byStanding) };
}

function byNameAndStatus(a: Entry, b: Entry): number {
  const [first, second] = [a.definition.name, b.definition.name];
  return (
    statusRank(a.document) - statusRank(b.document) ||
    Number(first > second) - Number(first < second)
  );
}

function nameRank(name: string, pattern: RegExp): number {
  const found = pattern.exec(name);
  const start = found?.index ?? 0;
  const end = start + (found?.[0].length ?? 0);
  if (end - start === name.length) return Rank.whole;
  const splitsWord = (at: number): boolean => at > 0 && /^[a-z]{2}/i.test(name.slice(at - 1));
  if (splitsWord(start) || splitsWord(end)) return Rank.partOfWord;
  return start === 0 ? Rank.firstWord : Rank.word;
}

function excerptOf(text: string, patterns: readonly RegExp[]): string {
  const at = Math.min(...patterns.map((pattern) => text.search(pattern)));
  const start = at <= EXCERPT.before ? 0 : text.lastIndexOf(" ", at - EXCERPT.before / 2) + 1;
  const end = text.indexOf(" ", at + EXCERPT.after);
  return `${start > 0 ? "…" : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)}…`}`;
}
