import type { Diagnostic } from "../../model/document.js";
import type { Source } from "../../read/source.js";

/** An empty result looks like success, so this one diagnostic goes to standard error as well. */
export function noteFewDefinitions(source: Source, diagnostics: readonly Diagnostic[]): void {
  for (const { code, message } of diagnostics) {
    if (code === "few-definitions") source.notes.push(message);
  }
}
