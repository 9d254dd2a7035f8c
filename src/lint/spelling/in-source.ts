// Spelling in the strings of a Scheme file, such as the descriptions of a spec file.
import type { Finding } from "../../model/finding.js";
import type { Source } from "../../read/source.js";
import type { Extent } from "../../sexp/datum.js";
import { positionIn, suggest } from "../../spec/place.js";
import { countWords } from "./count-words.js";
import { createSpeller, describeMisspelling } from "./speller.js";

/** Code between backticks or in parentheses at the start of a line, and a string's escapes. */
const NOT_PROSE = /```[^]*?```|`[^`\n]*`|^[ \t]*\(.*|\\"[^"\n]{0,200}\\"|\\./gm;

/** `extents` are the strings, in order. All outside them is code. `words` are the author's own. */
export function misspellingsIn(
  source: Source,
  extents: readonly Extent[],
  words: readonly string[] = [],
): Finding[] {
  const { path, text } = source;
  const between = [...extents, { start: text.length }].map(({ start }, index) =>
    text.slice(extents[index - 1]?.end ?? 0, start),
  );
  const [counts, own] = [countWords(text), countWords([...between, ...words].join(" "))];
  const spell = createSpeller({
    count: (word) => counts.get(word) ?? 0,
    isOwn: (word) => own.has(word),
  });
  return extents.flatMap((extent) => {
    const prose = text
      .slice(extent.start, extent.end)
      .replace(NOT_PROSE, ({ length }) => " ".repeat(length))
      .replace(/^"|"$/g, " ");
    return spell(prose).map((found): Finding => {
      const start = extent.start + found.index;
      const end = start + found.word.length;
      const { line: endLine, column: endColumn } = positionIn(source, end);
      return {
        path,
        ...positionIn(source, start),
        endLine,
        endColumn,
        rule: "spelling",
        severity: "warning",
        message: describeMisspelling(found),
        fix: suggest({ start, end }, found.meant),
      };
    });
  });
}
