import { toString } from "hast-util-to-string";
import { runAt, spanOf } from "../../page/lines.js";
import { type Line, Style } from "../../page/page.js";
import type { Extraction } from "../../extract/extraction.js";
import { plainTitle, sectionAt } from "../../page/sections.js";
import { titleElement } from "../title.js";
import { linkEnds } from "../markup/anchors.js";
import { MARKUP, quote, type Rule } from "../rule.js";

/** What the author fills in or puts off, and the year of the copyright line. */
const BLANK =
  /\?{3,}(?:[\w()]{1,20}\?{3})?|\b(?:TODO|TBD|FIXME|XXX+|YYYY)\b|(?<!\S)\?\?(?!\S)|\bSRFI[ -](?:\?\?|###|nnn|xxx)|\b20[\d?]\?(?!\S)|\[(?:year|copyright holder)\]/;
const NO_NUMBER = /(?:^|SRFI[ -])(?:###|\?{2,3}|xxx?|nnn)(?=:|$)/i;

/** How the template's advice to the author opens. */
const ADVICE =
  /^(?:For editor.s use only|Please include examples\.|Please follow the linguistic conventions|Also by convention, the phrase|We use the phrase sample implementation)/;

export const templatePlaceholder: Rule = {
  name: "template-placeholder",
  severity: "error",
  summary: "A placeholder or an instruction from the template is still there.",
  details:
    "Until a draft has its number, `###` and the Status section are the editor's to fill in, and " +
    "pass. The template's advice to authors is only a note until then.",
  bad: [
    "<h1>999: Bags</h1>\n<h2>Rationale</h2>\n<p>«???» detailed rationale.</p>",
    "<h1>999: Bags</h1>\n<p>«TODO»: thank the reviewers.</p>",
  ],
  good: ["<h1>###: Bags</h1>\n<h2>Status</h2>\n<p>??? The editor will add this section.</p>"],
  forSubmission: "its placeholders filled in",
  formats: MARKUP,
  *check(extraction) {
    const { page, metadata } = extraction;
    const hasNumber = metadata.srfi !== null;
    const placeholderIn = (text: string, isTitle: boolean): RegExpExecArray | null =>
      BLANK.exec(text) ?? (hasNumber && isTitle ? NO_NUMBER.exec(text) : null);
    const message = (found: string): string => `the placeholder ${quote(found)} is not filled in`;

    for (const line of page.lines) {
      if (line.pre) continue;
      const found = placeholderIn(line.text, line.headingDepth === 1);
      const isAdvice = ADVICE.test(line.text);
      if ((!found && !isAdvice) || (!hasNumber && isInStatus(extraction, line))) continue;
      if (!found) {
        yield {
          at: line,
          message: "the template's advice is left in",
          minor: !hasNumber,
        };
      } else if (!(runAt(line, found.index).style & Style.code)) {
        yield {
          at: spanOf(line, found.index, found.index + found[0].length),
          message: message(found[0]),
        };
      }
    }

    const title = titleElement(page);
    const inTitle = title && placeholderIn(toString(title), true);
    if (inTitle) yield { at: title, message: message(inTitle[0]) };
    for (const link of hasNumber ? linkEnds(page) : []) {
      if (String(link.properties.href).includes("???")) yield { at: link, message: message("???") };
    }
  },
};

function isInStatus({ sections }: Extraction, line: Line): boolean {
  const section = sectionAt(sections, line.from);
  return section !== undefined && plainTitle(section) === "status";
}
