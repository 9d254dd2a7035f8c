// The outline of a document that has definitions alone, such as one read from a spec file.
import type { Definition } from "../../model/definition.js";
import type { Document } from "../../model/document.js";
import { createPage } from "../../page/flatten.js";
import { Converter } from "../../prose/convert.js";
import { asDescription } from "../../prose/description.js";
import { createChooser } from "../../prose/summary/choose.js";
import type { Block } from "../../prose/tree.js";
import { parseMarkdown } from "../../read/markdown.js";
import { sourceFromText } from "../../read/source.js";
import { onSingleLines, parameterNames } from "./definitions.js";
import { baseName } from "./file-names.js";
import type { DefinitionPart, Outline, SignatureLine } from "./manual.js";
import { resultInWords } from "./spec-results.js";

export function outlineOfDocument(document: Document): Outline {
  const groups = new Map<number, DefinitionPart>();
  for (const definition of document.definitions) {
    const part = groups.get(definition.group) ?? {
      type: "definition",
      depth: 2,
      anchors: [],
      signatures: [],
      links: [],
      isInText: false,
      mainFor: [],
      group: definition.group,
      children: proseOf(definition.description, document.url),
    };
    part.signatures.push(...signatureLines(definition).map(onSingleLines));
    part.mainFor.push(definition.name);
    groups.set(definition.group, part);
  }
  for (const part of groups.values()) part.summaries = summariesOf(part);
  const { path, definitions, ...metadata } = document;
  const isOwnText = metadata.srfi === null;
  return {
    metadata: { ...metadata, title: metadata.title ?? (isOwnText ? titleOfFile(path) : null) },
    path,
    anchors: [],
    parts: [...groups.values()],
    definitions,
    hasSpec: true,
    isOwnText,
  };
}

function summariesOf({
  mainFor: names,
  signatures,
  children,
}: DefinitionPart): Map<string, string> {
  const choose = createChooser(children);
  const parameters = signatures.flatMap((each) => each.parameterNames);
  const summaries = new Map<string, string>();
  for (const name of names) {
    const chosen = choose({ name, names, parameters });
    if (chosen) summaries.set(name, chosen.text);
  }
  return summaries;
}

/** A spec file is named after its library, with a dot for each space. */
function titleOfFile(path: string): string {
  if (path === "-") return "Reference";
  const words = baseName(path)
    .replace(/\.[a-z]+$/, "")
    .split(".");
  return `The ${words.length > 1 ? `(${words.join(" ")})` : words.join("")} library`;
}

/** By way of HTML, so that a description gets the same care as any page. */
function proseOf(markdown: string, baseUrl: string | null): Block[] {
  const page = createPage(sourceFromText(markdown, "description.md"), parseMarkdown(markdown));
  return asDescription(new Converter(page, baseUrl).convert({ from: 0, to: Infinity }));
}

function signatureLines({ name, kind, role, notation, signatures }: Definition): SignatureLine[] {
  const common = { name, names: [name], kind, role, notation, label: null, note: null };
  if (signatures.length === 0) return [{ ...common, text: name, parameterNames: [], result: null }];
  return signatures.map(({ text, parameters, resultText }) => ({
    ...common,
    text,
    parameterNames: parameterNames(parameters),
    result: resultText && resultInWords(resultText),
  }));
}
