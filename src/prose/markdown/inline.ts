import { once } from "../../model/once.js";
import { glued } from "../fill.js";
import { TAG_OF_STYLE } from "../html.js";
import { link, someInline, text, textOf } from "../nodes.js";
import type { Formula, Inline, Link, Styled } from "../tree.js";
import type { Dialect } from "./dialect.js";
import { backticksAround, escapeDestination, escapePortably, escapeText } from "./escape.js";
import { withFormulasFor } from "./math.js";
import { simplify } from "./simplify.js";

interface Context {
  dialect: Dialect;
  /** All that is being written as one paragraph. */
  whole: readonly Inline[];
  inLabel: boolean;
  /** The delimiter characters of the emphasis that is open. */
  open: string;
}

/** What CommonMark's flanking rules count as punctuation, in every version or in any. */
const SURELY_BOUNDARY = /^$|[\s!-/:-@[-`{-~\p{P}]/u;
const SURELY_WORD = /[\p{L}\p{N}\p{M}]/u;

/** The text of a link stays on one line up to this length. */
const SHORT_LABEL = 30;

/** Inline Markdown. A hard break is a bare newline, and spaces that must not break are glued. */
export function inlineToMarkdown(nodes: readonly Inline[], dialect: Dialect): string {
  const whole = simplify(withFormulasFor(dialect, nodes));
  return write(whole, { dialect, whole, inLabel: false, open: "" });
}

function write(nodes: readonly Inline[], context: Context): string {
  let written = "";
  let before = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Inline;
    const next = nodes[index + 1];
    let piece = writeNode(node, context, before, next);
    if (node.type === "text" && next?.type === "link") piece = piece.replace(/[!\]]$/, "\\$&");
    written += piece;
    before = piece.at(-1) ?? "";
  }
  return written;
}

function writeNode(node: Inline, context: Context, before: string, next?: Inline): string {
  switch (node.type) {
    case "text":
      return writeText(node.value, context);
    case "break":
      return "\n";
    case "inlineCode":
      return codeSpan(textOf(node.children));
    case "link":
      return writeLink(node, context);
    case "image":
      return `![${escaped(node.alt, { ...context, inLabel: true })}](${escapeDestination(node.url)})`;
    case "math":
      return writeFormula(node);
    default:
      return writeStyled(node, context, before, next);
  }
}

function escaped(value: string, { dialect, whole, inLabel }: Context): string {
  if (!dialect.portable) return escapeText(value, dialect.gfm, inLabel);
  return escapePortably(value, inLabel, (sign) => loneSigns(whole).includes(sign));
}

/** Those of the signs that come in pairs that a paragraph has no pair of. */
const loneSigns = once((whole: readonly Inline[]): string[] => {
  const words = textOf(whole);
  return ["$", "~"].filter((sign) => {
    const isWrittenWith = (node: Inline): boolean =>
      node.type === (sign === "$" ? "math" : "delete");
    return words.indexOf(sign) === words.lastIndexOf(sign) && !someInline(whole, isWrittenWith);
  });
});

/** A word with an address in it: the address, and the punctuation after it. */
const BARE_ADDRESS = /\b((?:(?:https?|ftp):\/\/|www\.)[^\s<>"]*[\w/~#=-])(\S*)/;

/** GitHub makes a link of an address with all its escapes, so one that has any is made a link here. */
function writeText(value: string, context: Context): string {
  const safe = escaped(value, context);
  if (safe === value || context.inLabel || !BARE_ADDRESS.test(value)) return safe;
  const pieces = value.split(BARE_ADDRESS);
  const written = pieces.map((piece, index) => {
    const word = piece + (pieces[index + 1] ?? "");
    if (index % 3 !== 1 || escaped(word, context) === word) return escaped(piece, context);
    return writeLink(link(piece.replace(/^www/, "http://www"), text(piece)), context);
  });
  return written.join("");
}

function writeFormula({ tex, mathml = "", display }: Formula): string {
  const fence = display ? "$$" : "$";
  return glued(tex === undefined ? mathml : fence + tex + fence);
}

function codeSpan(code: string): string {
  const fence = backticksAround(code, 1);
  const losesSpace = code.startsWith(" ") && code.endsWith(" ") && code.trim() !== "";
  const padding = losesSpace || code.startsWith("`") || code.endsWith("`") ? " " : "";
  return glued(fence + padding + code + padding + fence);
}

function writeLink({ url, children }: Link, context: Context): string {
  const isBare = children.length === 1 && children[0]?.type === "text" && children[0].value === url;
  // MDX has no links in angle brackets.
  if (isBare && !context.dialect.portable && /^https?:[^\s<>|&\\]+$/.test(url)) return `<${url}>`;
  const label = write(children, { ...context, inLabel: true });
  return `[${label.length <= SHORT_LABEL ? glued(label) : label}](${escapeDestination(url)})`;
}

/** Delimiters where CommonMark will read them as such, and otherwise tags. */
function writeStyled(node: Styled, context: Context, before: string, next?: Inline): string {
  const after = next?.type === "text" ? next.value.charAt(0) : next?.type === "math" ? "x" : "";
  // Editors and terminals have one size of type.
  if (node.type === "small" && !context.dialect.anchors) return write(node.children, context);
  const sign = signOf(node, context, before);
  const content = write(node.children, { ...context, open: context.open + sign });
  const flanks = (inner = "", outer: string): boolean =>
    inner.trim() !== "" &&
    (SURELY_BOUNDARY.test(outer) || (sign !== "_" && SURELY_WORD.test(inner)));
  if (sign !== "" && flanks(content[0], before) && flanks(content.at(-1), after)) {
    const delimiter = node.type === "emphasis" ? sign : sign + sign;
    return delimiter + content + delimiter;
  }
  const tag = TAG_OF_STYLE[node.type];
  return `<${tag}>${content}</${tag}>`;
}

/** Emphasis within or right after other emphasis takes the other sign, so that no runs merge. */
function signOf({ type }: Styled, { dialect: { gfm }, open }: Context, before: string): string {
  const signs =
    type === "emphasis" || type === "strong" ? ["*", "_"] : type === "delete" && gfm ? ["~"] : [];
  return signs.find((sign) => sign !== before && !open.includes(sign)) ?? "";
}
