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
  const near = nearMisses(name, known).slice(0, MOST_SUGGESTIONS);
  if (near.length > 0) return `${opening}; did you mean ${near.join(" or ")}?`;
  const holding = [...known].filter((each) => each.includes(name));
  if (holding.length === 0) return opening;
  if (holding.length <= MOST_SUGGESTIONS)
    return `${opening}; did you mean ${holding.join(" or ")}?`;
  return `${opening}; it is part of ${holding.length} names, which \`srfidoc search\` lists`;
}
