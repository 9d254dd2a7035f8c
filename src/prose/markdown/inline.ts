import { glued } from "../fill.js";
import { TAG_OF_STYLE } from "../html.js";
import { textOf } from "../nodes.js";
import type { Inline, Link, Styled } from "../tree.js";
import type { Dialect } from "./dialect.js";
import { backticksAround, escapeDestination, escapeText } from "./escape.js";
import { simplify } from "./simplify.js";

interface Context {
  gfm: boolean;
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
export function inlineToMarkdown(nodes: readonly Inline[], { gfm }: Dialect): string {
  return write(simplify(nodes), { gfm, inLabel: false, open: "" });
}

function write(nodes: readonly Inline[], context: Context): string {
  const pieces: string[] = [];
  nodes.forEach((node, index) => {
    const next = nodes[index + 1];
    let piece = writeNode(node, context, pieces.at(-1)?.at(-1) ?? "", next);
    if (node.type === "text" && next?.type === "link") piece = piece.replace(/[!\]]$/, "\\$&");
    pieces.push(piece);
  });
  return pieces.join("");
}

function writeNode(node: Inline, context: Context, before: string, next?: Inline): string {
  switch (node.type) {
    case "text":
      return escapeText(node.value, context.gfm, context.inLabel);
    case "break":
      return "\n";
    case "inlineCode":
      return codeSpan(textOf(node.children));
    case "link":
      return writeLink(node, context);
    case "image":
      return `![${escapeText(node.alt, context.gfm, true)}](${escapeDestination(node.url)})`;
    case "math":
      return context.gfm || !node.mathml
        ? escapeText(node.value, context.gfm, context.inLabel)
        : glued(node.mathml);
    default:
      return writeStyled(node, context, before, next);
  }
}

function codeSpan(code: string): string {
  const fence = backticksAround(code, 1);
  const losesSpace = code.startsWith(" ") && code.endsWith(" ") && code.trim() !== "";
  const padding = losesSpace || code.startsWith("`") || code.endsWith("`") ? " " : "";
  return glued(fence + padding + code + padding + fence);
}

function writeLink({ url, children }: Link, context: Context): string {
  const isBare = children.length === 1 && children[0]?.type === "text" && children[0].value === url;
  if (isBare && /^https?:[^\s<>|&\\]+$/.test(url)) return `<${url}>`;
  const label = write(children, { ...context, inLabel: true });
  return `[${label.length <= SHORT_LABEL ? glued(label) : label}](${escapeDestination(url)})`;
}

/** Delimiters where CommonMark will read them as such, and otherwise tags. */
function writeStyled(node: Styled, context: Context, before: string, next?: Inline): string {
  const after = next?.type === "text" ? next.value.charAt(0) : next?.type === "math" ? "x" : "";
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
function signOf({ type }: Styled, { gfm, open }: Context, before: string): string {
  const signs =
    type === "emphasis" || type === "strong" ? ["*", "_"] : type === "delete" && gfm ? ["~"] : [];
  return signs.find((sign) => sign !== before && !open.includes(sign)) ?? "";
}
