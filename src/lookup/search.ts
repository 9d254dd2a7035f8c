import type { Kind } from "../model/definition.js";
import type { Document } from "../model/document.js";
import { SrfidocError } from "../model/error.js";
import { FORMAT_VERSION } from "../model/format-version.js";
import type { SearchReport } from "../model/lookup.js";
import type { Status } from "../model/metadata.js";
import { entriesOf, type Entry, type ReadableDocument } from "./entry.js";
import { libraryOf } from "./library.js";
import { ranker } from "./ranking/engine.js";
import { GLOSSARY } from "./ranking/glossary.js";
import { buildIndex } from "./ranking/prose-index.js";
import { searchableOf } from "./ranking/searchable.js";
import { hasWords, queryWords, stemOf } from "./ranking/terms.js";
import { byStanding } from "./standing.js";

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

/** Characters of a description to show before and after a match. */
const EXCERPT = { before: 20, after: 100 };

/** Signs that patterns need, and that names and questions seldom have. */
const PATTERN_SIGNS = /[\^$|[\\]|\.[*+]/;

/**
 * Finds definitions by the words of `text`. Scheme's names are full of `*`, `?` and `+`, so it is
 * read as a regular expression only on request, or if it looks like one and no name holds it.
 */
export function search(
  documents: readonly ReadableDocument[],
  text: string,
  { regex, kind, status }: SearchOptions = {},
): SearchResult {
  if (!text.trim()) throw new SrfidocError("there is no text to search for");
  const chosen = documents.filter(({ document }) => !status || document.status === status);
  const entries = entriesOf(chosen).filter(({ definition }) => !kind || definition.kind === kind);
  const titled = (test: (title: string) => boolean): Document[] =>
    (kind ? [] : chosen)
      .map(({ document }) => document)
      .filter(({ title }) => title !== null && test(title))
      .sort(byStanding);

  const pattern = regex || looksLikePattern(text, entries) ? compile(text) : undefined;
  if (pattern instanceof RegExp) {
    return { matches: byPattern(entries, pattern), titled: titled((title) => pattern.test(title)) };
  }
  if (pattern && regex) throw new SrfidocError(pattern.message);
  return { matches: byWords(entries, text), titled: titled((title) => hasWords(title, text)) };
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

function looksLikePattern(text: string, entries: readonly Entry[]): boolean {
  const literal = text.trim();
  return (
    PATTERN_SIGNS.test(text) && !entries.some(({ definition }) => definition.name.includes(literal))
  );
}

function compile(source: string): RegExp | Error {
  try {
    return new RegExp(source, "i");
  } catch (error) {
    return error as Error;
  }
}

function byWords(entries: readonly Entry[], text: string): Match[] {
  const texts = entries.map(searchableOf);
  const anyWord = new RegExp(`\\b(?:${queryWords(text).map(stemOf).join("|")})`, "i");
  const rank = ranker(buildIndex(texts, text), texts, GLOSSARY);
  return rank(text).map(({ id, isInName }) => matchOf(entries[id] as Entry, isInName, anyWord));
}

/** Matches in names first, then in summaries, then in the rest of descriptions. */
function byPattern(entries: readonly Entry[], pattern: RegExp): Match[] {
  return entries
    .map((entry) => {
      const { name, summary, description } = searchableOf(entry);
      return { entry, place: [name, summary, description].findIndex((text) => pattern.test(text)) };
    })
    .filter(({ place }) => place >= 0)
    .sort((a, b) => a.place - b.place)
    .map(({ entry, place }) => matchOf(entry, place === 0, pattern));
}

function matchOf(entry: Entry, isInName: boolean, pattern: RegExp): Match {
  const { summary } = entry.definition;
  if (isInName) return { ...entry, matchedIn: "name", excerpt: summary };
  const { description } = searchableOf(entry);
  const at = pattern.test(`${entry.definition.name} ${summary}`) ? -1 : description.search(pattern);
  return {
    ...entry,
    matchedIn: "description",
    excerpt: at < 0 ? summary : around(description, at),
  };
}

function around(text: string, at: number): string {
  const start = at <= EXCERPT.before ? 0 : text.lastIndexOf(" ", at - EXCERPT.before / 2) + 1;
  const end = text.indexOf(" ", at + EXCERPT.after);
  return `${start > 0 ? "…" : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)}…`}`;
}
