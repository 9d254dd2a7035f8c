import type { Position } from "../model/position.js";

/** Turns offsets in `text` into lines and columns. LF, CRLF and CR each end a line. */
export function createLocator(text: string): (offset: number) => Position {
  let lineStarts: number[] | undefined;
  return (offset) => {
    lineStarts ??= findLineStarts(text);
    const line = countAtMost(lineStarts, offset, (start) => start);
    return {
      line: Math.max(line, 1),
      column: Math.max(offset - (lineStarts[line - 1] ?? 0), 0) + 1,
    };
  };
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes("\r")) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  } else {
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1))
      starts.push(end + 1);
  }
  return starts;
}

export function countLines(text: string): number {
  return findLineStarts(text).length;
}

/** How many of the sorted `items` have a key of at most `limit`. */
export function countAtMost<T>(
  items: readonly T[],
  limit: number,
  key: (item: T) => number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(items[middle] as T) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
