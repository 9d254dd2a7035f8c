import { indexAt, linesIn, spanOf } from "../../page/lines.js";
import { type Run, Style } from "../../page/page.js";
import { entry } from "../examples.js";
import { quote, type Rule } from "../rule.js";
import { allSignatures } from "../signatures.js";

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
    for (const { span, names, parsed } of allSignatures(extraction)) {
      if (names.length > 1) continue;
      for (const line of linesIn(extraction.page, span)) {
        const [from, to] = [indexAt(line, span.from), indexAt(line, span.to)];
        for (const [index, run] of line.runs.entries()) {
          const previous = line.runs[index - 1];
          if (!previous || run.start <= from || run.start >= to || !startsParameter(previous, run))
            continue;
          const left = /[^\s([]*[\w?!*=]$/.exec(
            line.text.slice(Math.max(from, run.start - 60), run.start),
          )?.[0];
          const right = /^[a-z][^\s)\]]*/i.exec(line.text.slice(run.start, run.end))?.[0];
          if (
            !left ||
            !right ||
            (/^[^\s)\]]/.test(line.text.slice(run.start + right.length)) &&
              !isVariable(line.runs[index + 1] ?? run))
          )
            continue;
          yield {
            at: spanOf(line, run.start - left.length, run.start + right.length),
            message: `in the signature of ${quote(parsed.name)}, no space parts ${quote(left)} from ${quote(right)}`,
            fix: {
              title: "add a space",
              changes: [{ at: spanOf(line, run.start, run.start), text: " " }],
            },
          };
        }
      }
    }
  },
};

function startsParameter(previous: Run, run: Run): boolean {
  if (!isVariable(run) || run.style & (Style.subscript | Style.superscript)) return false;
  return !isVariable(previous) || previous.box !== run.box;
}
