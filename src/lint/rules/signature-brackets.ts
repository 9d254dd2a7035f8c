import { once } from "../../model/once.js";
import { linesIn, spanOf } from "../../page/lines.js";
import type { Box, Line, Page, Span } from "../../page/page.js";
import { entry } from "../examples.js";
import { type Problem, quote, type Rule } from "../rule.js";

const OPENERS = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"],
]);

/** Brackets, and the characters and strings in which they mean nothing. */
const BRACKET = /#\\.|"[^"]{0,80}"|[()[\]{}]/g;

export const signatureBrackets: Rule = {
  name: "signature-brackets",
  severity: "error",
  summary: "The brackets of a signature do not balance.",
  details: "The result and the label on the signature's line count too.",
  bad: [
    '<p class="proc def"><code>«(bag-add bag obj [count)»</code></p>',
    '<p class="proc def"><code>«(bag-size bag)»</code> → integer]</p>',
  ],
  good: [entry("bag-add bag obj [count]")],
  *check(extraction) {
    for (const { signatures, head } of extraction.entries) {
      const faulty = signatures.filter(
        ({ parsed, span }) => parsed.faults.length > 0 && !isPartOfForm(extraction.page, span),
      );
      for (const { parsed, span } of faulty) {
        const faults = [...new Set(parsed.faults.map(({ message }) => message))];
        yield {
          at: span,
          message: `in the signature of ${quote(parsed.name)}, ${faults.join(", and ")}`,
        };
      }
      if (faulty.length === 0 && head.to > head.from) yield* unbalancedIn(extraction.page, head);
    }
  },
};

/** A marked name may stand within a larger form, whose brackets it seems to share. */
function isPartOfForm(page: Page, span: Span): boolean {
  const pre = linesIn(page, span)[0]?.pre;
  return pre !== undefined && balancedBlocks(page)(pre);
}

const balancedBlocks = once((page: Page) =>
  once((pre: Box) => unbalancedIn(page, pre).next().done === true),
);

/** A bracket without a partner in the text around the signatures. */
function* unbalancedIn(page: Page, head: Span): Generator<Problem> {
  const open: { line: Line; index: number; bracket: string }[] = [];
  for (const line of linesIn(page, head)) {
    for (const { 0: bracket, index } of line.text.matchAll(BRACKET)) {
      if (bracket.length > 1) continue;
      if (!OPENERS.has(bracket)) open.push({ line, index, bracket });
      else if (open.at(-1)?.bracket === OPENERS.get(bracket)) open.pop();
      else {
        yield {
          at: spanOf(line, index, index + 1),
          message: `this ${quote(bracket)} in a signature closes nothing`,
        };
        return;
      }
    }
  }
  for (const { line, index, bracket } of open.slice(0, 1)) {
    if (line.to <= head.to)
      yield {
        at: spanOf(line, index, index + 1),
        message: `this ${quote(bracket)} in a signature is never closed`,
      };
  }
}
