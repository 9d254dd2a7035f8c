import { words } from "../../model/words.js";
import { spanOf } from "../../page/lines.js";
import { type Line, type Run, Style } from "../../page/page.js";
import { findProse } from "../prose.js";
import { quote, type Rule } from "../rule.js";
import { isWord } from "../spelling/dictionary.js";

/** Words that are also what English adds to a name, as in "`cons`ing" and "non`list`". */
const AFFIXES = words(`
  able ability anti ed en er es est ing ion like less ness non post pre re ship sub super th un wise`);

const SET_OFF = Style.code | Style.variable | Style.bold | Style.link;

/** A whole word on the plain side, and a mark that ends a clause. */
const WORD_BEFORE = /(?:^| )([a-z]{2,})[,;]?$/i;
const WORD_AFTER = /^([a-z]{2,})(?: |[.,]? |\.?$)/i;

export const missingSpace: Rule = {
  name: "missing-space",
  severity: "warning",
  summary: "A word runs into the code, variable or link beside it.",
  details: "Prefixes and endings pass, as in “sub`list`” and “`cons`ing”.",
  bad: ["<p>It is the same «as»<code>bag-add</code>, and <var>bag</var>«must» be empty.</p>"],
  good: ["<p>By <code>cons</code>ing the <var>n</var>th sub<code>list</code>s.</p>"],
  *check(extraction) {
    for (const { line } of findProse(extraction)) {
      // Markdown may have mistaken a part of a TeX formula for code.
      if (line.text.includes("$$")) continue;
      for (let index = 1; index < line.runs.length; index++) {
        const join = joinAt(line, line.runs[index - 1] as Run, line.runs[index] as Run);
        if (!join) continue;
        const { start, word, other } = join;
        const at = line.runs[index]?.start ?? 0;
        yield {
          at: spanOf(line, start, start + word.length),
          message: `${quote(word)} runs into ${quote(other)}`,
          fix: { title: "add a space", changes: [{ at: spanOf(line, at, at), text: " " }] },
        };
      }
    }
  },
};

interface Join {
  /** The plain word, and where it starts in the line. */
  word: string;
  start: number;
  other: string;
}

function joinAt({ text }: Line, left: Run, right: Run): Join | undefined {
  const at = right.start;
  if (text[at - 1] === " " || text[at] === " ") return undefined;
  const [onlyLeft, onlyRight] = [left.style & ~right.style, right.style & ~left.style];
  const isLeftPlain = !(onlyLeft & SET_OFF);
  if (isLeftPlain === !(onlyRight & SET_OFF) || left.style & right.style & Style.code)
    return undefined;
  if ((left.style | right.style) & (Style.subscript | Style.superscript)) return undefined;
  // A style sheet may set a <span> apart, or lower it.
  if ([left, right].some(({ box }) => box?.element.tagName === "span")) return undefined;
  const before = text.slice(Math.max(left.start, at - 40), at);
  const after = text.slice(at, Math.min(right.end, at + 40));
  const match = isLeftPlain ? WORD_BEFORE.exec(before) : WORD_AFTER.exec(after);
  const other = (isLeftPlain ? /^[a-z#(]\S+/i.exec(after) : /\S+[\w?!)]$/.exec(before))?.[0];
  const word = match?.[1];
  if (!match || !word || !other || !isApart(word, other, isLeftPlain)) return undefined;
  const start = isLeftPlain ? at - match[0].trimStart().length : at;
  return { word, start, other };
}

/** Whether the two are a word each, and not the halves of one. */
function isApart(word: string, other: string, isFirst: boolean): boolean {
  const lower = word.toLowerCase();
  const whole = (isFirst ? word + other : other + word).toLowerCase();
  return !AFFIXES.has(lower) && isWord(lower) && !isWord(whole);
}
