// Shows or saves a changed source, for `--fix` and `annotate`.
import { encodeLike } from "../../read/decode.js";
import type { Source } from "../../read/source.js";
import { wantsColor } from "../output/color.js";
import { replaceFile, writeOutput } from "../output/output.js";
import { reportFailure } from "../output/status.js";

/** Prints the diff from `source` to `text`. */
export async function showRewrite(source: Source, text: string): Promise<void> {
  const { unifiedDiff } = await import("../../report/unified-diff.js");
  writeOutput(unifiedDiff(source.path, source.text, text, wantsColor()));
}

/**
 * Replaces the file with `text`, saved the way that it was. For standard input, prints the text.
 * A failure is reported, and gives false.
 */
export function saveRewrite(source: Source, text: string): boolean {
  try {
    if (source.path === "-") writeOutput(encodeLike(source, text));
    else if (text !== source.text) replaceFile(source.path, encodeLike(source, text));
    return true;
  } catch (error) {
    reportFailure(error, source.path);
    return false;
  }
}
