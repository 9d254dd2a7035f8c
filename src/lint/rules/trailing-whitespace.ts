import { countAtMost } from "../../read/locator.js";
import type { Page } from "../../page/page.js";
import { MARKUP, type Rule, type SourceRange } from "../rule.js";

export const trailingWhitespace: Rule = {
  name: "trailing-whitespace",
  severity: "info",
  summary: "Lines end in spaces or tabs.",
  details:
    "One finding stands for all the lines of a file, and `--fix` mends them. Left alone are " +
    "preformatted text, where the space may be part of an example, and Markdown's hard line breaks.",
  bad: ["<p>One«  »\ntwo</p>"],
  good: ["<p>One\ntwo</p>"],
  formats: MARKUP,
  *check({ page }) {
    const spaces = trailingSpaces(page);
    const [first] = spaces;
    if (!first) return;
    const lines =
      spaces.length === 1 ? "this line ends" : `this line and ${spaces.length - 1} more end`;
    yield {
      at: first,
      message: `${lines} in white space`,
      fix: { title: "remove it", safe: true, changes: spaces.map((at) => ({ at, text: "" })) },
    };
  },
};

function trailingSpaces({ source, boxes }: Page): SourceRange[] {
  const { text } = source;
  const ends = [...text.matchAll(/[ \t]$/gm)];
  if (ends.length === 0) return [];
  const isKept = (tag: string): boolean =>
    tag === "pre" || (tag === "br" && source.format === "markdown");
  const kept = boxes
    .filter(({ element }) => isKept(element.tagName))
    .flatMap(({ element }) => element.position ?? []);
  const spaces: SourceRange[] = [];
  for (const { index } of ends) {
    const around = kept[countAtMost(kept, index, ({ start }) => start.offset ?? 0) - 1];
    if (index < (around?.end.offset ?? 0)) continue;
    let start = index;
    while (text[start - 1] === " " || text[start - 1] === "\t") start--;
    spaces.push({ start, end: index + 1 });
  }
  return spaces;
}
