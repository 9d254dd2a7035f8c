// A spec file as a document, for the index and the manuals.
import type { Definition, Kind } from "../model/definition.js";
import type { Document } from "../model/document.js";
import { SrfidocError } from "../model/error.js";
import type { Position } from "../model/position.js";
import type { NamedParameter, Signature } from "../model/signature.js";
import type { SpecReturn, SpecSignature } from "../model/subsignature.js";
import { srfiUrl } from "../extract/metadata/url.js";
import type { Source } from "../read/source.js";
import { printDatum } from "../sexp/print.js";
import { spanArities } from "../signature/arity.js";
import { parseForm } from "../signature/parse.js";
import { tokenize } from "../signature/tokens.js";
import { groupByName, type SpecName } from "./compare-spec.js";
import { createDescriber, type Describer } from "./description.js";
import { libraryOfPath, srfiOfLibrary } from "./library-name.js";
import { positionIn } from "./place.js";
import type { Variant } from "./read-signature.js";
import { readSpec, type Spec, type SpecEntry } from "./read-spec.js";
import { ELLIPSIS } from "./read-types.js";
import { resultsOfReturn, returnDatum, statedType, typeOfReturn } from "./results.js";
import { type FileKind, readSchemeFile } from "./scheme-file.js";
import { arityOf, kindOf } from "./signature-facts.js";

const NOT_A_SPEC: Record<FileKind, string> = {
  spec: "this spec file has no entries that can be read",
  "types-index": "this is an index of spec files; name the files themselves, or give it to --spec",
  "filters-index": "this is an index of filtersets, not a spec file",
  filterset: "this is a filterset, not a spec file",
  library: "this is a library definition, not a spec file",
  other: 'not a spec file: expected a list of entries such as ((name . "…") (signature …))',
};

/** Throws if `source` is not a spec file. Lesser faults become the document's diagnostics. */
export function specToDocument(source: Source): Document {
  const file = readSchemeFile(source);
  const spec = readSpec(file);
  requireReadable(spec, NOT_A_SPEC[file.kind]);
  const library = libraryOfPath(source.path);
  const srfi = srfiOfLibrary(library);
  const describe = createDescriber(spec.entries.map(({ description }) => description));
  return {
    srfi,
    title: null,
    authors: [],
    status: null,
    url: srfi === null ? null : srfiUrl(srfi),
    revisions: [],
    copyright: null,
    license: null,
    references: [],
    keywords: [],
    libraryName: null,
    seeAlso: [],
    path: source.path,
    abstract: null,
    definitions: groupByName(spec.entries).map((name) => toDefinition(name, library, describe)),
    diagnostics: spec.findings
      .filter(({ rule, severity }) => severity === "error" && rule !== "spec-relaxed")
      .map(({ rule, message, line, column }) => ({
        code: rule,
        message,
        position: { line, column },
      })),
  };
}

/** Throws, with the reader's fault if there is one and with `otherwise` if not. */
export function requireReadable(spec: Spec, otherwise = NOT_A_SPEC.other): void {
  if (spec.isReadable) return;
  const fault = spec.findings.find(({ rule }) => rule === "spec-syntax");
  throw new SrfidocError(
    fault ? `line ${fault.line}, column ${fault.column}: ${fault.message}` : otherwise,
  );
}

function toDefinition(
  { name, entries }: SpecName,
  library: string | null,
  describe: Describer,
): Definition {
  const [first] = entries;
  const stated = entries.find((entry) => entry.signature)?.signature;
  const kind: Kind = stated ? kindOf(stated) : "procedure";
  const signatures = entries.flatMap((entry) => signaturesOf(name, entry));
  const descriptions = [...new Set(entries.map(({ description }) => description))].map((text) =>
    describe(text, name),
  );
  const tags = [...new Set(entries.flatMap((entry) => entry.tags))];
  const type = stated?.type === "value" ? typeOfReturn(stated.value) : undefined;
  return {
    name,
    kind,
    role: tags.includes("parameter") ? "parameter" : null,
    arity:
      kind === "procedure" ? spanArities(signatures.flatMap(({ arity }) => arity ?? [])) : null,
    signatures,
    ...(type && { type }),
    subsignatures: entries.flatMap((entry) =>
      entry.subsignatures.map(({ name, signature }) => ({ name, signature })),
    ),
    tags,
    summary: descriptions[0]?.summary ?? "",
    description: descriptions
      .map(({ description }) => description)
      .join("\n\n")
      .trim(),
    group: first.group,
    family: null,
    library,
    section: [],
    anchor: null,
    url: null,
    position: positionIn(first.at.source, first.at.start),
    evidence: { recognizer: "spec", marked: true, reasons: ["an entry in a spec file"] },
  };
}

function signaturesOf(name: string, { signature, signatureAt }: SpecEntry): Signature[] {
  const position = positionIn(signatureAt.source, signatureAt.start);
  const bare = bareSignature(name, position);
  const forms = signature ? formsOf(name, signature) : [];
  return forms.length > 0 ? forms.map((form) => ({ ...bare, ...form })) : [bare];
}

function bareSignature(text: string, position: Position): Signature {
  return {
    text,
    form: "name",
    parameters: [],
    curried: [],
    arity: null,
    literals: [],
    resultText: null,
    results: null,
    position,
  };
}

function formsOf(name: string, signature: SpecSignature): Partial<Signature>[] {
  if (signature.type === "function")
    return signature.variants.map((variant) => callOf(name, variant));
  if (signature.type !== "syntax") return [];
  const { literals } = signature;
  return signature.patterns.map(({ pattern, type }) => {
    const text = pattern.replace(/^\(_(?=[ )])/, () => `(${name}`);
    const parsed = parseForm(tokenize(text), (token) => literals.includes(token.text))?.parsed;
    const parts = parsed ? { text: parsed.text, parameters: parsed.parameters } : { text };
    return { ...parts, form: "call", literals, ...(type && outcomeOf(type)) };
  });
}

function callOf(name: string, variant: Variant): Partial<Signature> {
  let text = `(${name}`;
  const parameters: NamedParameter[] = [];
  for (const parameter of variant.params) {
    text += ` ${parameter.name}`;
    const previous = parameters.at(-1);
    if (parameter.name === ELLIPSIS && previous) previous.repeated = true;
    else {
      const type = statedType(parameter.types);
      const range: [number, number] = [text.length - parameter.name.length, text.length];
      parameters.push({
        kind: "name",
        name: parameter.name,
        range,
        repeated: false,
        ...(type && { type }),
      });
    }
  }
  return {
    text: `${text})`,
    form: "call",
    parameters,
    arity: arityOf(variant.params),
    ...outcomeOf(variant.return),
  };
}

function outcomeOf(returned: SpecReturn): Pick<Signature, "resultText" | "results"> {
  const text = printDatum(returnDatum(returned));
  return { resultText: text === "*" ? null : text, results: resultsOfReturn(returned) };
}
