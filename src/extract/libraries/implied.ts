// What a library exports where the document names it and never says.
import { groupBy } from "../../model/group-by.js";
import { plainTitle, sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import { startOf } from "../bindings/series.js";
import type { Claim, Scope } from "./claims.js";
import type { Context } from "./context.js";
import type { Statement } from "./statements.js";

/** "Colours" goes with `color`, and "Columnar" with `columns`. */
const stemOf = (word: string): string => word.replace(/s$/, "").replace(/our/, "or").slice(0, 6);

export function impliedClaims(
  unclaimed: readonly string[],
  statements: readonly Statement[],
  context: Context,
  isDivided: boolean,
): Claim[] {
  const claim = (library: string, scope: Scope | undefined): Claim[] =>
    scope ? [{ scope, libraries: [library], denied: [], isAdded: false }] : [];
  const titled = unclaimed.flatMap((library) =>
    claim(
      library,
      sectionOpenedBy(library, statements, context) ?? sectionNamedLike(library, context),
    ),
  );
  const base = unclaimed.find((library) => / (?:base|core)\)$/.test(library));
  const hasRest = base !== undefined && (isDivided || titled.length > 0);
  return [...titled, ...(hasRest ? claim(base, "rest") : [])];
}

/** The one section whose opening names this library and no other, in whatever words. */
function sectionOpenedBy(
  library: string,
  statements: readonly Statement[],
  { outline, entries, main }: Context,
): Scope | undefined {
  const entriesBefore = (offset: number): number => countAtMost(entries, offset - 1, startOf);
  const named = groupBy(
    statements.filter(({ isAside }) => !isAside),
    ({ from }) => sectionAt(outline.sections, from),
  );
  const opened = [...named].flatMap(([section, own]) => {
    if (!section) return [];
    const first = entriesBefore(section.from);
    const count = entriesBefore(section.to) - first;
    const mentions = own
      .filter(({ from }) => entriesBefore(from) === first)
      .flatMap((statement) => statement.mentions)
      .filter((each) => each.library !== main && !each.isDenied);
    const isAlone = mentions.length > 0 && mentions.every((each) => each.library === library);
    return isAlone && count > 0 && count < entries.length ? section : [];
  });
  return opened.length === 1 && opened[0] ? { span: opened[0] } : undefined;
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
