import type { Kind, Role } from "../../../model/definition.js";
import { paragraph, styled, text, withoutLinks } from "../../../prose/nodes.js";
import type { Block } from "../../../prose/tree.js";
import { gapBlocks, describedBlocks, noteBlocks, schemeCode } from "../blocks.js";
import {
  asCode,
  capitalized,
  distinct,
  headingsOf,
  kindWord,
  memberLines,
} from "../definitions.js";
import type { DefinitionPart, SignatureLine } from "../manual.js";
import { blocksToWiki, joined, writeHeading } from "./blocks.js";
import { type Context, html, htmlText, inlineToWiki } from "./inline.js";
import { readableSignature } from "./signature.js";

const TAG_OF_KIND: Record<Kind, string> = {
  procedure: "procedure",
  syntax: "macro",
  value: "constant",
};
const TAG_OF_ROLE: Partial<Record<Role, string>> = {
  parameter: "parameter",
  "record-type": "record",
};
const CLASS_OF_KIND: Record<Kind, string> = {
  procedure: "proc",
  syntax: "syntax",
  value: "variable",
};

/** The heading bounds the description, which chicken-doc reads up to the next heading or tag. */
export function definitionToWiki(
  definition: DefinitionPart,
  tags: ReadonlyMap<string, string>,
  context: Context,
): string {
  const { depth, signatures } = definition;
  const bindings = signatures.filter(({ notation }) => !notation);
  const notations = signatures.filter(({ notation }) => notation).flatMap(memberLines);
  const mended = bindings
    .map(({ text }) => text)
    .filter((each) => !sameTokens(each, readableSignature(each)));
  const tagged = (signature: SignatureLine): string => {
    const tag = tags.get(signature.name) ?? tagOf(signature);
    return `<${tag}>${readableSignature(signature.text)}</${tag}>`;
  };
  const description = [
    ...(mended.length > 0 ? [schemeCode(mended)] : []),
    ...resultBlocks(signatures),
    ...noteBlocks(signatures),
    ...gapBlocks(signatures),
    ...describedBlocks(definition, []),
  ];
  return joined([
    ...headingsOf(definition).map((names) => writeHeading(depth, withoutLinks(names), context)),
    // Each member of a family has a tag of its own, so that it can be looked up.
    distinct(bindings.flatMap(memberLines).map(tagged)).join("\n"),
    ...distinct(notations.map((signature) => notationLine(signature, context))),
    blocksToWiki(description, context),
  ]);
}

const sameTokens = (one: string, other: string): boolean =>
  one.replaceAll(" ", "") === other.replaceAll(" ", "");

const tagOf = ({ kind, role }: SignatureLine): string =>
  (role && TAG_OF_ROLE[role]) ?? TAG_OF_KIND[kind];

/** A name has one kind wherever it is described: that of its main description. */
export function tagsByName(definitions: readonly DefinitionPart[]): Map<string, string> {
  const tags = new Map<string, string>();
  for (const { signatures, mainFor } of definitions) {
    const main = new Set(mainFor);
    for (const line of signatures.flatMap(memberLines)) {
      const isFirst = main.has(line.name) && !line.notation && !tags.has(line.name);
      if (isFirst) tags.set(line.name, tagOf(line));
    }
  }
  return tags;
}

/** Every tag says that a name is bound, so notation has the standard classes in its place. */
function notationLine(signature: SignatureLine, context: Context): string {
  const label = inlineToWiki([styled("emphasis", `${capitalized(kindWord(signature))}:`)], context);
  const classes = `notation ${CLASS_OF_KIND[signature.kind]} def`;
  return `${label} ${html(`<tt class="${classes}">${htmlText(signature.text)}</tt>`)}`;
}

/** A tag holds one datum, so results follow the tags. */
function resultBlocks(signatures: readonly SignatureLine[]): Block[] {
  const isShared = signatures.every(({ result }) => result === signatures[0]?.result);
  return (isShared ? signatures.slice(0, 1) : signatures).flatMap(({ name, result }) =>
    result === null
      ? []
      : paragraph(
          ...(isShared ? [] : [...asCode([name]), text(" ")]),
          text("→ "),
          styled("variable", result),
        ),
  );
}
