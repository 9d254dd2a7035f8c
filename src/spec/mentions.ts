import type { Position } from "../model/position.js";
import { treeOffsetAt } from "../page/lines.js";
import { type Page, Style } from "../page/page.js";
import { positionAt } from "../page/source-offsets.js";
import { identifierKey } from "../sexp/lexical.js";

/** Where each word that is set as code first stands, by its `identifierKey`. */
export function findMentions(page: Page): Map<string, Position> {
  const mentions = new Map<string, Position>();
  for (const line of page.lines) {
    for (const { start, end, style } of line.runs) {
      if (!line.pre && !(style & Style.code)) continue;
      for (const { 0: word, index } of line.text.slice(start, end).matchAll(/[^\s()[\]'`,";]+/g)) {
        const key = identifierKey(word);
        if (!mentions.has(key))
          mentions.set(key, positionAt(page, treeOffsetAt(line, start + index)));
      }
    }
  }
  return mentions;
}
