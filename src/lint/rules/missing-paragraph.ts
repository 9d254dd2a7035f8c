import { BLOCK_TAGS } from "../../page/elements.js";
import { type Line, type Page, Style } from "../../page/page.js";
import { countAtMost } from "../../read/locator.js";
import { isSettled } from "../era.js";
import { scanMarkup } from "../markup/tags.js";
import { rangeOf } from "../places.js";
import type { Rule } from "../rule.js";

/** With fewer paragraphs than this to each bare text, leaving the tag out is the author's habit. */
const PARAGRAPHS_PER_SLIP = 5;

const SENTENCE = /^\p{Lu}\S* .{20,}/u;

const PARAGRAPHS = "<p>A bag counts.</p>".repeat(PARAGRAPHS_PER_SLIP);

export const missingParagraph: Rule = {
  name: "missing-paragraph",
  severity: "warning",
  summary: "A paragraph lacks the `<p>` that all the others have.",
  details:
    "It misses the spacing and style of a paragraph. A sentence that goes on after an example passes, as does a link alone, " +
    "and so does a document that often leaves the tag out. In a final or withdrawn SRFI it is a note.",
  bad: [`${PARAGRAPHS}\n«Returns the number of items in the bag.»`],
  good: ["<p>For example,<pre>(f x)</pre>Returns the number of items in the bag.</p>"],
  formats: ["html"],
  forSubmission: "a `<p>` on each paragraph",
  *check({ page, metadata }) {
    const bare = page.lines.filter(
      (line) =>
        line.opensWith === "block" &&
        (line.block?.element.tagName ?? "body") === "body" &&
        SENTENCE.test(line.text) &&
        !line.runs.every(({ style }) => style & Style.link) &&
        startsParagraph(page, line),
    );
    const paragraphs = page.boxes.filter(({ element }) => element.tagName === "p");
    if (bare.length * PARAGRAPHS_PER_SLIP > paragraphs.length) return;
    const message = "this text stands outside any paragraph; expected `<p>` before it";
    for (const at of bare) yield { at, message, minor: isSettled(metadata) };
  },
};

/** Whether a line follows the end of a block, and is not the rest of a paragraph around that. */
function startsParagraph(page: Page, line: Line): boolean {
  const { tags } = scanMarkup(page);
  let index = countAtMost(tags, rangeOf(page, line).start, ({ start }) => start) - 1;
  while (index >= 0 && !BLOCK_TAGS.has(tags[index]?.name ?? "")) index--;
  const tag = tags[index];
  let next = index + 1;
  while (next < tags.length && !BLOCK_TAGS.has(tags[next]?.name ?? "")) next++;
  const isInParagraph = tags[next]?.name === "p" && tags[next]?.isEnd;
  return tag !== undefined && tag.isEnd && !isInParagraph;
}
