import { predates, SINCE } from "../era.js";
import { MARKUP, quote, rangeOfMatch, type Rule } from "../rule.js";
import { titlePlace } from "../title.js";

// Spelled in two parts, so that licence scanners do not take this file's tags for its own.
const SPDX = "SPDX";
const [HOLDER, LICENSE] = [`${SPDX}-FileCopyrightText`, `${SPDX}-License-Identifier`];

export const spdxHeader: Rule = {
  name: "spdx-header",
  severity: "warning",
  summary: "The SPDX comment is missing, is not filled in, or names a licence other than MIT.",
  details: "An SRFI settled before December 2023 needs none.",
  bad: [
    "<h1>«999: Bags»</h1>",
    `<!--\n«${HOLDER}: [year] [copyright holder]»\n${LICENSE}: MIT\n-->`,
  ],
  good: [`<!--\n${HOLDER}: 2026 Robin Example\n${LICENSE}: MIT\n-->`],
  forSubmission: "an SPDX comment",
  formats: MARKUP,
  *check(extraction) {
    const { page, metadata } = extraction;
    const [holder, license] = [HOLDER, LICENSE].map((tag) =>
      new RegExp(`${tag}:(.*)`).exec(page.source.text),
    );
    if (holder && /\[(?:year|copyright holder)\]|\?\?\?|^\s*$/.test(holder[1] ?? "")) {
      yield { at: rangeOfMatch(holder), message: `${quote(HOLDER)} is not filled in` };
    }
    if (predates(metadata, SINCE.spdx)) return;
    if (license && !/\bMIT\b/.test(license[1] ?? "")) {
      yield { at: rangeOfMatch(license), message: `${quote(LICENSE)} should be \`MIT\`` };
    }
    const missing = [holder ? [] : quote(HOLDER), license ? [] : quote(LICENSE)].flat();
    if (missing.length > 0) {
      yield {
        at: titlePlace(extraction),
        message: `expected a comment with ${missing.join(" and ")}`,
      };
    }
  },
};
