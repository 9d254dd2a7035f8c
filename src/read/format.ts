// Which language a text is in.
import type { Source } from "./source.js";

export type SourceFormat = "html" | "markdown" | "scheme";

const EXTENSIONS: [RegExp, SourceFormat][] = [
  [/\.x?html?$/i, "html"],
  [/\.(?:md|markdown)$/i, "markdown"],
  [/\.(?:scm|sld|sls|sps|ss)$/i, "scheme"],
];

const WHOLE_PAGE = /^<(?:!doctype|\?xml|html|head|body)\b/i;
const SCHEME = /^(?:[(;]|#[|;!]|\[\()/;
const MARKDOWN_BLOCK = /^(?:#{1,6} \S|```|(?:={3,}|-{3,})$)/gm;
const HTML_BLOCK = /<(?:h[1-6]|p|pre|dt|div|li)[\s>]/gi;
const XHTML = /<\?xml\s|\/\/DTD XHTML|xmlns\s?=\s?["']http:\/\/www\.w3\.org\/1999\/xhtml/;
const MAX_PROLOG = 4096;

/** A whole HTML page is HTML under any name. Otherwise the extension decides, and then the text. */
export function formatOf(path: string, text: string): SourceFormat {
  const opening = text.slice(endOfComments(text));
  if (WHOLE_PAGE.test(opening)) return "html";
  const named = EXTENSIONS.find(([extension]) => extension.test(path))?.[1];
  if (named) return named;
  if (SCHEME.test(opening)) return "scheme";

  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const lead = count(HTML_BLOCK) - count(MARKDOWN_BLOCK);
  return lead > 0 || (lead === 0 && opening.startsWith("<")) ? "html" : "markdown";
}

/** The offset past the white space and HTML comments that a text opens with. */
export function endOfComments(text: string): number {
  const nonSpace = /\S|$/g;
  for (;;) {
    const start = nonSpace.exec(text)?.index ?? text.length;
    const end = text.startsWith("<!--", start) ? text.indexOf("-->", start) : -1;
    if (end < 0) return start;
    nonSpace.lastIndex = end + "-->".length;
  }
}

/** Whether a page is written as XML, in which `<a id="x"/>` is a whole element. */
export function isXhtml({ path, text }: Pick<Source, "path" | "text">): boolean {
  return /\.xhtml$/i.test(path) || XHTML.test(text.slice(0, MAX_PROLOG));
}
