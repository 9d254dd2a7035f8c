// svnwiki's marks within a paragraph.
//   ''italic''  '''bold'''  {{code}}  <nowiki>HTML</nowiki>
//   URL  [[target]]  [[target|label]]  [[image:address|description]]
import { slug } from "github-slugger";
import {
  BARE_URL,
  codeUpTo,
  inlineWriter,
  isUrl,
  type MarkReader,
  type MarkTable,
  QUOTES,
} from "./inline.js";
import { escaped } from "./translation.js";

const WIKI = "https://wiki.call-cc.org";
const MAX_LINK_LENGTH = 2000;

/** The id of a heading, by its wiki text or the words of a link to it. */
export const headingId = (title: string): string =>
  slug(title.replace(/<\/?(?:nowiki|tt)>|&#?\w+;|\[\[[^|[\]]*\|/g, "").trim());

/** A page's own folder is unknown, so links to those beside it have no address. */
function addressOf(target: string): string | undefined {
  if (isUrl(target) || target.startsWith("#def:")) return target;
  if (target.startsWith("#")) return `#${headingId(target.slice(1))}`;
  return target.startsWith("/") ? WIKI + target : undefined;
}

const readLink: MarkReader = (inline, mark, at) => {
  const inside = inline.enclosed(mark, at, "]]");
  if (!inside || inside.to - inside.from > MAX_LINK_LENGTH) return undefined;
  const { out } = inline;
  const content = out.text.slice(inside.from, inside.to);
  const [target = ""] = content.split("|", 1);
  const end = inside.to + 2;
  if (content.includes("]") || target.includes("[")) return undefined;
  if (/^(?:toc|tags):/.test(target)) return end;
  const image = /^\s*image:(.*)/.exec(target)?.[1]?.trim();
  if (image !== undefined) {
    const description = content.slice(target.length + 1);
    out.put(`<img src="${escaped(image)}" alt="${escaped(description)}">`, at, end);
    return end;
  }
  const label = target === content ? inside : { ...inside, from: inside.from + target.length + 1 };
  return inline.link({ from: at, to: end }, addressOf(target.trim()), () => writeLabel(out, label));
};

const readNowiki: MarkReader = (inline, mark, at) => {
  const html = inline.enclosed(mark, at, "</nowiki>");
  if (html) inline.out.html(html.from, html.to);
  return html && html.to + "</nowiki>".length;
};

const asHtml: MarkReader = ({ out }, mark, at) => {
  out.html(at, at + mark.length);
  return at + mark.length;
};

const NOWIKI = [/<nowiki>/, readNowiki] as const;
const REFERENCE = [/&(?:#\d{1,7}|#x[\da-fA-F]{1,6}|[a-zA-Z]{2,31});/, asHtml] as const;
const STYLES: MarkTable = [[/\{\{/, codeUpTo("}}")], QUOTES, NOWIKI];
const MARKS: MarkTable = [...STYLES, [/\[\[/, readLink], BARE_URL];

/** Other words in angle brackets are taken for Scheme's, as in `<expression>`. */
const TABLE_TAG =
  /<\/?(?:table|caption|colgroup|col|thead|tbody|tfoot|tr|th|td|p|br|pre|ul|ol|li|a|b|i|em|strong|tt|code|var|sub|sup|span|img)(?:\s[^<>]{0,500})?\/?>/;

const writeLabel = inlineWriter(STYLES);

export const writeSvnwikiInline = inlineWriter(MARKS);

/** A table is HTML with wiki marks in its text. */
export const writeTable = inlineWriter([...MARKS, [TABLE_TAG, asHtml], REFERENCE]);

/** Brackets in a signature are those of optional arguments. */
export const writeSignature = inlineWriter([...STYLES, REFERENCE]);
