import { gapBlocks, describedBlocks, noteBlocks, schemeCode } from "../blocks.js";
import { argumentsOf, capitalized, distinct, kindWord, memberLines } from "../definitions.js";
import type { DefinitionPart, SignatureLine } from "../manual.js";
import { blocksToTexinfo } from "./blocks.js";
import { type Context, escapeCode, escapeText } from "./inline.js";

/** Three dots that stand alone. In `<...>` they are part of a name. */
const ELLIPSIS = /(?<![.<])\.\.\.(?![^\s)\]}])/g;

/** Each name has a line of its own, which puts it in the index. */
export function definitionToTexinfo(definition: DefinitionPart, context: Context): string {
  const { signatures, mainFor } = definition;
  // Texinfo can't mix the two commands in one definition.
  const command = signatures.every(({ kind }) => kind === "value") ? "defvr" : "deffn";
  const lines = distinct(signatures.flatMap(memberLines).map(definitionLine)).map(
    (line, index) => `@${command}${index > 0 ? "x" : ""} ${line}`,
  );
  const anchors = mainFor.flatMap((name) => context.anchorOf(name) ?? []);
  const unusual = signatures.filter((signature) => argumentsOf(signature) === undefined);
  const blocks = [
    ...(unusual.length > 0 ? [schemeCode(unusual.map(({ text }) => text))] : []),
    ...noteBlocks(signatures),
    ...gapBlocks(signatures),
    ...describedBlocks(definition, []),
  ];
  return [
    ...anchors.map((anchor) => `@anchor{${anchor}}`),
    ...lines,
    blocksToTexinfo(blocks, context),
    `@end ${command}`,
  ]
    .filter(Boolean)
    .join("\n");
}

function definitionLine(signature: SignatureLine): string {
  const { name, result, notation } = signature;
  const words = kindWord(signature).split(" ").map(capitalized).join(" ");
  const category = `{${notation ? "" : "Scheme "}${escapeText(words)}}`;
  const shown = escapeCode(name);
  const rest = [argumentsOf(signature), result === null ? "" : `⇒ ${result}`]
    .filter(Boolean)
    .join(" ");
  const parts = [
    category,
    /^[^\s()[\],]+$/.test(shown) ? shown : `{${shown}}`,
    escapeCode(rest.replace(ELLIPSIS, "…")),
  ];
  // An @ at the end of a definition line, even an escaped one, would continue it on the next.
  return parts.join(" ").trimEnd().replace(/@@$/, "@atchar{}");
}
