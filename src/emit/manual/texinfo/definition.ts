import { familyBlocks, noteBlocks, schemeCode } from "../blocks.js";
import { argumentsOf, capitalized, kindWord, namesOf } from "../definitions.js";
import type { DefinitionPart, SignatureLine } from "../manual.js";
import { blocksToTexinfo } from "./blocks.js";
import { type Context, escapeCode } from "./inline.js";

export function definitionToTexinfo(definition: DefinitionPart, context: Context): string {
  const { signatures, children } = definition;
  // Texinfo can't mix the two commands in one definition.
  const command = signatures.every(({ kind }) => kind === "value") ? "defvr" : "deffn";
  const lines = signatures.map(
    (signature, index) => `@${command}${index > 0 ? "x" : ""} ${definitionLine(signature)}`,
  );
  const written = new Set(signatures.map(({ name }) => name));
  const entries = namesOf(definition)
    .filter((name) => !written.has(name))
    .map((name) => `@${command === "defvr" ? "vindex" : "findex"} ${escapeCode(name)}`);

  const unusual = signatures.filter((signature) => argumentsOf(signature) === undefined);
  const blocks = [
    ...(unusual.length > 0 ? [schemeCode(unusual.map(({ text }) => text))] : []),
    ...noteBlocks(signatures),
    ...familyBlocks(definition),
    ...children,
  ];
  return [...lines, ...entries, blocksToTexinfo(blocks, context), `@end ${command}`]
    .filter(Boolean)
    .join("\n");
}

function definitionLine(signature: SignatureLine): string {
  const { name, result } = signature;
  const category = `{Scheme ${kindWord(signature).split(" ").map(capitalized).join(" ")}}`;
  const shown = escapeCode(name);
  const rest = [argumentsOf(signature), result === null ? "" : `⇒ ${result}`]
    .filter(Boolean)
    .join(" ");
  const parts = [
    category,
    /^[^\s()[\],]+$/.test(shown) ? shown : `{${shown}}`,
    escapeCode(rest.replaceAll("...", "…")),
  ];
  // An @ at the end of a definition line, even an escaped one, would continue it on the next.
  return parts.join(" ").trimEnd().replace(/@@$/, "@atchar{}");
}
