// What a library exports where the document names it and never says.
import { groupBy } from "../../model/group-by.js";
import { plainTitle, type Section, sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import { startOf } from "../bindings/series.js";
import { holdsSome, sectionsCitedIn } from "./citations.js";
import type { Claim } from "./claims.js";
import type { Context } from "./context.js";
import type { Scope } from "./scopes.js";
import { LIBRARY, type Statement } from "./statements.js";

/** "Colours" goes with `color`, "Writing" with `write`, and "Columnar" with `columns`. */
const stemOf = (word: string): string =>
  word
    .replace(/(?<=...)(?:ing|es?|s)$/, "")
    .replace(/our/, "or")
    .slice(0, 6);

export function impliedClaims(
  unclaimed: readonly string[],
  statements: readonly Statement[],
  context: Context,
  isDivided: boolean,
): Claim[] {
  const claim = (library: string, scope: Scope | undefined): Claim[] =>
    scope ? [{ scope, libraries: [library], denied: [], isAdded: false }] : [];
  const titled = unclaimed.flatMap((library) => {
    const opened = sectionOpenedBy(library, statements, context);
    const cited = opened ? [] : sectionsCitedFor(library, statements, context);
    if (cited.length > 0) return cited.flatMap((span) => claim(library, { span }));
    return claim(library, opened ?? sectionNamedLike(library, context));
  });
  const base = unclaimed.find((library) => / (?:base|core)\)$/.test(library));
  const hasRest = base !== undefined && (isDivided || titled.length > 0);
  const named = unclaimed
    .filter((library) => library !== base && !titled.some((each) => each.libraries[0] === library))
    .filter((library) => isSpecified(library, statements))
    .flatMap((library) => claim(library, namesNamedLike(library, context)))
    .map((each) => ({ ...each, isAdded: !isDivided }));
  return [...titled, ...named, ...(hasRest ? claim(base, "rest") : [])];
}

/** The one section whose opening names this library and no other, in whatever words. */
function sectionOpenedBy(
  library: string,
  statements: readonly Statement[],
  context: Context,
): Scope | undefined {
  const { outline, entries, main } = context;
  const entriesBefore = (offset: number): number => countAtMost(entries, offset - 1, startOf);
  const named = groupBy(
    statements.filter(({ isAside }) => !isAside),
    ({ from }) => sectionAt(outline.sections, from),
  );
  const opened = [...named].flatMap(([section, own]) => {
    if (!section) return [];
    const first = entriesBefore(section.from);
    const mentions = own
      .filter(({ from }) => entriesBefore(from) === first)
      .flatMap((statement) => statement.mentions)
      .filter((each) => each.library !== main && !each.isDenied);
    const isAlone = mentions.length > 0 && mentions.every((each) => each.library === library);
    return isAlone && holdsSome(section, context) ? section : [];
  });
  return opened.length === 1 && opened[0] ? { span: opened[0] } : undefined;
}

/** In a list of libraries, the sections whose title or number a library's item gives. */
function sectionsCitedFor(
  library: string,
  statements: readonly Statement[],
  context: Context,
): Section[] {
  const { page } = context.outline;
  const items = statements
    .filter(
      ({ isAside, mentions }) => !isAside && mentions.every((each) => each.library === library),
    )
    .map(({ line, text }) => {
      const next = page.lines[line.index + 1];
      const isTerm = text === LIBRARY && next?.block !== line.block && next?.headingDepth === 0;
      return isTerm && next ? next.text : text;
    });
  return sectionsCitedIn(items.join(" "), context);
}

/** The one section with entries whose title has the last word of the library's name. */
function sectionNamedLike(library: string, context: Context): Scope | undefined {
  const wanted = lastWordOf(library);
  const named = context.outline.sections.slice(1).filter((section) => {
    const words = plainTitle(section)
      .split(/[^\p{L}\d]+/u)
      .map(stemOf);
    return wanted.every((word) => words.includes(word)) && holdsSome(section, context);
  });
  const [first] = named;
  return first && named.every(({ to }) => to <= first.to) ? { span: first } : undefined;
}

/** Whether the specification has a library, and doesn't only imagine it. */
function isSpecified(library: string, statements: readonly Statement[]): boolean {
  return statements.some(
    ({ isAside, text, mentions }) =>
      !isAside &&
      !/\b(?:future|may|might|could)\b/.test(text) &&
      mentions.some((each) => each.library === library && !each.isDenied),
  );
}

/** The names that have the last word of the library's name, if most others don't. */
function namesNamedLike(library: string, { names }: Context): Scope | undefined {
  const wanted = lastWordOf(library);
  const like = [...names].filter((name) => {
    const words = name.split(/[^\p{L}\d]+/u).map(stemOf);
    return wanted.every((word) => words.includes(word));
  });
  return like.length > 0 && like.length <= names.size / 2 ? { names: new Set(like) } : undefined;
}

function lastWordOf(library: string): string[] {
  return (/[^ ]+(?=\)$)/.exec(library)?.[0] ?? "").split("-").map(stemOf);
}
