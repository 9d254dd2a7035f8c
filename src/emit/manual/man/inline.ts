import { fill } from "../../../prose/fill.js";
import { textOf, WORD_FOR_STYLE } from "../../../prose/nodes.js";
import { isScript, plainText } from "../../../prose/plain-text.js";
import type { Inline, Link, Styled } from "../../../prose/tree.js";

export type Font = "R" | "I" | "B" | "BI";

const WIDTH = 78;
/** A shorter one fits on a line, and can be copied whole. */
const LONG_URL = 60;

/** roff would print these as typographic characters, which can't be pasted into a program. */
const ESCAPES = new Map([
  ["\\", "\\e"],
  ["-", "\\-"],
  ["'", "\\(aq"],
  ["`", "\\(ga"],
  ['"', "\\(dq"],
  ["^", "\\(ha"],
  ["~", "\\(ti"],
]);

export function escapeRoff(value: string): string {
  return value.replace(/[\\\-'`"^~]|[^\n -~]/gu, (found) => {
    const code = (found.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return ESCAPES.get(found) ?? `\\[u${code.padStart(4, "0")}]`;
  });
}

/** whatis prints `\[u2192]` as it stands, so its line has such characters in UTF-8. */
export const escapeForWhatis = (value: string): string =>
  value.replace(/[ -~]+/g, escapeRoff).replace(/[^\S ]/g, " ");

/** Keeps lines from being read as requests, or as the end of a table's cell. */
export const guardLines = (lines: string): string => lines.replace(/^(?=\.|T\})/gm, "\\&");

export const filledLine = (line: string): string => guardLines(fill(line, WIDTH));

/** Lines of text, with a request for each line break. */
export function filledLines(nodes: readonly Inline[], font: Font = "R"): string {
  return inFont(nodes, font, "R").split("\n").map(filledLine).join("\n.br\n");
}

export function inFont(nodes: readonly Inline[], font: Font, outer: Font): string {
  const content = nodes.map((node) => writeNode(node, font)).join("");
  return font === outer ? content : select(font) + content + select(outer);
}

const select = (font: Font): string => (font === "BI" ? "\\f(BI" : `\\f${font}`);

function writeNode(node: Inline, font: Font): string {
  if (node.type === "break") return "\n";
  if (node.type === "math") return inFont(node.prose, font, font);
  if (node.type === "link") return writeLink(node, font);
  if (node.type === "image") return escapeRoff(`[${node.alt || "image"}] <${node.url}>`);
  if (!("children" in node) || isScript(node)) return escapeRoff(plainText([node]));
  const content = inFont(node.children, fontOf(node, font), font);
  const word = WORD_FOR_STYLE[node.type];
  return word ? `[${word}: ${content}]` : content;
}

/** As in other manual pages, literal text is bold and what stands for something else is italic. */
function fontOf({ type }: Styled, outer: Font): Font {
  if (type === "variable") return "I";
  if (type === "emphasis") return outer.includes("B") ? "BI" : "I";
  if (type === "inlineCode" || type === "strong") return outer === "BI" ? outer : "B";
  return outer;
}

function writeLink({ url, target, children }: Link, font: Font): string {
  const content = inFont(children, font, font);
  if (target?.manual) return `${content} (${pageReference(target.page)})`;
  if (textOf(children) === url) return url.length > LONG_URL ? breakableUrl(url) : content;
  if (target || url.startsWith("mailto:")) return content;
  return `${content} <${breakableUrl(url)}>`;
}

export const breakableUrl = (url: string): string => escapeRoff(url).replace(/\/(?=\w)/g, "/\\:");

export const SECTION = "3scm";

export const pageName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const pageReference = (path: string, section = SECTION): string =>
  `\\fB${escapeRoff(pageName(path))}\\fR(${section})`;
