import { diffArrays } from "diff";
import { linesIn, spanOf } from "../../page/lines.js";
import type { Line, Span } from "../../page/page.js";
import { isSettled, predates, SINCE } from "../era.js";
import { MARKUP, type Problem, quote, type Rule } from "../rule.js";

const LATE_CLAUSE = "(including the next paragraph)";

/** The MIT licence, as the SRFI process prescribes it. */
const LICENSE = `Permission is hereby granted, free of charge, to any person obtaining a copy of this
software and associated documentation files (the "Software"), to deal in the Software without
restriction, including without limitation the rights to use, copy, modify, merge, publish,
distribute, sublicense, and/or sell copies of the Software, and to permit persons to whom the
Software is furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice ${LATE_CLAUSE} shall be
included in all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT
NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM,
DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT
OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.`;

const WORD = /[a-z]+(?:-[a-z]+)*/gi;
const fold = (word: string): string => word.toLowerCase().replaceAll("-", "");
const EXPECTED = (LICENSE.match(WORD) ?? []).map(fold);

const withHeading = (text: string): string =>
  `<h2>Copyright</h2>\n<p>© 2026 Robin Example.</p>\n<p>${text}</p>`;

interface Word {
  text: string;
  line: Line;
  index: number;
}

export const licenseWording: Rule = {
  name: "license-wording",
  severity: "error",
  summary: "The licence is not the MIT licence in the words of the SRFI process.",
  details:
    "Only words are compared, without case or punctuation. An SRFI settled before August 2019 " +
    `may have another licence, or lack “${LATE_CLAUSE}”, and any other difference in it is a note. A copyright line with a year must come first.`,
  bad: [withHeading(LICENSE.replace(`${LATE_CLAUSE} shall`, "«shall»"))],
  good: [withHeading(LICENSE)],
  forSubmission: "the copyright notice and licence of the template",
  formats: MARKUP,
  *check({ page, places, metadata }) {
    const lines = places.copyright ? linesIn(page, places.copyright) : [];
    const [first] = lines;
    if (!first) return;
    const isOld = predates(metadata, SINCE.licenseWording);
    const words = wordsOfLicense(lines);
    if (words.length === 0) {
      if (!isOld || !metadata.license)
        yield { at: first, message: "the text of the MIT licence is missing", minor: isOld };
      return;
    }
    if (!/\d{3}/.test(metadata.copyright ?? "") && !isOld) {
      yield {
        at: first,
        message: "expected a copyright line with the year, before the licence",
        minor: isSettled(metadata),
      };
    }
    for (const problem of differences(words)) {
      if (!isOld || !problem.message.includes(LATE_CLAUSE.slice(1, -1)))
        yield { ...problem, minor: isOld };
    }
  },
};

/** The words from the start of the grant, up to as many as the licence could have grown to. */
function wordsOfLicense(lines: Line[]): Word[] {
  const words = lines.flatMap((line) =>
    Array.from(line.text.matchAll(WORD), ({ 0: text, index }) => ({ text, line, index })),
  );
  const start = words.findIndex((_, at) =>
    EXPECTED.slice(0, 4).every((word, offset) => words[at + offset]?.text.toLowerCase() === word),
  );
  if (start < 0) return [];
  const rest = words.slice(start, start + 2 * EXPECTED.length);
  const end = rest.findIndex(({ text }) => fold(text) === "dealings");
  return end < 0 ? rest.slice(0, EXPECTED.length) : rest.slice(0, end + 4);
}

function* differences(words: Word[]): Iterable<Problem> {
  const written = words.map(({ text }) => fold(text));
  if (written.join() === EXPECTED.join()) return;
  const changes = diffArrays(EXPECTED, written);
  let at = 0;
  for (const [index, { added, removed, value }] of changes.entries()) {
    const place = spanOfWord(words[Math.min(at, words.length - 1)] as Word);
    const text = quote(value.join(" "));
    const next = changes[index + 1];
    if (removed && next?.added) {
      yield { at: place, message: `the licence has ${quote(next.value.join(" "))} for ${text}` };
    } else if (removed) {
      yield { at: place, message: `the licence lacks the words ${text}` };
    } else if (added && !changes[index - 1]?.removed) {
      yield { at: place, message: `the licence has the extra words ${text}` };
    }
    if (!removed) at += value.length;
  }
}

function spanOfWord({ text, line, index }: Word): Span {
  return spanOf(line, index, index + text.length);
}
