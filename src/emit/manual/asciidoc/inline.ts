import { text, textOf } from "../../../prose/nodes.js";
import { isScript, plainText } from "../../../prose/plain-text.js";
import type { Inline, Link, Styled } from "../../../prose/tree.js";
import { encodeCharacters } from "../../../prose/urls.js";
import { escapeCode, escapeLabel, escapeText, idOf } from "./escape.js";

export interface Context {
  /** The path of the page that is being written. */
  page: string;
  /** The marks of the styles that are on. */
  marks?: string;
  inLabel?: boolean;
  /** A title or a term has no line break. */
  onOneLine?: boolean;
}

const MARK_OF_STYLE: Partial<Record<Styled["type"], string>> = {
  emphasis: "_",
  variable: "_",
  strong: "*",
  inlineCode: "`",
  small: "#",
  insert: "#",
  delete: "#",
};

const ROLE_OF_STYLE: Partial<Record<Styled["type"], string>> = {
  small: "[.small]",
  insert: "[.underline]",
  delete: "[.line-through]",
};

export function inlineToAsciidoc(nodes: readonly Inline[], context: Context): string {
  const flat = merged(nodes.flatMap((node) => simplified(node, context)));
  const isInner = Boolean(context.marks);
  let written = "";
  let last = "";
  flat.forEach((node, index) => {
    const [previous, next] = [flat[index - 1], flat[index + 1]];
    const isSetOff =
      (previous ? previous.type === "text" && /[ (]$/.test(last) : !isInner) &&
      (next ? next.type === "text" && /^[ .,;:!?)]/.test(next.value) : !isInner);
    const piece = writeNode(node, context, isSetOff);
    // Brackets just before a style would be read as its attributes.
    if (last.endsWith("]") && /^[*_`^~[]/.test(piece)) written += "{empty}";
    written += last = piece;
  });
  return written;
}

/** A style that is on already can't start again. */
function simplified(node: Inline, context: Context): Inline[] {
  if (node.type === "break" && (context.onOneLine || context.inLabel)) return [text(" ")];
  if (node.type === "math" && node.tex === undefined) return [text(node.value)];
  if (!("children" in node) || node.type === "link" || isScript(node)) return [node];
  const mark = MARK_OF_STYLE[node.type];
  if (mark && !context.marks?.includes(mark)) return [node];
  return node.children.flatMap((child) => simplified(child, context));
}

function merged(nodes: readonly Inline[]): Inline[] {
  const result: Inline[] = [];
  for (const node of nodes) {
    const last = result.at(-1);
    if (node.type !== "text" || last?.type !== "text") result.push(node);
    else result[result.length - 1] = text(last.value + node.value);
  }
  return result;
}

function writeNode(node: Inline, context: Context, isSetOff: boolean): string {
  switch (node.type) {
    case "text":
      if (context.marks?.includes("`")) return escapeCode(node.value);
      return context.inLabel ? escapeLabel(node.value) : escapeText(node.value);
    case "break":
      return " +\n";
    case "math":
      return `latexmath:[${safeTex(node.tex ?? "").replaceAll("]", "\\]")}]`;
    case "image":
      return `image:${addressOf(node.url)}["${escapeCode(node.alt)}"]`;
    case "link":
      return writeLink(node, context, isSetOff);
    default:
      return isScript(node) ? writeScript(node) : writeStyled(node, context, isSetOff);
  }
}

/** TeX that ends neither a term nor in a backslash, and means the same. */
export const safeTex = (tex: string): string => tex.replace(/:(?=:)|;(?=;)|\\$|\+(?=\+)/g, "$& ");

function writeScript({ type, children }: Styled): string {
  const mark = type === "subscript" ? "~" : "^";
  return mark + escapeCode(plainText(children)).replace(/\s/g, "{nbsp}") + mark;
}

/** A single mark works only at the edges of words, and a double one anywhere. */
function writeStyled(node: Styled, context: Context, isSetOff: boolean): string {
  const mark = MARK_OF_STYLE[node.type] ?? "";
  const content =
    literalCode(node) ??
    inlineToAsciidoc(node.children, { ...context, marks: (context.marks ?? "") + mark });
  if (content === "") return "";
  const role = ROLE_OF_STYLE[node.type];
  if (role) return `${role}##${content}##`;
  const marks = isSetOff && content === content.trim() ? mark : mark + mark;
  return marks + content + marks;
}

/** Code with signs in it, between the plus signs that turn markup off. */
function literalCode({ type, children }: Styled): string | undefined {
  if (type !== "inlineCode" || children.some((child) => child.type !== "text")) return undefined;
  const value = textOf(children);
  const isLiteral = !/[+`]|::|;;|\$\$|^\s|[\s\\]$|(?:pass|math|stem):/.test(value);
  return isLiteral && escapeCode(value) !== value ? `+${value}+` : undefined;
}

function writeLink({ url, target, children }: Link, context: Context, isSetOff: boolean): string {
  const written = inlineToAsciidoc(children, { ...context, inLabel: true });
  // A role brings an equals sign into the label, and a comma then starts an attribute.
  const label = Object.values(ROLE_OF_STYLE).some((role) => written.includes(role))
    ? written.replace(/\+[^+]*\+|,/g, (found) => (found === "," ? "&#44;" : found))
    : written;
  if (target?.page === context.page) return `<<${idOf(target.page, target.anchor)},${label}>>`;
  if (target) {
    const [file, anchor] = url.split("#");
    return `xref:${file}${anchor ? `#${idOf(target.page, target.anchor)}` : ""}[${label}]`;
  }
  const address = addressOf(url);
  const macro = isSetOff && /^https?:\/\//.test(address) ? address : `link:${address}`;
  return `${macro}[${textOf(children) === url ? "" : label}]`;
}

function addressOf(url: string): string {
  const encoded = encodeCharacters(url, /[\s"<>[\]\\|`]|(?<=:):|(?<=;);|\+(?=\+|$)|^\+/g);
  return /[^a-z\d:/.?=%#-]|#(?![a-z\d])|--|\.\.\./i.test(encoded) ? `++${encoded}++` : encoded;
}
