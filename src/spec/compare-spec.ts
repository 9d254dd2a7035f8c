// A spec against the document that it describes: names, kinds and arities.
import type { FoundDefinition } from "../extract/extraction.js";
import type { Kind } from "../model/definition.js";
import type { Finding } from "../model/finding.js";
import { groupBy } from "../model/group-by.js";
import type { Arity } from "../model/signature.js";
import type { SpecSignature } from "../model/subsignature.js";
import type { Source } from "../read/source.js";
import { identifierKey } from "../sexp/lexical.js";
import { printString } from "../sexp/print.js";
import { spanArities } from "../signature/arity.js";
import { expectedOf } from "./homes.js";
import {
  definitionPlace,
  type DocumentApi,
  documentPlace,
  matchNames,
  titleOf,
} from "./match-names.js";
import { findSwap } from "./parameter-order.js";
import { findingAt, type Place, suggest } from "./place.js";
import { readSpec, type SpecEntry } from "./read-spec.js";
import type { SpecRule } from "./rules.js";
import { readSchemeFile } from "./scheme-file.js";
import { arityOf, arityWithGroups, describeArity, kindOf, variantsOf } from "./signature-facts.js";
import { type SpecPart, wholeSpec } from "./spec-tree.js";

/** A name with all its entries, since each overload may have one. */
export interface SpecName {
  name: string;
  entries: [SpecEntry, ...SpecEntry[]];
}

const KIND_WORDS: Record<Kind, string> = {
  procedure: "a procedure",
  syntax: "syntax",
  value: "a value",
};

/** `sources` are all the spec files of one SRFI. What is wrong in them alone is left out. */
export function compareSpec(sources: readonly Source[], document: DocumentApi): Finding[] {
  return compareParts(
    sources.map((source) => wholeSpec(readSpec(readSchemeFile(source)))),
    document,
  );
}

/** `elsewhere` are the entries in the SRFI's other files, which are not being checked. */
export function compareParts(
  parts: readonly SpecPart[],
  document: DocumentApi,
  elsewhere: readonly SpecEntry[] = [],
): Finding[] {
  const [first] = parts;
  if (!first) return [];
  const names = groupByName(parts.flatMap(({ entries }) => entries));
  const { matched, misspelt, extra, missing } = matchNames(
    names,
    document,
    expectedOf(
      document,
      parts.map(({ library }) => library),
    ),
  );
  const title = titleOf(document);
  const placeFor = placesForMissing(document, matched, {
    source: first.spec.source,
    start: 0,
    end: 0,
  });
  // A file that cannot be read may hold any of the names.
  const isWhole = parts.every(({ spec }) => spec.isReadable);
  const covered = new Set(elsewhere.map(({ name }) => identifierKey(name)));
  const surelyMissing = missing.filter(({ name }) => isWhole && !covered.has(identifierKey(name)));
  return [
    ...[...matched, ...misspelt].flatMap(([name, definition]) =>
      compareEntry(name, definition, document),
    ),
    ...misspelt.map(([{ name, entries }, definition]) =>
      findingAt(
        "spec-near-miss",
        entries[0].at,
        `\`${name}\` is spelt \`${definition.name}\` in ${title}`,
        {
          related: [definitionPlace(document, definition)],
          fix: suggest(entries[0].at, printString(definition.name)),
        },
      ),
    ),
    ...extra.map(({ name, entries }) =>
      findingAt("spec-extra", entries[0].at, `${title} does not define \`${name}\``, {
        related: [documentPlace(document, name)],
      }),
    ),
    ...surelyMissing.map((definition) =>
      findingAt(
        "spec-missing",
        placeFor(definition),
        `${title} defines \`${definition.name}\`, which has no entry`,
        {
          related: [definitionPlace(document, definition)],
        },
      ),
    ),
  ];
}

export function groupByName(entries: readonly SpecEntry[]): SpecName[] {
  const groups = groupBy(new Set(entries), ({ name }) => identifierKey(name));
  return [...groups.values()].map((group) => ({
    name: group[0].name,
    entries: group,
  }));
}

/** A missing entry belongs after that of the definition before it, of the same type in a family. */
function placesForMissing(
  { definitions }: DocumentApi,
  matched: [SpecName, FoundDefinition][],
  start: Place,
): (definition: FoundDefinition) => Place {
  const places = new Map(matched.map(([{ entries }, definition]) => [definition, entries[0].at]));
  const previousOf = new Map<string | undefined, Place>();
  for (const definition of definitions) {
    const member = definition.family?.value;
    const place = places.get(definition) ?? previousOf.get(member) ?? start;
    previousOf.set(member, place);
    places.set(definition, { ...place, end: place.start });
  }
  return (definition) => places.get(definition) ?? start;
}

function compareEntry(
  { name, entries }: SpecName,
  definition: FoundDefinition,
  document: DocumentApi,
): Finding[] {
  const signatures = entries.flatMap(({ signature }) => signature ?? []);
  if (!signatures[0] || signatures.length < entries.length) return [];
  const differs = (rule: SpecRule, here: string, there: string): Finding[] => [
    findingAt(
      rule,
      entries[0].signatureAt,
      `\`${name}\` ${here} here, but ${there} in ${titleOf(document)}`,
      {
        related: [definitionPlace(document, definition)],
      },
    ),
  ];
  if (!signatures.some((signature) => isSameKind(signature, definition))) {
    return differs(
      "spec-kind",
      `is ${KIND_WORDS[kindOf(signatures[0])]}`,
      KIND_WORDS[definition.kind],
    );
  }
  const clauses = signatures.flatMap(variantsOf);
  const readings = [arityOf, arityWithGroups].map((reading) => spanArities(clauses.map(reading)));
  const [arity] = readings;
  if (!arity || !definition.arity) return [];
  if (readings.some((each) => isSameArity(each, definition.arity))) {
    const swap = clauses.map((clause) => findSwap(clause, definition.signatures)).find(Boolean);
    return swap
      ? differs("spec-order", `has \`${swap[0]}\` before \`${swap[1]}\``, "after it")
      : [];
  }
  const unit = (arity.max ?? arity.min) === 1 && arity.max !== null ? "argument" : "arguments";
  return differs(
    "spec-arity",
    `takes ${describeArity(arity)} ${unit}`,
    describeArity(definition.arity),
  );
}

/** A procedure is also a value, so either side may call one that. */
function isSameKind(signature: SpecSignature, { kind, role }: FoundDefinition): boolean {
  if (kindOf(signature) === kind) return true;
  if (kind === "syntax" || signature.type === "syntax") return false;
  if (role === "parameter") return true;
  return (
    signature.type === "value" &&
    signature.value.kind === "return" &&
    signature.value.type === "procedure?"
  );
}

function isSameArity(a: Arity | null, b: Arity | null): boolean {
  return a?.min === b?.min && a?.max === b?.max;
}
