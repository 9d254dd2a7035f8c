// What a library exports against what its document defines.
import type { FoundDefinition } from "../extract/extraction.js";
import type { Finding } from "../model/finding.js";
import { printSymbol } from "../sexp/print.js";
import { definitionPlace, type DocumentApi, documentPlace, titleOf } from "../spec/match-names.js";
import { relatedAt, suggest } from "../spec/place.js";
import type { Export, Library } from "./library.js";
import { type Member, portOf } from "./port.js";
import { type CheckRule, portFinding } from "./rules.js";
import { judge, type Verdict } from "./verdict.js";

/** The names alone, for all the libraries of one SRFI. Tests and helpers are left out. */
export function compareLibraries(libraries: readonly Library[], document: DocumentApi): Finding[] {
  return withoutAliases(portOf(libraries, document).members).flatMap((member) =>
    compareNames(member, judge(member, document), document),
  );
}

/** `(srfi :1)` and `(srfi :1 lists)` export the same, so one of them speaks for both. */
export function withoutAliases(members: readonly Member[]): Member[] {
  const seen = new Set<string>();
  return members.filter(({ home, library }) => {
    const key = [home, library.isComplete, ...library.exports.map(({ name }) => name).sort()].join(
      " ",
    );
    return !seen.has(key) && seen.add(key);
  });
}

export function compareNames(
  { library, expected }: Member,
  { matched, misspelt, extra, missing, standard }: Verdict,
  document: DocumentApi,
): Finding[] {
  const title = titleOf(document);
  const required = new Set(expected.filter(({ optional }) => !optional));
  const lacks = (rule: CheckRule, definition: FoundDefinition): Finding => {
    const { name } = definition;
    const defined = library.definitionOf(name);
    const related = [definitionPlace(document, definition)];
    if (defined) related.push(relatedAt(defined, "the library defines it here"));
    const message = `${title} defines \`${name}\`, which is not exported`;
    return portFinding(rule, library.at, message, { subject: name, related });
  };
  const adds = ({ name, at }: Export): Finding => {
    // The text may offer it, as a keyword or another name, without a definition.
    const isMentioned = document.mentions?.has(name);
    const message = `\`${name}\` is exported, but ${title} ${isMentioned ? "only mentions" : "does not define"} it`;
    const related = [documentPlace(document, name)];
    const severity = isMentioned ? "info" : undefined;
    return portFinding("export-extra", at, message, { subject: name, related, severity });
  };
  return [
    ...missing.map((each) => lacks("export-missing", each)),
    ...standard.map((each) => lacks("export-standard", each)),
    ...misspelt.map(([{ name, at }, definition]) =>
      portFinding(
        "export-near-miss",
        at,
        `\`${name}\` is spelt \`${definition.name}\` in ${title}`,
        {
          subject: name,
          related: [definitionPlace(document, definition)],
          fix: suggest(at, printSymbol(definition.name)),
        },
      ),
    ),
    ...extra.map(adds),
    ...matched
      .filter(([{ isConditional }, definition]) => isConditional && required.has(definition))
      .map(([{ name, at }, definition]) =>
        portFinding(
          "export-conditional",
          at,
          `only some clauses of \`cond-expand\` export \`${name}\``,
          {
            subject: name,
            related: [definitionPlace(document, definition)],
          },
        ),
      ),
  ];
}
