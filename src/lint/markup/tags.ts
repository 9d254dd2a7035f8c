// The tags of the source as they are written. The tree shows only what a parser made of them.
import type { Page } from "../../page/page.js";
import { once } from "../../model/once.js";
import { countAtMost } from "../../read/locator.js";
import type { SourceRange } from "../rule.js";
import { FOREIGN_TAGS, RAW_TEXT_TAGS } from "./html-elements.js";
import { markupText } from "./markup-text.js";

export interface Tag extends SourceRange {
  /** In lower case. */
  name: string;
  isEnd: boolean;
  /** All between the name and the `>`. */
  attributes: string;
}

export interface Markup {
  tags: Tag[];
  /** Comments, scripts and the like, in which nothing is markup. */
  opaque: SourceRange[];
  /** Text that a browser drops as a broken comment: from `<?`, `<!` or `</ ` to the next `>`. */
  swallowed: SourceRange[];
  /** A comment or tag that runs to the end of the file. */
  unended: SourceRange | undefined;
}

const OPENING = /<(?:\/?[a-z][^\s/>]*|!--|[!?/])/gi;
const DECLARATION = /^<(?:!doctype|\?xml|!\[(?:cdata|if|endif))/i;

export const scanMarkup = once((page: Page): Markup => {
  const text = markupText(page);
  const markup: Markup = { tags: [], opaque: [], swallowed: [], unended: undefined };
  OPENING.lastIndex = 0;
  for (let match = OPENING.exec(text); match; match = OPENING.exec(text)) {
    const [opening] = match;
    const start = match.index;
    const end = endOf(text, opening, start);
    if (end < 0) return { ...markup, unended: { start, end: start + opening.length } };
    OPENING.lastIndex = end;
    if (opening === "<!--" || (opening.length === 2 && !/\w/.test(opening))) {
      const isMeant = opening === "<!--" || DECLARATION.test(text.slice(start, start + 12));
      (isMeant ? markup.opaque : markup.swallowed).push({ start, end });
      continue;
    }
    const isEnd = opening[1] === "/";
    const name = opening.slice(isEnd ? 2 : 1).toLowerCase();
    const attributes = text.slice(start + opening.length, end - 1);
    markup.tags.push({ name, isEnd, attributes, start, end });
    if (!isEnd && RAW_TEXT_TAGS.has(name) && !attributes.endsWith("/")) {
      OPENING.lastIndex = endOfRawText(text, name, end);
      if (name !== "title") markup.opaque.push({ start: end, end: OPENING.lastIndex });
    }
  }
  return markup;
});

/** The start tags but for those within MathML and SVG. */
export const htmlStartTags = once((page: Page): Tag[] => {
  let depth = 0;
  return scanMarkup(page).tags.filter(({ name, isEnd, attributes }) => {
    if (!FOREIGN_TAGS.has(name)) return depth === 0 && !isEnd;
    if (!attributes.endsWith("/")) depth = Math.max(depth + (isEnd ? -1 : 1), 0);
    return false;
  });
});

/** Whether a place in the source starts in text, and in no tag or comment. */
export function isText(page: Page, at: SourceRange): boolean {
  const { tags, opaque, swallowed, unended } = scanMarkup(page);
  const isHidden = [tags, opaque, swallowed].some((ranges) => liesIn(ranges, at));
  return !isHidden && at.start < (unended?.start ?? Infinity);
}

export function liesIn(ranges: readonly SourceRange[], { start }: SourceRange): boolean {
  const range = ranges[countAtMost(ranges, start, (each) => each.start) - 1];
  return range !== undefined && start < range.end;
}

/** The offset just past what `opening` starts, or -1. */
function endOf(text: string, opening: string, start: number): number {
  if (opening === "<!--" || text.startsWith("<![CDATA[", start)) {
    const close = text.indexOf(opening === "<!--" ? "-->" : "]]>", start + 2);
    return close < 0 ? -1 : close + 3;
  }
  const hasAttributes = opening.length > 2 || /\w/.test(opening);
  let expectsValue = false;
  for (let at = start + opening.length; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === ">") return at + 1;
    if (expectsValue && (character === '"' || character === "'")) {
      at = text.indexOf(character, at + 1);
      if (at < 0) break;
    }
    if (character > " ") expectsValue = hasAttributes && character === "=";
  }
  return -1;
}

function endOfRawText(text: string, name: string, start: number): number {
  const endTag = new RegExp(`</${name}[\\s/>]`, "gi");
  endTag.lastIndex = start;
  return endTag.exec(text)?.index ?? text.length;
}
