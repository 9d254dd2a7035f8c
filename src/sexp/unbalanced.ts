// Where a parenthesis or a quotation mark was most likely left out, or written once too often.
import { createLocator } from "../read/locator.js";
import type { SyntaxFault } from "./atoms.js";
import { type Token, tokenize } from "./tokenize.js";

interface CodeLine {
  number: number;
  column: number;
  /** Its opening parentheses and first word. */
  opening: string;
  /** How many lists are open where it starts; negative after surplus parentheses. */
  depth: number;
  innermostOpen: Token | undefined;
  lastClose: Token | undefined;
}

/** Lines that open alike are better witnesses than lines that are only indented alike. */
const WEIGHTS = { sameOpening: 1, sameIndent: 0.9 };

/** `surplus` is the number of `(` less the number of `)`. */
export function locateImbalance(text: string, surplus: number): SyntaxFault {
  const lines = findCodeLines(text);
  const at = findShift(lines, surplus);
  const line = lines[at] as CodeLine;
  const isAtEnd = at === lines.length - 1;
  const { start, end } = (surplus > 0 ? line.innermostOpen : line.lastClose) ?? {
    start: 0,
    end: 0,
  };
  if (surplus < 0) {
    const count = surplus === -1 ? "one `)`" : `${-surplus} \`)\``;
    return { start, end, message: `the file has ${count} too many, probably on this line` };
  }
  const where = isAtEnd ? "by the end of the file" : `before line ${line.number}`;
  return { start, end, message: `a \`)\` is missing: this list should probably close ${where}` };
}

/** The lines that begin with a token, and one more that stands for the end of the text. */
function findCodeLines(text: string): CodeLine[] {
  const locate = createLocator(text);
  const lines: CodeLine[] = [];
  const open: Token[] = [];
  let depth = 0;
  let lastClose: Token | undefined;
  let previousLine = 0;
  const addLine = (number: number, column: number, opening: string): void => {
    lines.push({ number, column, opening, depth, innermostOpen: open.at(-1), lastClose });
  };
  for (const token of tokenize(text)) {
    if (token.type === "comment") continue;
    const { line, column } = locate(token.start);
    if (line > previousLine && token.type !== "close") {
      addLine(
        line,
        column,
        /^[([]*[^\s()[\]]*/.exec(text.slice(token.start, token.start + 40))?.[0] ?? "",
      );
    }
    previousLine = locate(token.end - 1).line;
    if (token.type === "open") {
      depth++;
      open.push(token);
    } else if (token.type === "close") {
      depth--;
      open.pop();
      lastClose = token;
    }
  }
  addLine(previousLine + 1, 0, "");
  return lines;
}

/**
 * The first line whose depth is wrong. Two lines that look alike should be equally deep: if they
 * are, that speaks against a fault between them, and if they differ as the file does, for one.
 */
function findShift(lines: CodeLine[], surplus: number): number {
  const changes = new Array<number>(lines.length + 1).fill(0);
  const vote = (from: number | undefined, to: number, weight: number): void => {
    if (from === undefined) return;
    const shift = ((lines[to]?.depth ?? 0) - (lines[from]?.depth ?? 0)) * Math.sign(surplus);
    if (shift < 0 || shift > Math.abs(surplus)) return;
    const signed = shift === 0 ? -weight : weight;
    changes[from + 1] = (changes[from + 1] ?? 0) + signed;
    changes[to + 1] = (changes[to + 1] ?? 0) - signed;
  };

  const lastWithOpening = new Map<string, number>();
  const outline: { index: number; column: number }[] = [];
  lines.forEach(({ column, opening }, index) => {
    const key = `${column} ${opening}`;
    vote(lastWithOpening.get(key), index, WEIGHTS.sameOpening);
    lastWithOpening.set(key, index);
    while ((outline.at(-1)?.column ?? -1) > column) outline.pop();
    if (outline.at(-1)?.column === column) vote(outline.pop()?.index, index, WEIGHTS.sameIndent);
    outline.push({ index, column });
  });

  let best = { index: lines.length - 1, score: 0.01 };
  let score = 0;
  lines.forEach((_, index) => {
    score += changes[index] ?? 0;
    if (score > best.score) best = { index, score: score - 0.001 };
  });
  return best.index;
}

/**
 * One lost quotation mark turns every later string inside out. The first string that spans lines
 * and ends where a string should begin, as after `(key . ` or just before a word, is the cause.
 */
export function locateUnclosedString(text: string, last: Token): Token {
  for (const token of tokenize(text)) {
    const runsIntoWord = /[^\s()[\];]/.test(text.charAt(token.end));
    const endsAfterKey = /\([\w-]+(?: ?\.)? "$/.test(token.text.slice(-40));
    if (token.type === "string" && (runsIntoWord || endsAfterKey) && /[\r\n]/.test(token.text))
      return token;
  }
  return last;
}
