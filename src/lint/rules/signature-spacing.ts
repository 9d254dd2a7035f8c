import { indexAt, linesIn, spanOf } from "../../page/lines.js";
import { type Line, type Run, Style } from "../../page/page.js";
import { entry } from "../examples.js";
import { quote, type Rule } from "../rule.js";
import { allSignatures } from "../signatures.js";

interface Join {
  at: number;
  left: string;
  right: string;
}

const isVariable = ({ style }: Run): boolean => (style & Style.variable) !== 0;

export const signatureSpacing: Rule = {
  name: "signature-spacing",
  severity: "error",
  summary: "A name runs into its first parameter, or one parameter into the next.",
  details:
    "Only the change of type shows where one ends, and that is lost when the text is copied.",
  bad: [entry("«bag-size<var>bag»</var>"), entry("bag-add <var>«bag</var><var>obj»</var>")],
  good: [
    entry("bag-size <var>bag</var>"),
    entry("bag-<var>type</var>-ref <var>bag<sub>1</sub></var>"),
  ],
  *check(extraction) {
    // The name of a family has its placeholder in italics.
    const plain = allSignatures(extraction).filter(({ names }) => names.length === 1);
    for (const { span, parsed } of plain) {
      for (const line of linesIn(extraction.page, span)) {
        for (const { at, left, right } of joinsIn(
          line,
          indexAt(line, span.from),
          indexAt(line, span.to),
        )) {
          yield {
            at: spanOf(line, at - left.length, at + right.length),
            message: `in the signature of ${quote(parsed.name)}, ${quote(left)} runs into ${quote(right)}`,
            fix: { title: "add a space", changes: [{ at: spanOf(line, at, at), text: " " }] },
          };
        }
      }
    }
  },
};

/** The places between `from` and `to` where a variable starts right after another word. */
function* joinsIn({ runs, text }: Line, from: number, to: number): Iterable<Join> {
  for (const [index, run] of runs.entries()) {
    const [previous, next = run] = [runs[index - 1], runs[index + 1]];
    const at = run.start;
    if (!previous || at <= from || at >= to || !startsParameter(previous, run)) continue;
    const left = /[^\s([]*[\w?!*=]$/.exec(text.slice(Math.max(from, at - 60), at))?.[0];
    const right = /^[a-z][^\s)\]]*/i.exec(text.slice(at, run.end))?.[0];
    if (!left || !right || !/\w/.test(left)) continue;
    const isInsideName = /[^\s)\]]/.test(text.charAt(at + right.length)) && !isVariable(next);
    if (!isInsideName) yield { at, left, right };
  }
}

function startsParameter(previous: Run, run: Run): boolean {
  if (!isVariable(run) || run.style & (Style.subscript | Style.superscript)) return false;
  return !isVariable(previous) || previous.box !== run.box;
}
