import { nearestName } from "../signature/near-miss.js";
import { quote } from "./rule.js";

/** The end of a message that names the nearest of `candidates`, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? "" : `; did you mean ${quote(nearest)}?`;
}
