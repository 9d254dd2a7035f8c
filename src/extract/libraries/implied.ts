// What a library exports where the document names it and never says.
import { plainTitle } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import { startOf } from "../bindings/series.js";
import type { Claim, Scope } from "./claims.js";
import type { Context } from "./context.js";

const stemOf = (word: string): string => word.replace(/s$/, "");

export function impliedClaims(
  unclaimed: readonly string[],
  context: Context,
  isDivided: boolean,
): Claim[] {
  const claim = (library: string, scope: Scope | undefined): Claim[] =>
    scope ? [{ scope, libraries: [library], denied: [], isAdded: false }] : [];
  const titled = unclaimed.flatMap((library) => claim(library, sectionNamedLike(library, context)));
  const base = unclaimed.find((library) => / (?:base|core)\)$/.test(library));
  const hasRest = base !== undefined && (isDivided || titled.length > 0);
  return [...titled, ...(hasRest ? claim(base, "rest") : [])];
}

/** The one section with entries whose title has the last word of the library's name. */
function sectionNamedLike(library: string, { outline, entries }: Context): Scope | undefined {
  const wanted = (/[^ ]+(?=\)$)/.exec(library)?.[0] ?? "").split("-").map(stemOf);
  const entriesBefore = (offset: number): number => countAtMost(entries, offset - 1, startOf);
  const named = outline.sections.slice(1).filter((section) => {
    const words = plainTitle(section)
      .split(/[^\p{L}\d]+/u)
      .map(stemOf);
    const count = entriesBefore(section.to) - entriesBefore(section.from);
    return wanted.every((word) => words.includes(word)) && count > 0 && count < entries.length;
  });
  const [first] = named;
  return first && named.every(({ to }) => to <= first.to) ? { span: first } : undefined;
}
