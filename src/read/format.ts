// Which language a text is in.

export type WikiFormat = "trac" | "svnwiki";
export type SourceFormat = "html" | "markdown" | WikiFormat | "scheme";

type Markup = Exclude<SourceFormat, "scheme">;

/** The formats that an extension allows. */
const EXTENSIONS: [RegExp, SourceFormat[]][] = [
  [/\.x?html?$/i, ["html"]],
  [/\.(?:md|markdown)$/i, ["markdown"]],
  [/\.svnwiki$/i, ["svnwiki"]],
  [/\.trac(?:wiki)?$/i, ["trac"]],
  [/\.wiki$/i, ["trac", "svnwiki"]],
  [/\.(?:scm|sld|sls|sps|ss)$/i, ["scheme"]],
];

/** Marks that are common in one language and rare in the others. */
const MARKS: Record<Markup, RegExp> = {
  html: /<(?:h[1-6]|p|pre|dt|div|li)[\s>]/gi,
  markdown: /^(?:#{1,6} \S|```|(?:={3,}|-{3,})$)/gm,
  trac: /^={1,6} .{1,200}=(?: {1,9}#\S{1,99})?[ \t]{0,9}$|\{\{\{|^ ?\|\||`''|''`|\[\[BR\]\]|\[wiki:/gm,
  svnwiki:
    /^={2,6} .{0,200}[^=\s][ \t]{0,9}$|^<(?:enscript|procedure>|macro>|syntax>|constant>|parameter>)|\[\[(?:toc|tags):|(?<!\{)\{\{(?!\{)/gm,
};

const PAGE = /^<(?:!doctype|\?xml|html)\b/i;
const PART_OF_PAGE = /^<(?:head|body)\b/i;
const SCHEME = /^(?:[(;]|#[|;!]|\[\()/;
const WIKI_HEADING = /^={1,6} \S/m;
/** A Trac page may be little else than one block of HTML. */
const TRAC_HTML = /^\{\{\{\s{0,9}#!html\b/m;
const XHTML = /<\?xml\s|\/\/DTD XHTML|xmlns\s?=\s?["']http:\/\/www\.w3\.org\/1999\/xhtml/;
const MAX_PROLOG = 4096;

export const isWiki = (format: SourceFormat): format is WikiFormat =>
  format === "trac" || format === "svnwiki";

/** A whole HTML page is HTML under any name. Otherwise the extension decides, and then the text. */
export function formatOf(path: string, text: string): SourceFormat {
  const opening = text.slice(endOfComments(text));
  const named = EXTENSIONS.find(([extension]) => extension.test(path))?.[1];
  const isPage = PAGE.test(opening);
  if (isPage || PART_OF_PAGE.test(opening)) {
    // Markdown may open with HTML, to set a style.
    const mayBeMarkdown = named ? named.includes("markdown") : !isPage;
    return mayBeMarkdown ? likeliest(["html", "markdown"], text) : "html";
  }
  if (named?.length === 1) return named[0] as SourceFormat;
  if (TRAC_HTML.test(text)) return "trac";
  if (named) return likeliest(["trac", "svnwiki"], text);
  if (SCHEME.test(opening) && (opening[0] === "#" || !WIKI_HEADING.test(text))) return "scheme";
  const usual: Markup[] = opening.startsWith("<") ? ["html", "markdown"] : ["markdown", "html"];
  return likeliest([...usual, "trac", "svnwiki"], text);
}

/** The format with the most marks in `text`, and the first of several such. */
function likeliest(formats: Markup[], text: string): Markup {
  const counts = formats.map((format) => text.match(MARKS[format])?.length ?? 0);
  return formats[counts.indexOf(Math.max(...counts))] as Markup;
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
export function isXhtml({ path, text }: { path: string; text: string }): boolean {
  return /\.xhtml$/i.test(path) || XHTML.test(text.slice(0, MAX_PROLOG));
}
