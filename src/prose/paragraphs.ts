// Old documents lay out text with <br>: two of them part paragraphs, and lines of <code> that are
// indented with no-break spaces make a code block.
import { codeBlock } from "./code-block.js";
import { joinForms } from "./forms.js";
import { isGrammarLine, opensRule } from "./grammar.js";
import { curlQuotes } from "./quotes.js";
import { anchorsOf, hasMark, isBlank, nestProse, type Run } from "./runs.js";
import type { Block } from "./tree.js";

type Line = Run[];

interface Stretch {
  isCode: boolean;
  lines: Line[];
}

const BREAK: Run = { text: "\n", marks: [] };

/** A wide or no-break space that was once saved in the wrong encoding. */
const MISREAD_SPACE = /^(?:¡¡|Â\u00a0)$/;

/** What stands between an example and its result, often outside the code's own markup. */
const ARROW = /^\s*(?:=+>|-+>|[⇒⟹→⟶])\s*$/;

const EXAMPLE = /\)\s+(?:=+>|[⇒⟹])\s+(?:['#]?\([^⇒⟹]*\)|\S*[^\s.,;:])\s*$/;

/** The blocks that the text between two block boundaries makes. */
export function paragraphsOf(runs: Run[], standsAlone: boolean): Block[] {
  joinForms(runs);
  curlQuotes(runs);
  if (!runs.some(isBreak) && !(standsAlone && (isCodeLine(runs) || isBareExample(runs))))
    return paragraphOf(runs);
  const stretches = stretchesOf(splitAtBreaks(runs));
  const blocks: Block[] = [];
  let prose: Line[] = [];
  const endParagraph = (): void => {
    blocks.push(...paragraphOf(joinLines(prose)));
    prose = [];
  };

  for (const { isCode, lines } of stretches) {
    const isDisplayed = isCode && isDisplay(lines, standsAlone && stretches.length === 1);
    const code = isDisplayed ? codeBlock(joinLines(lines.map(collapseSourceSpace))) : undefined;
    if (code) {
      endParagraph();
      blocks.push(code);
      continue;
    }
    for (const line of lines) {
      if (line.every(isBlank)) endParagraph();
      else prose.push(line);
    }
  }
  endParagraph();
  return blocks;
}

function paragraphOf(runs: readonly Run[]): Block[] {
  if (runs.length === 1 && MISREAD_SPACE.test(runs[0]?.text ?? "")) return [];
  const children = nestProse(runs);
  return children.length > 0 ? [{ type: "paragraph", anchors: anchorsOf(runs), children }] : [];
}

const isBreak = (run: Run): boolean => run.text === BREAK.text;

function splitAtBreaks(runs: readonly Run[]): Line[] {
  let line: Line = [];
  const lines = [line];
  for (const run of runs) {
    if (isBreak(run)) lines.push((line = []));
    else line.push(run);
  }
  return lines;
}

function joinLines(lines: readonly Line[]): Run[] {
  if (lines.length === 1) return lines[0] as Line;
  return lines.flatMap((line, index) => (index > 0 ? [BREAK, ...line] : line));
}

function stretchesOf(lines: readonly Line[]): Stretch[] {
  const stretches: Stretch[] = [];
  if (isBareCode(lines)) return [{ isCode: true, lines: [...lines] }];
  const isGrammar = lines.some(opensRule);
  for (const line of lines) {
    const last = stretches.at(-1);
    const isCode = isCodeLine(line) || isBareExample(line) || (isGrammar && isGrammarLine(line));
    if (last && (last.isCode === isCode || line.every(isBlank))) last.lines.push(line);
    else if (!line.every(isBlank)) stretches.push({ isCode, lines: [line] });
  }
  return stretches;
}

function isCodeLine(line: readonly Run[]): boolean {
  const isCode = (run: Run): boolean => hasMark(run, "inlineCode");
  if (!line.every((run) => isCode(run) || isBlank(run) || ARROW.test(run.text))) return false;
  // Links with no form around them are a list of names.
  const hasLink = line.some((run) => hasMark(run, "link") && !isBlank(run));
  const isForm = (run: Run): boolean => run.text.includes("(") && !hasMark(run, "link");
  return hasLink ? line.some(isForm) : line.some((run) => isCode(run) && !isBlank(run));
}

/** A call and its result are code, though the author has not marked them as that. */
function isBareExample(line: readonly Run[]): boolean {
  if (!/^\s*\([^\s\p{Lu}]/u.test(line[0]?.text ?? "")) return false;
  return EXAMPLE.test(line.map((run) => run.text).join(""));
}

/** So are a transcript, and a form whose further lines are indented with no-break spaces. */
function isBareCode(lines: readonly Line[]): boolean {
  if (!/^\s*(?:>\s)?\([^\s\p{Lu}]/u.test(lines[0]?.[0]?.text ?? "")) return false;
  const [first = "", ...rest] = lines
    .map((line) => line.map((run) => run.text).join(""))
    .filter((words) => words.trim() !== "");
  if (/^\s*>/.test(first)) return true;
  const isOpen = first.split("(").length > first.split(")").length;
  return (
    isOpen && rest.every((words) => /^\s*\u00a0/.test(words)) && /\)\s*$/.test(rest.at(-1) ?? "")
  );
}

/** Several lines of code are a block. So is one form that has a paragraph to itself. */
function isDisplay(lines: readonly Line[], standsAlone: boolean): boolean {
  const filled = lines.filter((line) => !line.every(isBlank));
  const opening = filled[0]?.find((run) => !isBlank(run))?.text ?? "";
  return filled.length > 1 || (standsAlone && /^\s*['`#]?[([]/.test(opening));
}

/** Leaves the spaces that a browser shows, the no-break ones among them. */
function collapseSourceSpace(line: Line): Line {
  let afterSpace = true;
  return line.map((run) => {
    let text = run.text.replace(/[ \t\n\r]+/g, " ");
    if (afterSpace && text.startsWith(" ")) text = text.slice(1);
    if (text !== "" || run.atom) afterSpace = text.endsWith(" ");
    return { ...run, text };
  });
}
