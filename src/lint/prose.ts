// The author's own sentences: no code, no quoted blocks and no bibliography.
import type { Extraction } from "../extract/extraction.js";
import { isSignatureLine } from "../extract/signature-lines.js";
import { once } from "../model/once.js";
import { closest } from "../page/elements.js";
import { type Line, type Run, Style } from "../page/page.js";
import { plainTitle, sectionAt } from "../page/sections.js";
import { countAtMost } from "../read/locator.js";

export interface Prose {
  line: Line;
  /** The line's text, with `MASK` for each character of code or of a variable. */
  text: string;
}

const MASK = "\ufffc";

const NOT_WORDS = Style.code | Style.subscript | Style.superscript | Style.struck;
const QUOTING_TAGS = new Set(["blockquote", "q", "cite", "math", "svg", "address"]);
const REFERENCES = /^(?:references|bibliography|works cited|further reading)\b/;

/** A variable, where italics of several words are emphasis or a title. */
function isNotation({ style, start, end }: Run, text: string): boolean {
  if (style & NOT_WORDS) return true;
  return (style & Style.variable) !== 0 && text.slice(start, end).trim().split(" ").length < 5;
}

export const findProse = once((extraction: Extraction): Prose[] => {
  const { page, sections } = extraction;
  const references = new Set(sections.filter((each) => REFERENCES.test(plainTitle(each))));
  return page.lines.flatMap((line) => {
    if (line.pre || isSignatureLine(extraction, line)) return [];
    const section = sectionAt(sections, line.from);
    if (section && references.has(section)) return [];
    let text = "";
    for (const run of line.runs) {
      const isMasked = isNotation(run, line.text) || isQuoted(run);
      const shown = line.text.slice(run.start, run.end);
      text += isMasked ? shown.replace(/\S/g, MASK) : shown;
    }
    return { line, text };
  });
});

export interface ProseMatch {
  line: Line;
  index: number;
  match: RegExpExecArray;
}

const joinedProse = once((extraction: Extraction): { text: string; starts: number[] } => {
  const texts = findProse(extraction).map(({ text }) => text);
  let next = 0;
  const starts = texts.map(({ length }) => (next += length + 1) - length - 1);
  return { text: texts.join("\n"), starts };
});

/** Searches all the prose at once. `pattern` must be global, and multiline if it has `^`. */
export function searchProse(extraction: Extraction, pattern: RegExp): ProseMatch[] {
  const { text, starts } = joinedProse(extraction);
  return Array.from(text.matchAll(pattern), (match) => {
    const at = countAtMost(starts, match.index, (start) => start) - 1;
    const { line } = findProse(extraction)[at] as Prose;
    return { line, index: match.index - (starts[at] ?? 0), match };
  });
}

function isQuoted({ box }: Run): boolean {
  const isApart = closest(
    box,
    ({ tagName, properties }) =>
      QUOTING_TAGS.has(tagName) || !/^(?:en|$)/i.test(String(properties.lang ?? "")),
  );
  return isApart !== undefined;
}
