// What is wrong behind the names that a library exports.
import type { FoundDefinition } from "../extract/extraction.js";
import type { Finding } from "../model/finding.js";
import type { Arity } from "../model/signature.js";
import { describeArity } from "../spec/signature-facts.js";
import { definitionPlace, type DocumentApi, titleOf } from "../spec/match-names.js";
import { relatedAt } from "../spec/place.js";
import { aritiesOf, refusedCount } from "./arity.js";
import type { Export } from "./library.js";
import type { Member } from "./port.js";
import { portFinding } from "./rules.js";
import type { Verdict } from "./verdict.js";

export function compareBody(
  { library, home, expected }: Member,
  { matched }: Verdict,
  document: DocumentApi,
): Finding[] {
  const own = new Set(expected);
  const first = new Map(library.exports.map(({ name, at }) => [name, at]));
  return [
    ...library.repeats.map(({ name, at }) =>
      portFinding("export-duplicate", at, `\`${name}\` is exported twice`, {
        subject: name,
        related: [relatedAt(first.get(name) ?? at, "the first time")],
      }),
    ),
    ...library.exports
      .filter((each) => each.isListed && each.origin().length === 0)
      .map(({ name, at }) =>
        portFinding("export-undefined", at, `\`${name}\` is exported, but never defined`, {
          subject: name,
        }),
      ),
    ...matched.flatMap(([each, definition]) =>
      own.has(definition) ? compareArity(each, asIn(home, definition), document) : [],
    ),
  ];
}

/** With the signatures that one library gives it. */
function asIn(home: string, definition: FoundDefinition): FoundDefinition {
  const variant = definition.variants?.find(({ libraries }) => libraries.includes(home));
  const signatures = definition.signatures.filter(
    (_, at) => variant?.signatures.includes(at) ?? true,
  );
  return { ...definition, signatures };
}

/** Of several definitions, any may be the one that counts, so all must refuse the call. */
function compareArity(
  exported: Export,
  definition: FoundDefinition,
  document: DocumentApi,
): Finding[] {
  const { name } = exported;
  const origin = exported.origin();
  if (origin === "unknown" || !origin[0]) return [];
  const each = origin.map(({ form }) => aritiesOf(form));
  const clauses = each.flatMap((arities) => arities ?? []);
  if (each.includes(undefined) || clauses.length === 0) return [];
  const count = refusedCount(clauses, definition);
  if (count === undefined) return [];
  const message = `\`${name}\` takes ${describeClauses(clauses)}, but ${titleOf(document)} allows a call with ${count === 0 ? "none" : count}`;
  const related = [definitionPlace(document, definition)];
  return [portFinding("export-arity", origin[0].at, message, { subject: name, related })];
}

function describeClauses(clauses: Arity[]): string {
  const counts = [...new Set(clauses.toSorted((a, b) => a.min - b.min).map(describeArity))];
  const text = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(counts);
  return `${text} argument${text === "1" ? "" : "s"}`;
}
