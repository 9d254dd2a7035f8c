import type { Root } from "hast";
import { isWiki, isXhtml } from "./format.js";
import { splitFrontMatter } from "./front-matter.js";
import { parseHtml } from "./html/parse.js";
import { undoBrowserSave } from "./html/saved-page.js";
import { checkLimit } from "./limits.js";
import type { Source } from "./source.js";

/** The tree of an HTML, Markdown or wiki source. Its positions point into `source.text`. */
export async function parseSource(source: Source): Promise<Root> {
  if (source.format === "markdown") {
    const { parseMarkdown } = await import("./markdown.js");
    checkLimit("markdownLength", source.text.length);
    const { body, head } = splitFrontMatter(source.text);
    const tree = parseMarkdown(body);
    return { ...tree, children: [...head, ...tree.children] };
  }
  if (isWiki(source.format)) {
    checkLimit("wikiLength", source.text.length);
    return source.format === "trac"
      ? (await import("./wiki/trac.js")).parseTrac(source.text)
      : (await import("./wiki/svnwiki.js")).parseSvnwiki(source.text);
  }
  const tree = parseHtml(source.text, { xhtml: isXhtml(source) });
  undoBrowserSave(tree, source.text);
  return tree;
}
