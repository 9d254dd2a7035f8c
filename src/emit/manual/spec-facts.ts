// What a spec file says beyond the signatures: types, the shapes of sub-forms, and tags.
import type { FoundDefinition } from "../../extract/extraction.js";
import type { Parameter, Type } from "../../model/signature.js";
import type { SpecParameter, SpecReturn, SpecSignature } from "../../model/subsignature.js";
import { paragraph, separated, styled, text } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Inline } from "../../prose/tree.js";
import { asCode, isDefinition } from "./definitions.js";
import type { Outline } from "./manual.js";

/** Ends each description with a list of the facts that a spec states. Guesses are left out. */
export function addSpecFacts({ parts, definitions }: Outline): void {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  for (const part of parts.filter(isDefinition)) {
    const facts = part.mainFor.flatMap((name) => factsOf(byName.get(name)));
    const once = new Map(facts.map((fact) => [JSON.stringify(fact), fact]));
    const items = [...once.values()].map((fact) => [paragraph(...fact)]);
    if (items.length > 0) part.children.push({ type: "list", start: null, items });
  }
}

function factsOf(definition: FoundDefinition | undefined): Inline[][] {
  if (!definition) return [];
  const { name, type, signatures, subsignatures, tags } = definition;
  // The shape of a call says all that `procedure?` would.
  const callbacks = new Set(
    subsignatures.filter((each) => each.signature.type === "function").map((each) => each.name),
  );
  return [
    ...typeFact(styled("inlineCode", singleLine(name)), type),
    ...signatures.flatMap(({ parameters }) => parameterFacts(parameters, callbacks)),
    ...subsignatures.map((each) =>
      fact(styled("variable", singleLine(each.name)), shapesOf(each.signature, each.name)),
    ),
    ...(tags.length > 0 ? [[text("Tags: "), ...asCode(tags.map(singleLine))]] : []),
  ];
}

function parameterFacts(
  parameters: readonly Parameter[],
  callbacks: ReadonlySet<string>,
): Inline[][] {
  return parameters.flatMap((parameter) => {
    if ("items" in parameter) return parameterFacts(parameter.items, callbacks);
    const { name, type } = parameter;
    if (callbacks.has(name) && type?.anyOf.join() === "procedure?") return [];
    return typeFact(styled("variable", singleLine(name)), type);
  });
}

function typeFact(subject: Inline, type: Type | undefined): Inline[][] {
  return type && !type.inferred && type.anyOf.length > 0 ? [fact(subject, type.anyOf)] : [];
}

function fact(subject: Inline, choices: readonly string[]): Inline[] {
  const codes = choices.map((choice) => styled("inlineCode", singleLine(choice)));
  return [subject, text(": "), ...separated(codes, " or ")];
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
  if (result.kind === "return") return result.type;
  return `(${[result.kind, ...result.items.map(returned)].join(" ")})`;
}
