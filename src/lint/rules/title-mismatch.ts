import { toString } from "hast-util-to-string";
import { linesIn } from "../../page/lines.js";
import type { Extraction } from "../../extract/extraction.js";
import { plainTitle } from "../../page/sections.js";
import { MARKUP, type Place, type Problem, quote, type Rule } from "../rule.js";
import { titleElement } from "../title.js";

const NUMBERED = /^(?:SRFI\W?(\d+)\b\W*|(\d+): ?)/i;

interface Title {
  at: Place;
  number: string | undefined;
  words: string;
}

export const titleMismatch: Rule = {
  name: "title-mismatch",
  severity: "warning",
  summary: "The `<title>`, the first heading and the file name disagree on number or title.",
  details:
    "Case, spacing and punctuation may differ, and one title may be a short form of the other.",
  bad: [
    "«<title>»SRFI 998: Bags</title>\n<h1>999: Bags</h1>",
    "«<title>»SRFI 999: Sets</title>\n<h1>999: Bags</h1>",
  ],
  good: ["<title>SRFI 999: Bags</title>\n<h1>999: bags, and their uses</h1>"],
  forSubmission: "a `<title>` that agrees with its heading",
  formats: MARKUP,
  *check(extraction) {
    const element = titleElement(extraction.page);
    const inHead = element && splitTitle(element, toString(element));
    const shown = shownTitle(extraction);
    if (inHead && shown) yield* compare(inHead, shown);

    const fileNumber = /(?:^|[\\/])srfi-(\d+)\.\w+$/.exec(extraction.page.source.path)?.[1];
    const numbered = [shown, inHead].find((title) => title?.number !== undefined);
    if (fileNumber !== undefined && numbered && numbered.number !== fileNumber) {
      const message = `the title says SRFI ${numbered.number}, but the file name says ${fileNumber}`;
      yield { at: numbered.at, message };
    }
  },
};

function* compare(inHead: Title, shown: Title): Iterable<Problem> {
  const related = { at: shown.at, message: "the heading" };
  if (inHead.number && shown.number && inHead.number !== shown.number) {
    const message = `\`<title>\` says SRFI ${inHead.number}, but the heading says ${shown.number}`;
    yield { at: inHead.at, message, related };
  }
  const [a, b] = [letters(inHead.words), letters(shown.words)];
  if (!a.includes(b) && !b.includes(a) && !`${inHead.words}${shown.words}`.includes("???")) {
    const message = `\`<title>\` says ${quote(inHead.words)}, but the heading says ${quote(shown.words)}`;
    yield { at: inHead.at, message, related };
  }
}

/** The first heading; or in the old template, the line under the heading "Title". */
function shownTitle({ page, sections: [first], metadata }: Extraction): Title | undefined {
  if (!first) return undefined;
  if (plainTitle(first) === "title") {
    const [line] = linesIn(page, { from: first.bodyFrom, to: first.to });
    return line && splitTitle(line, line.text);
  }
  const isTitle = first.depth === 1 && letters(first.title).includes(letters(metadata.title ?? ""));
  return isTitle ? splitTitle(first.heading, first.title) : undefined;
}

function splitTitle(at: Place, text: string): Title {
  const title = text.trim().replace(/^(?:SRFI.)?###: ?/, "");
  const match = NUMBERED.exec(title);
  return { at, number: match?.[1] ?? match?.[2], words: title.slice(match?.[0].length) };
}

function letters(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[^\p{L}\d]/gu, "");
}
