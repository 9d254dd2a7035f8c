import type { Page } from "../../page/page.js";
import { once } from "../../model/once.js";

/** In Markdown, a backslash escape, or a `<` that starts no well-formed tag or comment. */
const MARKDOWN_TEXT = /\\[<&\\]|<(?!!--|\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>)/gi;

/** The source, with blanks for what only looks like HTML in Markdown. A wiki page has none. */
export const markupText = once(({ source, boxes }: Page): string => {
  const { text, format } = source;
  if (format !== "markdown") return format === "html" ? text : "";
  let masked = "";
  for (const { element } of boxes) {
    const start = element.position?.start.offset ?? -1;
    const end = element.position?.end.offset ?? -1;
    if (element.tagName !== "code" || start < masked.length || text[start] === "<") continue;
    masked += text.slice(masked.length, start) + "_".repeat(end - start);
  }
  masked += text.slice(masked.length);
  return masked.replace(MARKDOWN_TEXT, (found) => "_".repeat(found.length));
});
