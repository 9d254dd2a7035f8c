// Grammar productions, which define some macros and spell out the parts of others.
//   production = <variable> ("-->" | "::=" | "=") alternative (("|" | arrow) alternative)*
import { linesMatching } from "../page/search.js";
import type { Line, Page } from "../page/page.js";
import { type Token, tokenize } from "../signature/tokens.js";
import { Passage } from "./candidates/passage.js";

export interface Production {
  /** The variable on the left, without its brackets, in lower case. */
  name: string;
  passage: Passage;
  alternatives: Token[][];
}

const MAX_LINES = 60;
const DEFINES = "(?:-{1,3}>|::?=|=>?|[→⟶⇒≡]|::)";
const OPENS = new RegExp(`^[<⟨〈〈]([^<>⟨⟩〈〉〈〉]{1,60})[>⟩〉〉]\\s*(${DEFINES}(?=\\s|$)|$)`);
const CONTINUES = new RegExp(`^(?:\\||${DEFINES})(?:\\s|$)`);

export function findProductions(page: Page): Production[] {
  const { lines } = page;
  const productions: Production[] = [];
  for (const line of linesMatching(page, /^[<⟨〈〈]/gm)) {
    const name = leftSide(lines, line.index);
    if (name === undefined) continue;
    const passage = new Passage(linesOfProduction(lines, line.index));
    productions.push({ name, passage, alternatives: split(tokenize(passage.text).slice(1)) });
  }
  return productions;
}

function leftSide(lines: readonly Line[], index: number): string | undefined {
  const match = OPENS.exec(lines[index]?.text ?? "");
  const isProduction = match && (match[2] !== "" || CONTINUES.test(lines[index + 1]?.text ?? ""));
  return isProduction ? match[1]?.trim().toLowerCase() : undefined;
}

function linesOfProduction(lines: readonly Line[], index: number): Line[] {
  const first = lines[index] as Line;
  const taken = [first];
  for (
    let next = lines[index + 1];
    next && taken.length < MAX_LINES;
    next = lines[next.index + 1]
  ) {
    if (leftSide(lines, next.index) !== undefined) break;
    const isInRow =
      first.block?.element.tagName === "td" && next.block?.parent === taken.at(-1)?.block?.parent;
    if (next.block?.element.tagName === "td" && next.text.startsWith(";")) continue;
    const isWrapped =
      next.block === first.block &&
      next.opensWith === "break" &&
      (next.indent > first.indent || next.text[0] === "(");
    if (!isInRow && !isWrapped && !CONTINUES.test(next.text)) break;
    taken.push(next);
  }
  return taken;
}

function split(tokens: readonly Token[]): Token[][] {
  const alternatives: Token[][] = [];
  let depth = 0;
  let isComment = false;
  tokens.forEach((token, index) => {
    const parts = token.kind === "bar" || index === 0 || token.kind === "arrow";
    if (depth <= 0 && parts) {
      alternatives.push([]);
      isComment = false;
      return;
    }
    isComment ||= depth <= 0 && token.text.startsWith(";");
    if (isComment) return;
    if (token.kind === "open") depth++;
    if (token.kind === "close") depth--;
    alternatives.at(-1)?.push(token);
  });
  return alternatives.filter((each) => each.some(({ kind }) => kind !== "ellipsis"));
}
