import { spanOf } from "../../page/lines.js";
import type { Line } from "../../page/page.js";
import { findProse, type Prose } from "../prose.js";
import type { Rule } from "../rule.js";

const QUOTED = /"[^"]*"|“[^“”]*”|(?<!\w)['‘`][()]['’]/g;

/** A smiley, or a character of Scheme. */
const UNPAIRED = /(?<![^\s.])[:;]-?[()]|:-[()]|#\\[()]/g;

const LABEL = /(?:^|\s)(?:\d{1,2}|[a-z]|[ivx]{2,4})\.?$/i;

/** A remark may go on over this many lines, such as the items of a list. */
const MAX_REACH = 12;

/** With fewer words, a line is a formula or a piece of code. */
const SENTENCE = /(?:\b[a-z]{2,}[,.]? ){3}/i;

interface Parenthesis {
  line: Line;
  index: number;
}

export const proseParens: Rule = {
  name: "prose-parens",
  severity: "warning",
  summary: "A parenthesis in a sentence has no partner.",
  details:
    "A remark may go on over a few paragraphs. Labels such as “1)”, intervals, smileys and quoted " +
    "parentheses pass, and so does one whose partner is set as code.",
  bad: [
    "<p>It makes a new bag «(»as <code>(bag)</code> does and returns it.</p>",
    "<p>It makes a new bag, as lists do«)».</p>",
  ],
  good: ["<p>It is either a) in the range [0, 1) (or near it), or b) written with a “(” :-)</p>"],
  isFallback: true,
  *check(extraction) {
    const open: Parenthesis[] = [];
    const lone: Parenthesis[] = [];
    for (const prose of findProse(extraction)) {
      const { line } = prose;
      if (!/[()]/.test(line.text)) continue;
      if (line.index - (open.at(-1)?.line.index ?? Infinity) > MAX_REACH)
        lone.push(...open.splice(0));
      for (const index of parenthesesIn(prose)) {
        if (line.text[index] === "(") open.push({ line, index });
        else if (!open.pop() && !LABEL.test(line.text.slice(Math.max(index - 6, 0), index)))
          lone.push({ line, index });
      }
    }
    const unmatched = [...lone, ...open];
    if (unmatched.length === 0) return;
    const sentences = new Map(findProse(extraction).map(({ line, text }) => [line, text]));
    for (const { line, index } of unmatched) {
      const text = sentences.get(line) ?? "";
      if (text[index] !== line.text[index] || !SENTENCE.test(text)) continue;
      if (isBalanced(line.text) || isBalanced(text)) continue;
      sentences.delete(line);
      const message = text[index] === "(" ? "this `(` is never closed" : "this `)` closes nothing";
      yield { at: spanOf(line, index, index + 1), message };
    }
  },
};

/** Those of code count too, since authors are loose about which side of the tag one stands on. */
function parenthesesIn({ line }: Prose): number[] {
  const blank = ({ length }: string): string => " ".repeat(length);
  const plain = line.text.replace(QUOTED, blank).replace(UNPAIRED, blank);
  // One end of an interval is a square bracket.
  if (plain.split("[").length !== plain.split("]").length) return [];
  return Array.from(plain.matchAll(/[()]/g), ({ index }) => index);
}

function isBalanced(text: string): boolean {
  return text.split("(").length === text.split(")").length;
}
