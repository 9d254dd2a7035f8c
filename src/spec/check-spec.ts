// Everything that is wrong with a spec file by itself.
import type { Finding } from "../model/finding.js";
import { applyEdits, compatibleEdits } from "../read/edits.js";
import type { Source } from "../read/source.js";
import { identifierKey } from "../sexp/lexical.js";
import { nearestName } from "../signature/near-miss.js";
import { byPosition, findingAt, placeOf, relatedAt, reportInto, suggest } from "./place.js";
import { readFiltersIndex, readTypesIndex } from "./read-index.js";
import { readSpec, REMOVE_MARKUP, type Spec, type SpecEntry } from "./read-spec.js";
import { readSchemeFile, type SchemeFile } from "./scheme-file.js";
import { kindOf, namesIn, variantsOf, withoutIndex } from "./signature-facts.js";
import { STANDARD_TYPES } from "../extract/types/standard-types.js";

export interface CheckOptions {
  /** Report the relaxed spellings too. */
  strict?: boolean;
  /** Names that other libraries define, which may serve as types. */
  knownNames?: ReadonlySet<string>;
}

/** Looking for the nearest name is costly, and past this many a file has a deeper problem. */
const MAX_SUGGESTIONS = 200;

export function checkSpec(source: Source, options: CheckOptions = {}): Finding[] {
  return validateSpec(readSpec(readSchemeFile(source)), options);
}

export function validateSpec(spec: Spec, options: CheckOptions = {}): Finding[] {
  return [
    ...withoutRelaxed(spec.findings, options),
    ...spec.entries.flatMap(findStraySubsigs),
    ...findRepeats(spec.entries),
    ...findUnknownTypes(spec, options.knownNames ?? new Set()),
  ].sort(byPosition);
}

export function withoutRelaxed(findings: Finding[], { strict }: CheckOptions): Finding[] {
  return strict ? findings : findings.filter(({ rule }) => rule !== "spec-relaxed");
}

/** The text with every mechanical fix made. Edits are spliced in, so comments and layout stay. */
export function fixSpec({ source }: SchemeFile, { strict }: CheckOptions = {}): string {
  let { text } = source;
  // Fixes that overlap are left to a later pass, and they nest no deeper than this.
  for (let pass = 0; pass < 5; pass++) {
    const fixes = faultsOfForm(readSchemeFile({ ...source, text })).flatMap(({ fix }) =>
      fix?.safe && (strict || fix.title !== REMOVE_MARKUP) ? [fix.edits] : [],
    );
    if (fixes.length === 0) break;
    text = applyEdits(text, compatibleEdits(fixes));
  }
  return text;
}

function faultsOfForm(file: SchemeFile): Finding[] {
  const findings: Finding[] = [];
  if (file.kind === "types-index") readTypesIndex(file, reportInto(findings, file.source));
  if (file.kind === "filters-index") readFiltersIndex(file, reportInto(findings, file.source));
  return file.kind === "spec" ? readSpec(file).findings : findings;
}

function findStraySubsigs({ name: owner, signature, subsignatures }: SpecEntry): Finding[] {
  if (!signature || subsignatures.length === 0) return [];
  const names = [signature, ...subsignatures.map((each) => each.signature)].flatMap(namesIn);
  const known = new Set(["return", ...names, ...names.map(withoutIndex)].map(identifierKey));
  // The shape of a value has no parameter to hang on, so it goes by the value's name.
  if (signature.type === "value") known.add(identifierKey(owner));
  return subsignatures
    .filter(({ name }) => !known.has(identifierKey(name)))
    .map(({ name, at }, index) => {
      const meant = index < MAX_SUGGESTIONS ? nearestName(name, known) : undefined;
      const message = `the subsig \`${name}\` names nothing in the signature of \`${owner}\``;
      return findingAt("spec-subsig", at, message, { fix: meant ? suggest(at, meant) : undefined });
    });
}

/** A name may have several entries, if each is an overload that a call can be told to match. */
function findRepeats(entries: SpecEntry[]): Finding[] {
  const firstOfName = new Map<string, SpecEntry>();
  const firstOfShape = new Map<string, SpecEntry>();
  return entries.flatMap((entry) => {
    if (!entry.signature) return [];
    const key = identifierKey(entry.name);
    const first = firstOfName.get(key) ?? entry;
    firstOfName.set(key, first);
    const shapes = shapesOf(entry).map((shape) => `${key} ${shape}`);
    const twin = shapes.map((shape) => firstOfShape.get(shape)).find(Boolean);
    if (!twin) for (const shape of shapes) firstOfShape.set(shape, entry);
    const isOtherKind = first.signature && kindOf(first.signature) !== kindOf(entry.signature);
    if (!twin && !isOtherKind) return [];
    const message = `\`${entry.name}\` already has an entry${twin ? " for the same use" : ", of another kind"}`;
    const related = [relatedAt((twin ?? first).at, "the earlier entry")];
    return findingAt("spec-duplicate", entry.at, message, { related });
  });
}

function shapesOf({ signature }: SpecEntry): string[] {
  if (signature?.type === "syntax") return signature.patterns.map(({ pattern }) => pattern);
  if (signature?.type !== "function") return ["value"];
  return variantsOf(signature).map((params) =>
    params.map(({ name, types }) => (name === "..." ? name : `(${types.join(" ")})`)).join(""),
  );
}

function findUnknownTypes(spec: Spec, others: ReadonlySet<string>): Finding[] {
  const own = new Set(spec.entries.map(({ name }) => identifierKey(name)));
  const isKnown = (name: string): boolean =>
    STANDARD_TYPES.has(name) || own.has(name) || others.has(name);
  const nearest = new Map<string, string | undefined>();
  let predicates: string[] | undefined;
  return spec.typeUses.flatMap((use) => {
    const name = identifierKey(use.name);
    // `string` is defined, but as a type it is a slip for `string?`.
    const predicate = !name.endsWith("?") && isKnown(`${name}?`) ? `${name}?` : undefined;
    if (isKnown(name) && !predicate) return [];
    const isFirst = !nearest.has(name);
    if (isFirst) {
      predicates ??= [...STANDARD_TYPES, ...own, ...others].filter((each) =>
        /[^=<>]\?$/.test(each),
      );
      nearest.set(
        name,
        predicate ?? (nearest.size < MAX_SUGGESTIONS ? nearestName(name, predicates) : undefined),
      );
    }
    const at = placeOf(spec.source, use);
    const meant = nearest.get(name);
    const message = predicate
      ? `the type \`${name}\` is not a predicate`
      : `no known library defines the type \`${name}\``;
    if (meant)
      return findingAt("spec-type", at, `${message}; did you mean \`${meant}\`?`, {
        fix: suggest(at, meant),
      });
    if (name.endsWith("?")) return findingAt("spec-type", at, message);
    // Upstream gives a bare word to a type that has no predicate, so one mention is enough.
    return isFirst
      ? findingAt("spec-type", at, `${message}, so it is taken as opaque`, { severity: "info" })
      : [];
  });
}
