import { slug } from "github-slugger";
import { escapeHtml } from "../../../prose/html.js";
import { someInline, textOf } from "../../../prose/nodes.js";
import { plainText } from "../../../prose/plain-text.js";
import type { Inline, Link, Styled } from "../../../prose/tree.js";
import { encodeCharacters } from "../../../prose/urls.js";

const MARKUP = /'{2,}|\{{2,}|\}{2,}|\[{2,}|\]{2,}|<[A-Za-z/!][\w-]*>?/g;

/** svnwiki has no escape character. Its `<nowiki>` holds HTML, and so character references. */
export const literal = (value: string): string =>
  `<nowiki>${escapeHtml(value, /[^\p{L}\p{N} -]|^[- ]/gu)}</nowiki>`;

/** One line of wiki text. */
export function inlineToWiki(nodes: readonly Inline[], isStyled = false): string {
  const pieces: { text: string; isMarkup: boolean }[] = [];
  for (const node of nodes.flatMap((each) => withoutLostMarkup(each, isStyled))) {
    const last = pieces.at(-1);
    if (node.type !== "text") pieces.push({ text: writeNode(node), isMarkup: true });
    else if (last && !last.isMarkup) last.text += node.value;
    else pieces.push({ text: node.value, isMarkup: false });
  }
  // Beyond the ends of styled text stand the quotes of its style.
  const edge = isStyled ? "'" : "";
  return pieces
    .map(({ text, isMarkup }, index) => {
      const before = pieces[index - 1]?.text.at(-1) ?? edge;
      if (isMarkup)
        return index > 0 && pieces[index - 1]?.isMarkup && before === text[0]
          ? literal("") + text
          : text;
      return escapeBetween(before, text, pieces[index + 1]?.text[0] ?? edge);
    })
    .join("");
}

/** A character at either end is escaped too, if it would join the mark beside it. */
function escapeBetween(before: string, words: string, after: string): string {
  const joins = (character: string | undefined, mark: string): boolean =>
    character === mark && /['{}[\]]/.test(mark);
  let escaped = words.replace(MARKUP, literal);
  if (joins(escaped[0], before)) escaped = literal(before) + escaped.slice(1);
  return joins(escaped.at(-1), after) ? escaped.slice(0, -1) + literal(after) : escaped;
}

/** Styles don't nest, since their marks are all quotes. Most in-page anchors can't be kept. */
function withoutLostMarkup(node: Inline, isStyled: boolean): Inline[] {
  const unwrapped = (children: Inline[]): Inline[] =>
    children.flatMap((child) => withoutLostMarkup(child, isStyled));
  switch (node.type) {
    case "subscript":
    case "superscript":
    case "math":
      return [{ type: "text", value: plainText([node]) }];
    case "delete":
      return unwrapped([
        { type: "text", value: "[deleted: " },
        ...node.children,
        { type: "text", value: "]" },
      ]);
    case "link":
      return addressOf(node) === undefined ? unwrapped(node.children) : [node];
    case "emphasis":
    case "variable":
    case "strong":
      return isStyled ? unwrapped(node.children) : [node];
    default:
      return [node];
  }
}

function writeNode(node: Inline): string {
  if (node.type === "link" && textOf(node.children) === node.url) return `[[${encode(node.url)}]]`;
  if (node.type === "link")
    return `[[${encode(addressOf(node) ?? "")}|${label(plainText(node.children))}]]`;
  if (node.type === "image") return `[[image:${encode(node.url)}|${label(node.alt || "image")}]]`;
  if (node.type === "inlineCode") return code(node);
  if (!("children" in node)) return "<nowiki><br></nowiki>";
  const quotes = node.type === "strong" ? "'''" : "''";
  return quotes + inlineToWiki(node.children, true) + quotes;
}

function code({ children }: Styled): string {
  const value = plainText(children);
  const isSafe = !/\}\}|\}$|^\{|<\//.test(value);
  return isSafe ? `{{${value}}}` : `<nowiki><tt>${escapeHtml(value, /[&<>{}]/g)}</tt></nowiki>`;
}

const encode = (url: string): string => encodeCharacters(url, /[\s|[\]<>]/g);

const label = (words: string): string => words.replace(MARKUP, literal).replace(/\]$|\|/g, literal);

/** The wiki makes its own ids: `def:name` for a definition, and a slug for a heading. */
function addressOf({ url, target, children }: Link): string | undefined {
  if (!target) return url;
  const page = url.replace(/(?:\.wiki)?(?:#.*)?$/, "");
  if (page !== "") return page;
  // The text of a link can't be code, so a name is better left as code than made a link.
  if (someInline(children, (node) => node.type === "inlineCode")) return undefined;
  if (target.name !== undefined) return `#def:${target.name}`;
  return target.heading && `#${slug(textOf(target.heading.children))}`;
}
