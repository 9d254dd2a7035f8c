import { flattenMarkdown } from "../../prose/flatten-markdown.js";
import { stripMarkup } from "../../spec/markup.js";

/** A description as upstream has them: plain text, with a line for each paragraph. */
export function plainDescription(markdown: string): string {
  const blocks = flattenMarkdown(markdown).map(({ indent, marker = "", verbatim, runs }) => {
    const text = runs.map((run) => run.text).join("");
    return marker + (verbatim ? text.replace(/^(?=.)/gm, " ".repeat(indent)) : text);
  });
  // A document may itself show `code` between backticks, which would pass for Markdown.
  return stripMarkup(blocks.join("\n"));
}
