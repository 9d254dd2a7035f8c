import { spanOf } from "../../page/lines.js";
import { visibleText } from "../../page/search.js";
import { isSettled } from "../era.js";
import { searchProse } from "../prose.js";
import { MARKUP, quote, replacement, type Rule } from "../rule.js";

/** Neither side is a part of a file name, an address or a longer name. */
const NAMES =
  /(?<![^\s(“"])(?:srfi[- ]?(\d+)|r([2-7])rs)(?=(?:['’]s)?[.,;:)]*(?:\s|$)|-(?:small|large)\b)/gi;

/** `(srfi 1)`, or a tag such as `(srfi 1 + r7rs)`. */
const IN_LIBRARY_NAME = /\(srfi :?\d+(?: [^(),]*)?$/;

const TEX_QUOTES = /``([^`'\n][^`\n]{0,200}?)''/g;

export const houseStyle: Rule = {
  name: "house-style",
  severity: "warning",
  summary: "The text has “SRFI-71” for “SRFI 71”, “r5rs” for “R5RS”, or TeX's quotation marks.",
  details:
    "Code, file names and references pass. In a final or withdrawn SRFI, TeX's marks are only a " +
    "note, and so is the hyphen where the document often writes it.",
  bad: ["<p>As in «SRFI-71» and «r5rs», it is «``fresh''».</p>"],
  good: ["<p>As in SRFI 71, R5RS, <code>srfi-71</code>, (srfi 71 + r7rs) and srfi-71.scm.</p>"],
  forSubmission: "the house style, as in “SRFI 1” and “R7RS”",
  formats: MARKUP,
  *check(extraction) {
    const { page, metadata } = extraction;
    const count = (pattern: RegExp): number => visibleText(page).match(pattern)?.length ?? 0;
    const isHabit = isSettled(metadata) && 3 * count(/SRFI-\d/g) > count(/SRFI \d/g);
    for (const { line, index, match } of searchProse(extraction, NAMES)) {
      const [found, number, report] = match;
      const meant = number === undefined ? `R${report}RS` : `SRFI ${number}`;
      const upToName = line.text.slice(Math.max(index - 40, 0), index + found.length);
      if (found === meant || IN_LIBRARY_NAME.test(upToName)) continue;
      const at = spanOf(line, index, index + found.length);
      yield {
        at,
        message: `SRFIs write ${quote(meant)}, not ${quote(found)}`,
        fix: replacement(at, meant),
        minor: isHabit && found.startsWith("SRFI-"),
      };
    }
    for (const { line, index, match } of searchProse(extraction, TEX_QUOTES)) {
      const at = spanOf(line, index, index + match[0].length);
      const fix = replacement(at, `“${match[1]}”`);
      yield {
        at,
        message: "TeX's quotation marks show as they are typed; expected “ and ”",
        fix,
        minor: isSettled(metadata),
      };
    }
  },
};
