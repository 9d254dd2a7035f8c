import type { Root } from "hast";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import type { Source } from "./source.js";

const htmlParser = unified().use(rehypeParse).freeze();

/** The tree of an HTML or Markdown source. Its positions point into `source.text`. */
export async function parseSource(source: Source): Promise<Root> {
  if (source.format !== "markdown") return htmlParser.parse(source.text);
  const { parseMarkdown } = await import("./markdown.js");
  return parseMarkdown(source.text);
}
