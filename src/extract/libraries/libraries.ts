// Which libraries export each definition: the claims of a document, put together.
import { startOf } from "../bindings/series.js";
import type { Entry, EntrySignature } from "../extraction.js";
import type { Derivation } from "../families/expand.js";
import type { Outline } from "../outline.js";
import { type Claim, claimsOf } from "./claims.js";
import type { Context } from "./context.js";
import { familyLibrary, isTemplate, unrenamedClaims } from "./families.js";
import { impliedClaims } from "./implied.js";
import { withOwnNames } from "./own-names.js";
import {
  findInclusions,
  findTwins,
  type Inclusion,
  longNameOf,
  createWholeFinder,
} from "./relations.js";
import { findStatements, type Statement } from "./statements.js";

/** One of the names that a signature defines. */
export interface Export {
  name: string;
  signature: EntrySignature;
  entry: Entry;
  derivation: Derivation | undefined;
}

/** A document that names more is a catalogue of libraries, and every pair may be related. */
const MAX_LIBRARIES = 100;

/** The libraries of each of `exports`, with the one to import first. */
export function findLibraries(
  outline: Outline,
  entries: readonly Entry[],
  exports: readonly Export[],
): string[][] {
  return withOwnNames(outline, exports, findSrfiLibraries(outline, entries, exports));
}

function findSrfiLibraries(
  outline: Outline,
  entries: readonly Entry[],
  exports: readonly Export[],
): string[][] {
  const { srfi } = outline;
  if (srfi === null) return exports.map(() => []);
  const main = `(srfi ${srfi})`;
  const statements = findStatements(outline, srfi);
  const spellings = spellingsOf(statements, main);
  if (spellings.size === 1 || spellings.size > MAX_LIBRARIES)
    return new Array<string[]>(exports.length).fill([main]);

  const names = new Set(exports.flatMap(({ name, signature }) => [name, signature.parsed.name]));
  const context = { outline, main, entries, names };
  const inclusions = findInclusions(outline, statements, [...spellings.keys()]);
  const longName = longNameOf(spellings);
  if (longName) inclusions.push([main, longName], [longName, main]);
  const mains = new Set([main, longName ?? main]);
  const claims = [
    ...allClaims(statements, context, [...spellings.keys()], inclusions, mains),
    ...unrenamedClaims(exports, statements, context, mains),
  ];

  const wholesOf = createWholeFinder([...inclusions, ...findTwins(spellings)]);
  const placed = exports.map((each) => place(each, claims, statements, mains));
  // A main library that has nothing of its own gathers the others.
  const isNamed = statements.some(({ mentions }) =>
    mentions.some(({ library, isDenied }) => mains.has(library) && !isDenied),
  );
  const gathers =
    (isNamed || claims.some(({ scope }) => scope === "rest")) &&
    !placed.some(({ libraries }) => wholesOf(libraries).has(main));

  const order = [...spellings.keys()];
  const rank = (key: string): number =>
    key === main ? 0 : spellings.get(key)?.includes(":") ? 2 : 1;
  return placed.map(({ libraries, denied }) => {
    const all = [...wholesOf(gathers ? [...libraries, main] : libraries)];
    const allowed = all.filter((library) => !denied.includes(library));
    return (allowed.length > 0 ? allowed : all)
      .sort((a, b) => rank(a) - rank(b) || order.indexOf(a) - order.indexOf(b))
      .map((library) => spellings.get(library) ?? library);
  });
}

/** Each library by its key, spelled without a colon if the document ever does so. */
function spellingsOf(statements: readonly Statement[], main: string): Map<string, string> {
  const spellings = new Map([[main, main]]);
  for (const { library, spelling } of statements.flatMap(({ mentions }) => mentions))
    if (!spellings.has(library) || spelling === library) spellings.set(library, spelling);
  return spellings;
}

function allClaims(
  statements: readonly Statement[],
  context: Context,
  libraries: readonly string[],
  inclusions: readonly Inclusion[],
  mains: ReadonlySet<string>,
): Claim[] {
  const claims = statements.flatMap((statement) => claimsOf(statement, context));
  const claimed = new Set(claims.flatMap((claim) => claim.libraries));
  const unclaimed = libraries.filter(
    (library) =>
      !mains.has(library) &&
      !claimed.has(library) &&
      !inclusions.some(([whole]) => whole === library),
  );
  const isDivided = [...claimed].some((library) => !mains.has(library));
  // That the main library exports everything is taken for granted, and must not hide a base library.
  const [first, last] = [context.entries[0], context.entries.at(-1)];
  const isGranted = (claim: Claim): boolean =>
    claim.libraries.every((library) => mains.has(library)) &&
    claim.denied.length === 0 &&
    [first, last].every((entry) => entry && spans(claim, entry));
  const rest = claims.filter((claim) => !isGranted(claim));
  return [...impliedClaims(unclaimed, statements, context, isDivided), ...rest];
}

function place(
  exported: Export,
  claims: readonly Claim[],
  statements: readonly Statement[],
  mains: ReadonlySet<string>,
): Pick<Claim, "libraries" | "denied"> {
  const { derivation } = exported;
  const holding = claims.filter((claim) => holds(claim, exported));
  const added = holding.filter(({ isAdded }) => isAdded);
  const own = holding.filter(({ isAdded, libraries }) => !isAdded && libraries.length > 0);
  const ofFamily = derivation && familyLibrary(statements, derivation, mains);
  if (ofFamily && derivation.renaming) return { libraries: [ofFamily], denied: [] };

  const named = own.filter(({ scope }) => scope !== "rest" && "names" in scope);
  const startOfScope = ({ scope }: Claim): number =>
    scope !== "rest" && "span" in scope ? scope.span.from : -Infinity;
  // Of the claims on a stretch of the page, the nearest counts.
  const start = Math.max(...own.map(startOfScope));
  const nearest = own.filter((claim) => !named.includes(claim) && startOfScope(claim) === start);
  const isDefault = ({ scope, libraries }: Claim): boolean =>
    scope === "rest" || libraries.every((library) => mains.has(library));
  const chosen = [...named, ...nearest.filter((claim) => named.length === 0 || !isDefault(claim))];
  const usual = ofFamily ? [ofFamily] : chosen.length > 0 ? [] : [...mains];
  const claimed = [...(ofFamily ? named : chosen), ...added].flatMap((claim) => claim.libraries);
  return {
    libraries: [...usual, ...claimed.filter((library) => !isTemplate(library, derivation))],
    denied: holding.flatMap(({ denied }) => denied),
  };
}

function spans({ scope }: Claim, entry: Entry): boolean {
  if (scope === "rest" || !("span" in scope)) return false;
  return scope.span.from <= startOf(entry) && startOf(entry) < scope.span.to;
}

function holds(claim: Claim, { name, signature, entry, derivation }: Export): boolean {
  const { scope } = claim;
  if (scope === "rest") return true;
  if ("kind" in scope) return (signature.kind === "syntax") === (scope.kind === "syntax");
  if ("span" in scope) return spans(claim, entry);
  return scope.names.has(name) || (!derivation?.renaming && scope.names.has(signature.parsed.name));
}
