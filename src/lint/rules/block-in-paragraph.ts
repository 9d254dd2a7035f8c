import { BLOCK_TAGS } from "../../page/elements.js";
import { isSettled } from "../era.js";
import { checkNesting } from "../markup/nesting.js";
import { scanMarkup, type Tag } from "../markup/tags.js";
import { replacement, type Rule } from "../rule.js";

export const blockInParagraph: Rule = {
  name: "block-in-paragraph",
  severity: "warning",
  summary: "A `</p>` comes after a block that has already ended its paragraph.",
  details:
    "A paragraph cannot hold a list or an example. The validator refuses the end tag, and a browser " +
    "makes an empty paragraph of it. In a final or withdrawn SRFI the first is a note.",
  bad: ["<p>For example: <pre>(f x)</pre>«</p>»"],
  good: ["<p>For example:</p><pre>(f x)</pre>"],
  forSubmission: "no lists or examples within paragraphs",
  formats: ["html"],
  *check({ page, metadata }) {
    const { stray, unclosed } = checkNesting(page);
    const reported = new Set([...stray, ...unclosed]);
    let previous: Tag | undefined;
    for (const tag of scanMarkup(page).tags) {
      if (!BLOCK_TAGS.has(tag.name)) continue;
      const block = previous;
      previous = tag;
      if (tag.name !== "p" || !tag.isEnd || !block?.isEnd || block.name === "p") continue;
      if (reported.has(tag) || reported.has(block)) continue;
      const message = `the \`<${block.name}>\` before this \`</p>\` has already ended the paragraph`;
      yield { at: tag, message, fix: replacement(tag, ""), minor: isSettled(metadata) };
      if (isSettled(metadata)) return;
    }
  },
};
