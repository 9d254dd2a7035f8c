// The Markdown parser can't be stopped once it starts, so what makes it slow is counted first.
import { checkLimit } from "./limits.js";

const MARK = /[*_`&[\]<|\\]/g;
const FENCE = /^[ >]*(`{3,}(?!.*`)|~{3,})/;
/** The signs of the quotations and list items that a line opens with. */
const CONTAINERS = /^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)))*/;
const UNDERLINE = /^ {0,3}(?:-+|=+)[ \t]*$/;
const TABLE_ROW = /^[ \t]*\|/;

export function checkCost(markdown: string): void {
  const counts = { markdownMarks: 0, paragraphMarks: 0, markdownBlocks: 0 };
  let previous = { signs: "", isBlank: true };
  for (const [index, line] of proseLines(markdown)) {
    const here = (): number => index + 1;
    const prefix = CONTAINERS.exec(line)?.[0] ?? "";
    const signs = prefix.replace(/[\s\d]+/g, "");
    const isBlank = line.slice(prefix.length).trim() === "";
    const isItem = /[^>]/.test(signs);
    const marks = 1 + signs.length + (line.match(MARK)?.length ?? 0);

    if (previous.isBlank || isItem || TABLE_ROW.test(line)) counts.paragraphMarks = 0;
    if (UNDERLINE.test(line) && !previous.isBlank) counts.markdownBlocks++;
    else if (signs !== previous.signs) counts.markdownBlocks += signs.length;
    checkLimit("depth", signs.length, here);
    checkLimit("markdownBlocks", counts.markdownBlocks, here);
    checkLimit("paragraphMarks", (counts.paragraphMarks += marks), here);
    checkLimit("markdownMarks", (counts.markdownMarks += marks), here);

    // A list goes on past blank and indented lines, which a quotation does not.
    const staysInList = signs === "" && !previous.signs.includes(">") && /^(?:\s|$)/.test(line);
    previous = { signs: staysInList ? previous.signs : signs, isBlank };
  }
}

/** Each line with its index. Fenced code is cheap to parse, and is given as blank. */
function* proseLines(markdown: string): Generator<[number, string]> {
  let fence: string | undefined;
  for (const [index, line] of markdown.split(/\r\n?|\n/).entries()) {
    const found = FENCE.exec(line.slice(0, 200))?.[1];
    yield [index, fence || found ? "" : line];
    if (!fence) fence = found;
    else if (found?.startsWith(fence)) fence = undefined;
  }
}
