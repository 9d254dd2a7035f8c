import { structuredPatch } from "diff";
import picocolors from "picocolors";
import { printable } from "../model/printable.js";

/** A unified diff of one file, safe to show on a terminal. Empty where nothing changed. */
export function unifiedDiff(path: string, before: string, after: string, color: boolean): string {
  if (before === after) return "";
  const { bold, cyan, green, red } = picocolors.createColors(color);
  const paints = new Map([
    ["+", green],
    ["-", red],
  ]);
  const lines = [bold(`--- ${printable(path)}`), bold(`+++ ${printable(path)}`)];
  for (const hunk of structuredPatch(
    path,
    path,
    withLineFeeds(before),
    withLineFeeds(after),
    "",
    "",
    {
      context: 3,
    },
  ).hunks) {
    lines.push(cyan(`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`));
    for (const line of hunk.lines) {
      // The CR of a CRLF stays, so that `patch` can apply the diff.
      const shown = line.replace(/[^\r]+/g, printable);
      lines.push(paints.get(line.charAt(0))?.(shown) ?? shown);
    }
  }
  return `${lines.join("\n")}\n`;
}

function withLineFeeds(text: string): string {
  return text.replace(/\r(?!\n)/g, "\n");
}
