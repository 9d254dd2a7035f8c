// A table may give each library a column, of its names or of marks beside the names.
import type { Element } from "hast";
import { toString } from "hast-util-to-string";
import { closest } from "../../page/elements.js";
import type { Line } from "../../page/page.js";
import { wordsIn } from "../bindings/sentences.js";
import type { Context } from "./context.js";

const MARK = /^\s*(?:yes|[xy✓✔•●*+])\s*$/i;
const MOST_COLUMNS = 20;

const childrenOf = ({ children }: Element): Element[] =>
  children.filter((child) => child.type === "element");

const rowsOf = (element: Element): Element[] =>
  element.tagName === "tr" ? [element] : childrenOf(element).flatMap(rowsOf);

/** The names in the column that a line heads, if other libraries head columns beside it. */
export function namesInColumn({ block }: Line, { names }: Context): Set<string> | undefined {
  const cell = closest(block, ({ tagName }) => tagName === "th" || tagName === "td");
  const table = closest(cell, ({ tagName }) => tagName === "table");
  if (!cell?.parent || !table) return undefined;
  const heads = childrenOf(cell.parent.element);
  const rows = rowsOf(table.element);
  if (heads.length > MOST_COLUMNS || rows[0] !== cell.parent.element) return undefined;
  if (heads.filter((head) => /\(srfi\s/i.test(toString(head))).length < 2) return undefined;
  const column = heads.indexOf(cell.element);
  const definedIn = (words: string): string[] => wordsIn(words).filter((word) => names.has(word));
  const listed = rows.flatMap((row) => {
    const texts = childrenOf(row).map((each) => toString(each));
    const [first = "", own = ""] = [texts[0], texts[column]];
    return definedIn(MARK.test(own) ? first : own);
  });
  return listed.length > 0 ? new Set(listed) : undefined;
}
