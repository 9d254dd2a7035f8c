// What libraries export against what their document defines.
import type { Finding } from "../model/finding.js";
import { identifierKey } from "../sexp/lexical.js";
import { printSymbol } from "../sexp/print.js";
import { expectedOf } from "./homes.js";
import {
  definitionPlace,
  type DocumentApi,
  documentPlace,
  matchNames,
  titleOf,
} from "./match-names.js";
import { findingAt, suggest } from "./place.js";
import type { Export, Library } from "./read-library.js";

/** `libraries` are all those of one SRFI. */
export function compareLibraries(libraries: readonly Library[], document: DocumentApi): Finding[] {
  const [first] = libraries;
  if (!first) return [];
  const exports = distinct(libraries.flatMap((library) => library.exports));
  const { matched, misspelt, extra, missing } = matchNames(
    exports,
    document,
    expectedOf(
      document,
      libraries.map(({ name }) => name),
    ),
  );
  const title = titleOf(document);
  const surelyMissing = libraries.every(({ isComplete }) => isComplete) ? missing : [];
  return [
    ...surelyMissing.map((definition) => {
      const { at } = libraries.find(({ name }) => name === definition.library) ?? first;
      return findingAt(
        "export-missing",
        at,
        `${title} defines \`${definition.name}\`, which is not exported`,
        {
          related: [definitionPlace(document, definition)],
        },
      );
    }),
    ...misspelt.map(([{ name, at }, definition]) =>
      findingAt("export-near-miss", at, `\`${name}\` is spelt \`${definition.name}\` in ${title}`, {
        related: [definitionPlace(document, definition)],
        fix: suggest(at, printSymbol(definition.name)),
      }),
    ),
    ...extra.map(({ name, at }) =>
      findingAt("export-extra", at, `\`${name}\` is exported, but ${title} does not define it`, {
        related: [documentPlace(document, name)],
      }),
    ),
    ...matched
      .filter(([{ isConditional }]) => isConditional)
      .map(([{ name, at }, definition]) =>
        findingAt(
          "export-conditional",
          at,
          `only some clauses of \`cond-expand\` export \`${name}\``,
          {
            related: [definitionPlace(document, definition)],
          },
        ),
      ),
  ];
}

/** Each name once, by an export that is not conditional if it has one. */
function distinct(exports: Export[]): Export[] {
  const byName = new Map<string, Export>();
  for (const each of exports) {
    const earlier = byName.get(identifierKey(each.name));
    if (!earlier || (earlier.isConditional && !each.isConditional))
      byName.set(identifierKey(each.name), each);
  }
  return [...byName.values()];
}
