// What a spec file says beyond the signatures: types, the shapes of sub-forms, and tags.
import type { FoundDefinition } from "../../extract/extraction.js";
import type { Parameter, Type } from "../../model/signature.js";
import type {
  SpecParameter,
  SpecReturn,
  SpecSignature,
  Subsignature,
} from "../../model/subsignature.js";
import { paragraph, separated, styled, text } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Block, Inline } from "../../prose/tree.js";
import { printDatum } from "../../sexp/print.js";
import { returnDatum } from "../../spec/results.js";
import { schemeCode } from "./blocks.js";
import { asCode, distinct, isDefinition } from "./definitions.js";
import type { Outline } from "./manual.js";
import { resultInWords } from "./spec-results.js";

/** Adds to each description the facts that a spec states. Guesses are left out. */
export function addSpecFacts({ parts, definitions }: Outline): void {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  for (const part of parts.filter(isDefinition)) {
    const own = part.mainFor.flatMap((name) => byName.get(name) ?? []);
    const sentences = once(own.flatMap(typeSentences));
    const tags = distinct(own.flatMap((each) => each.tags)).map(singleLine);
    const types = sentences.flatMap((sentence) => [text(" "), ...sentence]).slice(1);
    const subsignatures = once(own.flatMap((each) => each.subsignatures));
    // A macro's sub-forms complete its signature, and its description relies on them.
    const isForm = ({ signature }: Subsignature): boolean => signature.type === "pattern";
    part.children.unshift(...subsignatures.filter(isForm).flatMap(shapeBlocks));
    part.children.push(
      ...(types.length > 0 ? [paragraph(...types)] : []),
      ...subsignatures.filter((each) => !isForm(each)).flatMap(shapeBlocks),
      ...(tags.length > 0 ? [paragraph(text("Tags: "), ...asCode(tags))] : []),
    );
  }
}

/** Names that share a description may share their facts too. */
const once = <Fact>(facts: Fact[]): Fact[] => [
  ...new Map(facts.map((fact) => [JSON.stringify(fact), fact])).values(),
];

const code = (words: string): Inline => styled("inlineCode", singleLine(words));

function typeSentences({ name, type, signatures, subsignatures }: FoundDefinition): Inline[][] {
  // The shape of a call says all that `procedure?` would.
  const callbacks = new Set(
    subsignatures.filter((each) => each.signature.type === "function").map((each) => each.name),
  );
  return [
    ...typeSentence(name, type),
    ...signatures.flatMap(({ parameters }) => parameterSentences(parameters, callbacks)),
  ];
}

function parameterSentences(
  parameters: readonly Parameter[],
  callbacks: ReadonlySet<string>,
): Inline[][] {
  return parameters.flatMap((parameter) => {
    if ("items" in parameter) return parameterSentences(parameter.items, callbacks);
    const { name, type } = parameter;
    return callbacks.has(name) && type?.anyOf.join() === "procedure?"
      ? []
      : typeSentence(name, type);
  });
}

function typeSentence(subject: string, type: Type | undefined): Inline[][] {
  if (!type || type.inferred || type.anyOf.length === 0) return [];
  const predicates = type.anyOf.filter((each) => each !== "#f").map(code);
  const satisfies =
    predicates.length > 0 ? [text(" satisfies "), ...separated(predicates, " or ")] : [];
  const isFalse = type.anyOf.includes("#f")
    ? [text(satisfies.length > 0 ? ", or is " : " is "), code("#f")]
    : [];
  return [[code(subject), ...satisfies, ...isFalse, text(".")]];
}

function shapeBlocks({ name, signature }: Subsignature): Block[] {
  const shapes = shapesOf(signature, name).map(singleLine);
  const [only] = shapes;
  if (only === undefined) return [];
  if (shapes.length > 1) {
    return [paragraph(code(name), text(" has one of these forms:")), schemeCode(shapes)];
  }
  const verb = signature.type === "function" ? " is called as " : " has the form ";
  return [paragraph(code(name), text(verb), code(only), text("."))];
}

function shapesOf(signature: SpecSignature, name: string): string[] {
  switch (signature.type) {
    case "function":
      return signature.variants.map(
        (variant) =>
          `(${[name, ...variant.params.map(typed)].join(" ")}) → ${returned(variant.return)}`,
      );
    case "syntax":
      return signature.patterns.map(({ pattern }) => pattern);
    case "pattern":
      return signature.patterns;
    case "value":
      return [returned(signature.value)];
    case "list":
      return [`(${typed(signature.element)} ...)`];
    case "vector":
      return [`#(${typed(signature.element)} ...)`];
    case "alist":
      return [`((${typed(signature.car)} . ${typed(signature.cdr)}) ...)`];
  }
}

function typed({ name, types }: SpecParameter): string {
  if (types.length === 0) return name;
  return `(${types.length === 1 ? types[0] : `(or ${types.join(" ")})`} ${name})`;
}

function returned(result: SpecReturn): string {
  return resultInWords(printDatum(returnDatum(result)));
}
