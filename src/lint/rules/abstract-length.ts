import { linesIn, textIn } from "../../page/lines.js";
import { isSettled } from "../era.js";
import { MARKUP, type Rule } from "../rule.js";

const LIMIT = 200;

export const abstractLength: Rule = {
  name: "abstract-length",
  severity: "warning",
  summary: `The abstract is not under ${LIMIT} words.`,
  details: "Once the SRFI is final or withdrawn this is only a note, since its text is fixed.",
  bad: [`<h2>Abstract</h2>\n<p>«Bags.»</p>\n<p>${"It goes on and on. ".repeat(LIMIT / 5)}</p>`],
  good: ["<h2>Abstract</h2>\n<p>A bag is a set that counts.</p>"],
  forSubmission: "a shorter abstract",
  formats: MARKUP,
  *check({ page, places: { abstract }, metadata }) {
    if (!abstract) return;
    const count = textIn(page, abstract)
      .split(/\s+/)
      .filter((word) => /[\p{L}\d]/u.test(word)).length;
    if (count < LIMIT) return;
    yield {
      at: linesIn(page, abstract)[0] ?? abstract,
      message: `the abstract has ${count} words; expected fewer than ${LIMIT}`,
      minor: isSettled(metadata),
    };
  },
};
