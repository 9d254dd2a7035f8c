// A second set of names that a sentence derives from the first: "`set` is replaced by `bag`".
import { linesMatching } from "../../page/search.js";
import type { Line } from "../../page/page.js";
import { sectionAt } from "../../page/sections.js";
import type { Entry } from "../extraction.js";
import type { Outline } from "../outline.js";
import { codeWords } from "../recognizers/recognizer.js";

export interface Renaming {
  line: Line;
  from: string;
  to: string;
}

/** Each renaming can double the index. */
const MAX_RENAMINGS = 4;
const REPLACES = /\b(?:is|are) (?:replaced|substituted) (?:by|with) /;
const OF_NAMES = /\b(?:names|identifiers|prefix)\b/;

export function findRenamings({ page, isNormative }: Outline): Renaming[] {
  const renamings = linesMatching(page, /replaced|substituted/g).flatMap((line) => {
    const verb = line.pre ? null : REPLACES.exec(line.text);
    if (!verb || !OF_NAMES.test(line.text) || !isNormative(line)) return [];
    const words = codeWords(line).filter(({ text }) => /^[a-z][a-z\d-]*$/.test(text));
    const from = words.findLast(({ end }) => end < verb.index);
    const to = words.find(({ start }) => start === verb.index + verb[0].length);
    return from && to && verb.index - from.end < 80 ? { line, from: from.text, to: to.text } : [];
  });
  return renamings.slice(0, MAX_RENAMINGS);
}

/** `text` with `from` replaced wherever it is a whole word, but for the verb in `x-set!`. */
export function renamed(text: string, { from, to }: Renaming): string {
  return text.replace(new RegExp(`(?<![a-z\\d])${from}(?![a-z!])|(?<=^|>)${from}(?=!)`, "g"), to);
}

/** All entries but for the sections that the text around a renaming excepts by one of their names. */
export function renamedEntries(
  { page, sections }: Outline,
  entries: readonly Entry[],
  { line }: Renaming,
): Entry[] {
  const names = page.lines.slice(Math.max(line.index - 1, 0), line.index + 2).flatMap((near) => {
    const clause = /\bexcept for\b.{0,300}?\.(?= [A-Z]|$)/.exec(near.text);
    if (!clause) return [];
    const end = clause.index + clause[0].length;
    return codeWords(near).flatMap(({ start, text }) =>
      start > clause.index && start < end ? text : [],
    );
  });
  const excepted = new Set(
    entries
      .filter(({ signatures }) => signatures.some(({ parsed }) => names.includes(parsed.name)))
      .map(({ head }) => sectionAt(sections, head.to)),
  );
  return entries.filter(({ head }) => !excepted.has(sectionAt(sections, head.to)));
}
