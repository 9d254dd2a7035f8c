import { nearMisses } from "../signature/near-miss.js";
import { documentName } from "./entry.js";
import { defines, type Listing, namesIn } from "./listing.js";

const MOST_SUGGESTIONS = 3;

/** What to tell someone who asked for a name that is not defined, or not in SRFI `only`. */
export function explainMiss(
  name: string,
  only: number | undefined,
  documents: readonly Listing[],
): string {
  const opening = only === undefined ? `no SRFI defines ${name}` : `SRFI ${only} has no ${name}`;
  const others = documents.filter((listing) => defines(listing, name));
  if (others.length > 0) return `${opening}; it is in ${others.map(documentName).join(", ")}`;

  const inRange = documents.filter(({ srfi }) => srfi === (only ?? srfi));
  const known = new Set(inRange.flatMap(namesIn));
  const near = nearMisses(name, known);
  if (near.length > 0) return opening + didYouMean(near);
  const holding = [...known].filter((each) => each.includes(name));
  if (holding.length <= MOST_SUGGESTIONS) return opening + didYouMean(holding);
  return `${opening}; it is part of ${holding.length} names, which \`srfidoc search\` lists`;
}

/** What to tell someone whose search found nothing. A filter may have hidden the very name. */
export function explainNoMatch(text: string, documents: readonly Listing[]): string {
  const known = new Set(documents.flatMap(namesIn));
  return `nothing matches ${text}${didYouMean(known.has(text) ? [] : nearMisses(text, known))}`;
}

function didYouMean(names: readonly string[]): string {
  return names.length > 0 ? `; did you mean ${names.slice(0, MOST_SUGGESTIONS).join(" or ")}?` : "";
}
