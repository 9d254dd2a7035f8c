import type { Line } from "../../page/page.js";
import type { Extent } from "../../sexp/datum.js";
import { eachList, type Form, type List } from "../../examples/forms.js";
import { findSamples, isScheme, lineAt, type Sample, spanIn } from "../../examples/samples.js";
import { once } from "../../model/once.js";
import { type Problem, quote, replacement, type Rule } from "../rule.js";

/** Code that stops, or starts, at an ellipsis is cut short on purpose. */
const CUT_AT_END = /(?:\.\.\.|…|\. \. \.|⋮|etc\.?)\s*$/;
const CUT_AT_START = /^\s*(?:\.\.\.|…|\. \. \.|⋮)/;

/** A remark that the code is wrong as it is written. */
const ON_PURPOSE =
  /(?:;|=>|[⇒⟹→]).{0,40}\b(?:(?:parse|read(?:er)?|lexical) error|unbalanced|unterminated|ill-formed|malformed|invalid syntax)/i;

export const exampleParens: Rule = {
  name: "example-parens",
  severity: "error",
  summary: "The parentheses of an example do not balance.",
  details:
    "Strings, characters and comments are skipped. Grammars and other languages pass, and so does " +
    "code that breaks off at an ellipsis, goes on in the next block, or is said to be unreadable.",
  bad: [
    "<pre>(length '(a b))«)» ⇒ 2</pre>",
    "<pre>«(define» (twice x)\n  (* 2 x)\n(twice 2) ⇒ 4</pre>",
    "<p>It is the same as <code>«(car» (reverse x)</code>.</p>",
    "<p>It is the same as <code>list-ref x 0«)»</code>.</p>",
    '<pre>(list 1 2) ⇒ (1 «"»two)</pre>',
    "<pre>(match x (1 2) [,y (f y)«)»]</pre>",
  ],
  good: [
    "<pre>#\\(q) ; parse error</pre>",
    '<pre>(list #\\( ")") ; :-)\n  ⇒ (#\\( ")")</pre>',
    "<pre>(define (main)\n  ...</pre>",
    "<pre>&lt;vector> ::= #( &lt;items></pre>",
    "<pre>(let ((x 1))</pre>\n<p>and then</p>\n<pre>  (+ x 1))</pre>",
  ],
  *check(extraction) {
    const samples = findSamples(extraction);
    const blocks = samples.filter(({ isInline }) => !isInline);
    const continued = continuedBlocks(blocks);
    for (const sample of samples) {
      if (continued.has(sample)) continue;
      const problems = problemsOf(sample);
      if (problems.length > 0 && isScheme(sample) && !ON_PURPOSE.test(sample.text)) yield* problems;
    }
  },
};

function problemsOf(sample: Sample): Problem[] {
  if (sample.unterminated) return sample.isInline ? [] : unendedString(sample, sample.unterminated);
  return sample.isInline ? checkInline(sample) : checkBlock(sample);
}

/** Only a string that starts a datum in a list, and takes the closing parentheses with it. */
function unendedString(sample: Sample, { start }: Extent): Problem[] {
  const isInCode =
    sample.text.trimStart().startsWith("(") && unclosedLists(sample.forms).length > 0;
  if (!isInCode || !/^[ (]"[^\n]*\)\s*$/.test(sample.text.slice(start - 1))) return [];
  return [
    { at: spanIn(sample, { start, end: start + 1 }), message: "this string is never closed" },
  ];
}

function checkBlock(sample: Sample): Problem[] {
  const { text, strays } = sample;
  const spare = CUT_AT_START.test(text)
    ? []
    : strays.filter(({ start }, index) => start !== strays[index - 1]?.end);
  const unclosed = unclosedLists(sample.forms);
  return [
    ...spare.map((stray) => {
      const at = spanIn(sample, stray);
      return { at, message: `this ${quote(stray.text)} closes nothing`, fix: replacement(at, "") };
    }),
    ...(unclosed[0]?.opener === "[" || CUT_AT_END.test(text.slice(-20))
      ? []
      : culprits(sample, unclosed).map((list) => neverClosed(sample, list))),
    ...mismatches(sample),
  ];
}

/** Within a sentence, brackets may be the subject, or pair with those of the prose. */
function checkInline(sample: Sample): Problem[] {
  const [list] = unclosedLists(sample.forms);
  const isCall = /^(?:\W?\(+[\w*+=<>/-][^\s()]*|[a-z][^\s()]*) \S/i.test(sample.text);
  if (!isCall || (!list && sample.strays.length === 0)) return [];
  const excess = excessOfOpeners(lineAt(sample, 0).line);
  if (list) return excess > 0 ? [neverClosed(sample, list)] : [];
  return excess < 0 ? checkBlock(sample) : [];
}

const excessOfOpeners = once(({ text }: Line) => text.split("(").length - text.split(")").length);

/** The lists that are open at the end, outermost first. */
function unclosedLists(forms: readonly Form[]): List[] {
  const last = forms.at(-1);
  return last?.type === "list" && !last.closer ? [last, ...unclosedLists(last.items)] : [];
}

/** An unclosed form swallows the next one. Those that start a line no further in are separate. */
function culprits(sample: Sample, unclosed: List[]): List[] {
  let margin = -1;
  return unclosed.filter((list, index) => {
    const { line, offset } = lineAt(sample, list.start);
    const isSeparate = index === 0 || (list.start === offset && line.indent <= margin);
    if (isSeparate) margin = line.indent;
    return isSeparate;
  });
}

function neverClosed(sample: Sample, list: List): Problem {
  const [first] = list.items;
  const opening: Extent = {
    start: list.start,
    end: first?.type === "atom" ? first.end : list.start + 1,
  };
  return {
    at: spanIn(sample, opening),
    message: `${quote(sample.text.slice(opening.start, opening.end))} is never closed`,
  };
}

/** Where the count is right but `(` meets `]`. One slip makes many, so only the first is told. */
function mismatches(sample: Sample): Problem[] {
  if (sample.strays.length > 0 || unclosedLists(sample.forms).length > 0) return [];
  const problems: Problem[] = [];
  eachList(
    sample.text.includes("]") || sample.text.includes("[") ? sample.forms : [],
    ({ opener, closer, items }) => {
      const isInterval =
        items.length <= 3 &&
        !items[0]?.prefix?.includes(",") &&
        items.some((item) => /,/.test(item.type === "list" ? "" : `${item.prefix}${item.text}`));
      if (!closer || isInterval || (opener === "[") === (closer.text === "]")) return;
      problems.push({
        at: spanIn(sample, closer),
        message: `${quote(opener)} is closed by ${quote(closer.text)}`,
      });
    },
  );
  return problems.slice(-1);
}

/** Runs of blocks that balance only together, as one program that prose interrupts. */
function continuedBlocks(blocks: readonly Sample[]): Set<Sample> {
  const continued = new Set<Sample>();
  let run: Sample[] = [];
  let depth = 0;
  for (const block of blocks) {
    const [first] = block.lines;
    const mayContinue =
      depth > 0 && (first?.line.indent ?? 0) > (run[0]?.lines[0]?.line.indent ?? 0);
    if (!mayContinue && !(depth > 0 && !block.text.trimStart().startsWith("(")))
      [run, depth] = [[], 0];
    run.push(block);
    depth += unclosedLists(block.forms).length - block.strays.length;
    if (depth === 0 && run.length > 1) run.forEach((each) => continued.add(each));
  }
  return continued;
}
