import { BLOCK_TAGS } from "../../page/elements.js";
import { isSettled } from "../era.js";
import { scanMarkup } from "../markup/tags.js";
import type { Rule } from "../rule.js";

export const emptyParagraph: Rule = {
  name: "empty-paragraph",
  severity: "warning",
  summary: "A paragraph has nothing in it.",
  details:
    "It is left from an edit, or was meant to hold a block, which a paragraph cannot. In a final " +
    "or withdrawn SRFI the first is a note.",
  bad: ["«<p>»\n<h2>Rationale</h2>\n«<p>»</p>"],
  good: ['<p>Text</p>\n<p id="top"></p>'],
  forSubmission: "no empty paragraphs",
  formats: ["html"],
  *check({ page, metadata }) {
    const { text } = page.source;
    const { tags } = scanMarkup(page);
    for (const [index, tag] of tags.entries()) {
      const next = tags[index + 1];
      if (tag.name !== "p" || tag.isEnd || tag.attributes !== "" || !next) continue;
      if (!BLOCK_TAGS.has(next.name) || text.slice(tag.end, next.start).trim() !== "") continue;
      const cause = next.isEnd ? "" : `, since \`<${next.name}>\` ends it`;
      yield { at: tag, message: `this paragraph is empty${cause}`, minor: isSettled(metadata) };
      if (isSettled(metadata)) return;
    }
  },
};
