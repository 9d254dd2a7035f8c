// What a statement says that its libraries export.
import type { Context } from "./context.js";
import { AND_THE_WHOLE, relatesLibraries } from "./relations.js";
import { EXPORTS, type Scope, scopeOf, scopesInClause } from "./scopes.js";
import { LIBRARY, type Statement } from "./statements.js";

export interface Claim {
  scope: Scope;
  libraries: string[];
  denied: string[];
  /** "also exported by": it takes nothing from the library that a name would otherwise be in. */
  isAdded: boolean;
}

const ADDS = new RegExp(`\\b(?:also(?! provide ${LIBRARY})|as well|too|has only)\\b|\\bre-?export`);
const AND_REEXPORTS = new RegExp(
  `\\band\\b[^${LIBRARY}]{0,30} re-?exports [^${LIBRARY}]{0,30}${LIBRARY}`,
);
const ABOUT_LIBRARY = new RegExp(
  `^(?:(?:The (?:library )?)?${LIBRARY}[^${LIBRARY}]*|[^${LIBRARY}]*)$`,
);

export function claimsOf(statement: Statement, context: Context): Claim[] {
  const clauses = clausesOf(statement, context);
  if (clauses.length > 0) return clauses;
  const claim = claimOf(statement, context);
  return claim ? [claim] : [];
}

/** "`a` is exported by this library, and `b` by that one": each library goes with its own entries. */
function clausesOf(statement: Statement, context: Context): Claim[] {
  const { mentions, text, isAside, line } = statement;
  if (mentions.length < 2 || isAside || !EXPORTS.test(text) || relatesLibraries(text)) return [];
  if (mentions.some(({ isDenied }) => isDenied) || ADDS.test(text)) return [];
  const between = text.split(LIBRARY).map((piece) => scopesInClause(line, piece, context));
  if (between.slice(1, -1).every(({ length }) => length === 0)) return [];
  const scopesFollow = between[0]?.length === 0 && between.at(-1)?.length !== 0;
  return mentions.flatMap(({ library }, place) => {
    const near = scopesFollow ? between.slice(place + 1) : between.slice(0, place + 1).reverse();
    const scopes = near.find(({ length }) => length > 0) ?? [];
    return scopes.map((scope) => ({ scope, libraries: [library], denied: [], isAdded: false }));
  });
}

function claimOf(statement: Statement, context: Context): Claim | undefined {
  const scope = scopeOf(statement, context);
  const { text, isAside } = statement;
  // What a library re-exports is no home of the entries that it adds.
  const found = text.search(AND_REEXPORTS);
  const reexport = found > text.indexOf(LIBRARY) ? found : -1;
  const mentions = statement.mentions.filter(({ index }) => reexport < 0 || index < reexport);
  const keys = (isDenied: boolean): string[] =>
    mentions.filter((each) => each.isDenied === isDenied).map(({ library }) => library);
  if (!scope) return undefined;
  if (isAside && (scope === "rest" || "span" in scope || !ABOUT_LIBRARY.test(text)))
    return undefined;
  const isAdded =
    isAside || (reexport < 0 && ADDS.test(text)) || (scope !== "rest" && "kind" in scope);
  return {
    scope,
    libraries: [...keys(false), ...(AND_THE_WHOLE.test(text) ? [context.main] : [])],
    denied: keys(true),
    isAdded,
  };
}
