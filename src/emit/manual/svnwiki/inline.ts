// svnwiki has no escape character. What its marks can't say is written as HTML, in `<nowiki>`.
import { escapeHtml, TAG_OF_STYLE } from "../../../prose/html.js";
import { someInline, text, textOf, WORD_FOR_STYLE } from "../../../prose/nodes.js";
import { isScript, plainText, smallForm } from "../../../prose/plain-text.js";
import type { Inline, Link, Styled } from "../../../prose/tree.js";
import { encodeCharacters } from "../../../prose/urls.js";

export interface Context {
  /** The heading that each of the page's anchors stands under, as plain text. */
  headings: ReadonlyMap<string, string>;
  /** A cell is parsed as HTML first, and its text then as wiki text. */
  inCell?: boolean;
  /** Any colon ends a term. */
  inTerm?: boolean;
  /** Any apostrophe ends a style. */
  inStyle?: boolean;
}

/** Shows nothing, and keeps what follows from the start of a line. */
export const NOTHING = "{{}}";

/** Other words in angle brackets are text to the wiki. */
const TAGS =
  "nowiki|enscript|table|examples|blockquote|script|pre|procedure|macro|syntax|read|parameter|" +
  "record|string|class|method|constant|variable|type|setter";
const OPENING_MARK = new RegExp(String.raw`'{2,}|\{{2,}|\[{2,}|<\/?(?:nowiki|script)\b>?`, "gi");
const OPENS_BLOCK = new RegExp(String.raw`^(?:=|[*#]+(?:\s|$)|;|>|---|<(?:${TAGS}))`, "i");

/** Wiki text for the start of a line. */
export const atMargin = (line: string): string => (OPENS_BLOCK.test(line) ? NOTHING + line : line);

/** One line of wiki text. */
export function inlineToWiki(nodes: readonly Inline[], context: Context): string {
  const pieces: (string | { words: string })[] = [];
  for (const node of nodes.flatMap((each) => simplified(each, context))) {
    const last = pieces.at(-1);
    if (node.type !== "text") pieces.push(writeNode(node, context));
    else if (typeof last === "object") last.words += node.value;
    else pieces.push({ words: node.value });
  }
  return pieces
    .map((piece, index) =>
      typeof piece === "string"
        ? piece
        : writeWords(
            piece.words,
            String(pieces[index - 1] ?? ""),
            String(pieces[index + 1] ?? ""),
            context,
          ),
    )
    .join("");
}

/** A character at either end is escaped too, if it would join the mark beside it. */
function writeWords(words: string, before: string, after: string, context: Context): string {
  if (context.inCell)
    return htmlText(words, context).replace(/^\}|['{[]$/g, (sign) => `<span>${sign}</span>`);
  const literal = (signs: string): string => html(htmlText(signs, context), context);
  const isPossessive = /^'s\b/.test(words) && !/\s''$/.test(before);
  const opens = /^['}]/.test(words) && words[0] === before.at(-1) && !isPossessive ? 1 : 0;
  const closes = words.length > opens && /['{[]$/.test(words) && words.at(-1) === after[0] ? 1 : 0;
  const middle = words
    .slice(opens, words.length - closes)
    .replace(OPENING_MARK, literal)
    .replace(/[':]/g, (sign) => (isBarred(sign, context) ? literal(sign) : sign));
  return (
    (opens ? literal(words.charAt(0)) : "") + middle + (closes ? literal(words.slice(-1)) : "")
  );
}

const isBarred = (value: string, { inStyle, inTerm, inCell }: Context): boolean =>
  Boolean(
    (inStyle && value.includes("'")) ||
    (inTerm && value.includes(":")) ||
    (inCell && /[<>&]/.test(value)),
  );

export const html = (markup: string, { inCell }: Pick<Context, "inCell"> = {}): string =>
  inCell ? markup : `<nowiki>${markup}</nowiki>`;

export function htmlText(value: string, { inCell, inTerm }: Partial<Context> = {}): string {
  if (!inCell) return escapeHtml(value, inTerm ? /[&<>'{[:]/g : /[&<>'{[]/g);
  // References are decoded before marks are read, so only an element can part a mark.
  return escapeHtml(value).replace(/'(?=')|\{(?=\{)|\[(?=\[)|&lt;(?=nowiki)/g, "<span>$&</span>");
}

/** Styles don't nest, since their marks are all quotes. */
function simplified(node: Inline, context: Context): Inline[] {
  const unwrapped = (children: Inline[]): Inline[] =>
    children.flatMap((child) => simplified(child, context));
  switch (node.type) {
    case "subscript":
    case "superscript":
      return [smallForm(node.type, plainText(node.children)) ? text(plainText([node])) : node];
    case "math":
      return [text(plainText([node]))];
    case "generated":
      return unwrapped(node.children);
    case "small":
    case "insert":
    case "delete":
      return unwrapped([text(`[${WORD_FOR_STYLE[node.type]}: `), ...node.children, text("]")]);
    case "link":
      return addressOf(node, context) === undefined ? unwrapped(node.children) : [node];
    case "emphasis":
    case "variable":
    case "strong":
      return context.inStyle ? unwrapped(node.children) : [node];
    default:
      return [node];
  }
}

function writeNode(node: Inline, context: Context): string {
  if (node.type === "link") return writeLink(node, context);
  if (node.type === "image") {
    return `[[image:${encode(node.url)}|${(node.alt || "image").replace(/[[\]'<>&]/g, " ")}]]`;
  }
  if (node.type === "inlineCode") return writeCode(node, context);
  if (isScript(node)) {
    const tag = TAG_OF_STYLE[node.type];
    return html(`<${tag}>${htmlText(plainText(node.children), context)}</${tag}>`, context);
  }
  if (!("children" in node)) return html("<br>", context);
  const content = inlineToWiki(node.children, { ...context, inStyle: true });
  const [quotes, tag] = node.type === "strong" ? ["'''", "b"] : ["''", "i"];
  return context.inCell ? `<${tag}>${content}</${tag}>` : quotes + content + quotes;
}

function writeCode({ children }: Styled, context: Context): string {
  const value = plainText(children);
  const isSafe = !/\}\}|\}$|^\{|<\/\w/.test(value) && !isBarred(value, context);
  return isSafe ? `{{${value}}}` : html(`<tt>${htmlText(value, context)}</tt>`, context);
}

/** A label is literal, and ends at the first `]`. */
function writeLink(link: Link, context: Context): string {
  const address = addressOf(link, context) ?? "";
  const label = plainText(link.children);
  const inside = label === address ? address : `${address}|${label}`;
  if (!/[[\]]|''|\{\{|<nowiki/.test(label) && !isBarred(inside, context)) return `[[${inside}]]`;
  // The wiki alone knows the ids of its headings.
  if (address.startsWith("#")) return inlineToWiki(link.children, context);
  const href = encodeCharacters(address, /["']/g);
  return html(`<a href="${href}">${htmlText(label, context)}</a>`, context);
}

const encode = (url: string): string => encodeCharacters(url, /[\s|[\]<>']/g);

/** A place in the page is named by the text of its heading. */
function addressOf({ url, target, children }: Link, { headings }: Context): string | undefined {
  if (!target) return encode(url);
  const page = url.replace(/(?:\.wiki)?(?:#.*)?$/, "");
  if (page !== "") return encode(page);
  // The text of a link can't be code, so a name is better left as code than made a link.
  if (someInline(children, (node) => node.type === "inlineCode")) return undefined;
  const heading = target.heading
    ? textOf(target.heading.children)
    : headings.get(target.anchor ?? "");
  return heading && !/[|[\]]/.test(heading) ? `#${heading}` : undefined;
}
