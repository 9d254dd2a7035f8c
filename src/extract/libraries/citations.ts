// Some words may point at entries without naming each: by their section, or by a part of their names.
import { plainTitle, type Section } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import { startOf } from "../bindings/series.js";
import { matchesIn } from "../matches.js";
import type { Context } from "./context.js";

/** Any sentence about a library has these words. */
const KIND_TITLE = /^(?:procedures|syntax|macros|librar(?:y|ies)|bindings|exports)$/;

const NUMBERS = / sections? ((?:[\d.]+ (?:and )?)+)/g;

const NAME_PART =
  /\b(?:begin|start)(?:n?ing|s)? with ([^\s,]+?)[.,]?(?: |$)|\bwith (\S+) in (?:its|their) names?\b/g;

/** The sections whose title or number the words give. */
export function sectionsCitedIn(words: string, context: Context): Section[] {
  const text = ` ${words.toLowerCase().replace(/["“”]|[,.;:](?=["”]?(?: |$))/g, "")} `;
  const numbers = matchesIn(text, NUMBERS).flatMap(([, list = ""]) => list.split(" "));
  return context.outline.sections.slice(1).filter((section) => {
    const number = /^\d+(?:\.\d+)*/.exec(section.title)?.[0];
    const isCited = text.includes(` ${plainTitle(section)} `) || numbers.includes(number ?? "-");
    return isCited && !KIND_TITLE.test(plainTitle(section)) && holdsSome(section, context);
  });
}

/** "those whose names begin with `jar-`". */
export function namesLike(words: string, { names }: Context): string[] {
  // These turn the sense round, or share the parts out.
  if (/\b(?:not|respectively)\b|n't\b/.test(words)) return [];
  return matchesIn(words, NAME_PART).flatMap(([, prefix, part = ""]) =>
    [...names].filter((name) => (prefix ? name.startsWith(prefix) : name.includes(part))),
  );
}

/** Whether a section has entries, but not all of them. */
export function holdsSome({ from, to }: Section, { entries }: Context): boolean {
  const count = countAtMost(entries, to - 1, startOf) - countAtMost(entries, from - 1, startOf);
  return count > 0 && count < entries.length;
}
