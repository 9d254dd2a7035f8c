import { toMdast } from "hast-util-to-mdast";
import { toMarkdown } from "mdast-util-to-markdown";
import { gfmTableToMarkdown } from "mdast-util-gfm-table";
import type { Definition } from "../model/definition.js";
import { textIn } from "../page/lines.js";
import type { Page, Span } from "../page/page.js";
import { sliceTree } from "../page/slice.js";

export type Description = Pick<Definition, "description" | "summary">;

/** A stretch of the page as CommonMark. Links are made absolute against `baseUrl`. */
export function describe(page: Page, span: Span, baseUrl: string | null): Description {
  const tree = sliceTree(page, span);
  if (baseUrl) {
    tree.children.unshift({
      type: "element",
      tagName: "base",
      properties: { href: baseUrl },
      children: [],
    });
  }
  return {
    summary: /^.*?(?:\.(?= |$)|$)/m.exec(textIn(page, span).trim())?.[0] ?? "",
    description: toMarkdown(toMdast(tree), { extensions: [gfmTableToMarkdown()] }).trim(),
  };
}
