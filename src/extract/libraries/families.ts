// The libraries of names that a template or a renaming derives.
import { groupBy } from "../../model/group-by.js";
import type { Derivation } from "../families/expand.js";
import { renamed } from "../families/renaming.js";
import type { Claim } from "./claims.js";
import type { Context } from "./context.js";
import { namesIn } from "./scopes.js";
import type { Statement } from "./statements.js";

/** The library of the sentence that derives a name, or one named after a family: `(srfi 160 @)`. */
export function familyLibrary(
  statements: readonly Statement[],
  derivation: Derivation,
  mains: ReadonlySet<string>,
): string | undefined {
  const { family, renaming } = derivation;
  const libraries = statements
    .filter(({ line }) => !renaming || line === renaming.line)
    .flatMap(({ mentions }) => mentions.map(({ library }) => library));
  if (renaming) return libraries.find((library) => !mains.has(library));
  const template = libraries.find((library) => isTemplate(library, derivation));
  return template?.replace(/\S+$/, () => `${family.value})`);
}

export function isTemplate(library: string, derivation: Derivation | undefined): boolean {
  return !!derivation && library.endsWith(` ${derivation.family.placeholder.toLowerCase()})`);
}

/** A name that a renaming cites and leaves as it is belongs to the library of the new names too. */
export function unrenamedClaims(
  exports: readonly { derivation: Derivation | undefined }[],
  statements: readonly Statement[],
  context: Context,
  mains: ReadonlySet<string>,
): Claim[] {
  const derivations = exports.flatMap(({ derivation }) => derivation ?? []);
  return [...groupBy(derivations, ({ renaming }) => renaming)].flatMap(([renaming, [first]]) => {
    const library = renaming && familyLibrary(statements, first, mains);
    if (!library) return [];
    const names = [...namesIn(renaming.line, renaming.line.text, context)].filter(
      (name) => renamed(name, renaming) === name && !name.includes(renaming.to),
    );
    return { scope: { names: new Set(names) }, libraries: [library], denied: [], isAdded: true };
  });
}
