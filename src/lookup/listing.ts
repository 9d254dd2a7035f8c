import type { Document } from "../model/document.js";
import { identifierKey } from "../sexp/lexical.js";

/** What is known of a part of a stored document without reading it. */
export interface Listing {
  path: string;
  srfi: number | null;
  /** Each between two newlines. One string is much quicker to load and to search than a list. */
  names: string;
}

export function listingOf({ path, srfi, definitions }: Document): Listing {
  const names = definitions.map(({ name }) => `${identifierKey(name)}\n`);
  return { path, srfi, names: `\n${names.join("")}` };
}

export function defines({ names }: Listing, name: string): boolean {
  return !name.includes("\n") && names.includes(`\n${identifierKey(name)}\n`);
}

export function namesIn({ names }: Listing): string[] {
  return names.split("\n").slice(1, -1);
}
