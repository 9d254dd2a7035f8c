import { glued } from "../../../prose/fill.js";
import { textOf, WORD_FOR_STYLE } from "../../../prose/nodes.js";
import { isScript, smallForm } from "../../../prose/plain-text.js";
import type { Heading, Inline, Link, Styled } from "../../../prose/tree.js";
import { encodeCharacters } from "../../../prose/urls.js";

export interface Context {
  nodeOfHeading: ReadonlyMap<Heading, string>;
  /** Fragments are joined into one manual, so a link between them is a link between nodes. */
  fragment: boolean;
  /** The anchor that a defined name gets here, unless it has one or a node already. */
  anchorOf(name: string): string | undefined;
  inCode?: boolean;
  /** makeinfo allows none in the terms of a table. */
  noReferences?: boolean;
}

const COMMAND_OF_STYLE: Partial<Record<Styled["type"], string>> = {
  emphasis: "emph",
  strong: "strong",
  variable: "var",
  inlineCode: "code",
  subscript: "sub",
  superscript: "sup",
};

const GLYPHS = new Map([
  ["…", "@dots{}"],
  ["...", "@dots{}"],
  ["⇒", "@result{}"],
  ["⟹", "@result{}"],
  ["©", "@copyright{}"],
]);

/** In code, three dots are a Scheme identifier and stay as they are. */
export function escapeCode(value: string): string {
  return value.replace(/[@{}…⇒⟹]/g, (found) => GLYPHS.get(found) ?? `@${found}`);
}

/** Dots in `<...>` are part of an identifier. */
const TEXT_SIGN = /[@{}…⇒⟹©]|(?<![.<])\.\.\.(?![.>])/g;
/** TeX's quotations, apostrophes, and then Scheme's quotes, which must not turn curly. */
const QUOTE = /``(?=\w)|(?<=[\w.,!?])''|`[^`']{1,80}'(?!\()|(?<=[\p{L}\p{N}])'|^'s\b|(['`])/gu;

export function escapeText(value: string): string {
  return (
    value
      .replace(TEXT_SIGN, (found) => GLYPHS.get(found) ?? `@${found}`)
      // Texinfo makes a dash of two hyphens, which is what they mean only between spaces.
      .replace(/(?<= )--(?= )|-(?=-)/g, (found) => (found === "--" ? "---" : "-@asis{}"))
      .replace(QUOTE, (found, straight?: string) => (straight ? `@t{${straight}}` : found))
  );
}

/** A name for a node, without the punctuation that Info reads as the end of one. */
export function nodeName(title: string): string {
  const name = title
    .replace(/[,:.()@{}\\'"`]|-{2,}/g, " ")
    .replace(/\s+/g, " ")
    .trim();
  // To Info, the node `*` is the whole file.
  return name === "*" ? "star" : name;
}

/** A line break is a bare newline. */
export function inlineToTexinfo(nodes: readonly Inline[], context: Context): string {
  return nodes.map((node) => writeNode(node, context)).join("");
}

function writeNode(node: Inline, context: Context): string {
  switch (node.type) {
    case "text":
      return context.inCode ? escapeCode(node.value) : escapeText(node.value);
    case "break":
      return "\n";
    case "math":
      return `@math{${escapeCode(node.value).replaceAll("\\", "@backslashchar{}")}}`;
    case "image":
      return reference(node.url, escapeText(node.alt || "image"));
    case "link":
      return writeLink(node, context);
    default:
      return writeStyled(node, context);
  }
}

function writeStyled(node: Styled, context: Context): string {
  // Info shows `@sub{1}` as `_{1}`.
  const small = isScript(node) ? smallForm(node.type, textOf(node.children)) : undefined;
  if (small !== undefined) return small;
  const inCode = context.inCode || node.type === "inlineCode";
  const content = inlineToTexinfo(node.children, { ...context, inCode });
  const word = WORD_FOR_STYLE[node.type];
  if (word) return `[${word}: ${content}]`;
  // Info marks emphasis with `_` and `*`, which would be taken for code.
  const isNoise = context.inCode && (node.type === "emphasis" || node.type === "strong");
  const command = isNoise ? undefined : COMMAND_OF_STYLE[node.type];
  return command ? `@${command}{${content}}` : content;
}

/** Info spells out each reference, so only sections and manuals get one. Names have the index. */
function writeLink({ url, target, children }: Link, context: Context): string {
  const content = inlineToTexinfo(children, context);
  if (!target) {
    if (url.startsWith("mailto:")) return content;
    return reference(url, textOf(children) === url ? undefined : content);
  }
  const node = target.manual
    ? nodeName(target.manual)
    : target.heading && context.nodeOfHeading.get(target.heading);
  if (!node || context.inCode || context.noReferences) return content;
  const place = target.manual && !context.fragment ? `Top,,,${target.page},${node}` : node;
  if (nodeName(textOf(children)).toLowerCase() === place.toLowerCase())
    return `@ref{${glued(place)}}`;
  return `${content} (@pxref{${glued(place)}})`;
}

function reference(url: string, label: string | undefined): string {
  const address = escapeCode(encodeCharacters(url, /\s/g));
  const parts = label === undefined ? [address] : [address, label];
  return `@uref{${parts.map((part) => part.replaceAll(",", "@comma{}")).join(", ")}}`;
}
