// Which entries a statement about libraries speaks of.
import type { Kind } from "../../model/definition.js";
import type { Line, Span } from "../../page/page.js";
import { plainTitle, type Section, sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import { wordsIn } from "../bindings/sentences.js";
import { startOf } from "../bindings/series.js";
import type { Entry } from "../extraction.js";
import { codeWords } from "../recognizers/recognizer.js";
import { namesLike, sectionsCitedIn } from "./citations.js";
import { namesInColumn } from "./columns.js";
import type { Context } from "./context.js";
import { namesBelow } from "./lists.js";
import { COUNTS, relatesLibraries } from "./relations.js";
import { LIBRARY, type Statement } from "./statements.js";

/** The entries that start in a span, some names, all of a kind, or all that no other claim has. */
export type Scope = { span: Span } | { names: ReadonlySet<string> } | { kind: Kind } | "rest";

export const EXPORTS =
  /\b(?:(?:re-?)?export(?:s|ed|ing)?|provide[sd]?|has (?:only|the contents|those)|belongs?|contain(?:s|ed)|includes|supports|adds|makes? up|(?:had|obtained|imported) from|describes|defines|comprises|consists|available|accessible|(?:pre)?defined (?:in|by)|found in|(?:is|are|be|lives?|resides?)(?: \w+)? (?:in|part of))\b/;
/** A remark that has no subject but the entry which it stands in. */
const OF_ENTRY = /^(?:(?:It is )?[Ee]xported|Provided|Available|Defined) (?:only )?(?:by|in|from) /;
const ALONE = new RegExp(
  `^(?:The |From |In )?(?:R[67]RS )?(?:(?:sub)?library|module)?:? ?${LIBRARY}(?:(?:,| or| and) ${LIBRARY})*(?: (?:sub)?librar(?:y|ies)| module)?(?: exports)?[:.]?$|^\\((?:define-)?library ${LIBRARY}`,
  "i",
);
const ROW = new RegExp(`^${LIBRARY}(?:\\s*[;:—–-]|\\s\\s)`);
const THINGS = "(?:procedure|function|predicate|macro|form|binding|identifier|parameter|variable)";
const NEXT = new RegExp(`\\b(?:next|following) (?:(${COUNTS.join("|")}) \\w+|${THINGS}\\b)`);
const THIS = new RegExp(`\\b[Tt]his (?:${THINGS}|syntax)\\b`);
const WHOLE = /\b(?:in|of|by) this (?:SRFI|specification|document)\b(?!.*libraries)/;
const ABOVE = /\b(?:above|preceding|foregoing)\b/;
const BELOW =
  /\b(?:(?:following|these)(?! (?:\w+ )?(?:sub)?(?:section|librar))|below|here|this (?:sub)?section|this (?:chapter|layer|part))\b/i;
const REST =
  /\b(?:not in (?:one|any) of|(?:all(?: the)?|every) other|everything else|the rest|remaining)\b/i;
const OF_KIND =
  /\b(?:(procedures)|syntax|macros) only\b|\bonly the (?:(procedures)|syntax|macros)\b(?! \w+ (?:in|below))/i;

export function scopeOf(statement: Statement, context: Context): Scope | undefined {
  const { line, text, from } = statement;
  const { outline, entries } = context;
  const section = sectionAt(outline.sections, from);
  const restOfSection = { span: { from, to: section?.to ?? Infinity } };
  const nextIndex = countAtMost(entries, from, startOf);
  const around = entries[nextIndex - 1];
  const own = around && { span: { from: startOf(around), to: startOf(around) + 1 } };

  if (around && from < around.head.to && line.headingDepth === 0) return own;
  if (around && isRemarkOn(around, statement, context)) return own;
  const isCaption = ALONE.test(text) || line.headingDepth > 0;
  const column = isCaption && namesInColumn(line, context);
  if (column) return { names: column };
  const listed = isCaption || text.endsWith(":") ? namesBelow(line, context) : new Set<string>();
  if (listed.size > 0) return { names: listed };
  if (line.headingDepth > 0) return section && { span: section };
  if (isCaption) return !line.pre && opensEntries(statement, context) ? restOfSection : undefined;

  // In a list of libraries, a comment or a colon stands for the verb.
  if (!ROW.test(text) && !EXPORTS.test(text)) return undefined;
  if (REST.test(text)) return "rest";
  if (relatesLibraries(text)) return undefined;
  const ofKind = OF_KIND.exec(text);
  if (ofKind) return { kind: (ofKind[1] ?? ofKind[2]) ? "procedure" : "syntax" };
  const titled = sectionNamedIn(text, context);
  if (titled) return { span: titled };

  const next = NEXT.exec(text);
  if (next) {
    const last = entries[nextIndex + Math.max(COUNTS.indexOf(next[1] ?? ""), 0)];
    return { span: { from, to: Math.min(last?.head.to ?? 0, section?.to ?? Infinity) + 1 } };
  }
  if (THIS.test(text) && around && from < around.body.to) return own;
  const hasEntriesBelow = startOfEntry(entries[nextIndex]) < restOfSection.span.to;
  if (BELOW.test(text) && hasEntriesBelow) return restOfSection;
  const [claimed = ""] = text.split(/\b(?:except|but not|other than|such as|e\.g\.)/);
  const names = namesIn(line, claimed, context);
  if (names.size > 0) return { names };
  if (WHOLE.test(text)) return { span: { from: 0, to: Infinity } };
  if (ABOVE.test(text) || BELOW.test(text))
    return hasEntriesBelow && ABOVE.test(text) && !around
      ? undefined
      : { span: { from: section?.from ?? 0, to: from } };
  return undefined;
}

/** What one clause of a sentence gives to its library. */
export function scopesInClause(line: Line, words: string, context: Context): Scope[] {
  const names = namesIn(line, words, context);
  if (names.size > 0) return [{ names }];
  if (REST.test(words)) return ["rest"];
  // Without such a word, a title may be there by chance.
  const sections = /\b(?:[Ss]ections?|under)\b|["“]/.test(words)
    ? sectionsCitedIn(words, context)
    : [];
  return sections.map((span) => ({ span }));
}

/** A remark in a description, or a caption between it and its signature, is that entry's alone. */
function isRemarkOn({ head, body }: Entry, statement: Statement, context: Context): boolean {
  const { line, text, from } = statement;
  if (from >= body.to || line.headingDepth > 0) return false;
  if (OF_ENTRY.test(text)) return true;
  const { lines } = context.outline.page;
  const isFirst = (lines[line.index - 1]?.from ?? Infinity) < head.to;
  const isLast = (lines[line.index + 1]?.from ?? Infinity) >= body.to;
  return isFirst && !isLast && ALONE.test(text);
}

const startOfEntry = (entry: Entry | undefined): number => (entry ? startOf(entry) : Infinity);

/** Whether a caption stands over entries, with at most a line of its own in between. */
function opensEntries({ line, from }: Statement, { outline, entries }: Context): boolean {
  const next = entries[countAtMost(entries, from, startOf)];
  return startOfEntry(next) < (outline.page.lines[line.index + 2]?.to ?? Infinity);
}

/** The defined names that a part of a line sets as code, or gives a part of. */
export function namesIn(line: Line, text: string, context: Context): Set<string> {
  const { names } = context;
  const isCode = (word: string): boolean => codeWords(line).some((each) => each.text === word);
  return new Set([
    ...wordsIn(text).filter((word) => names.has(word) && (/[^a-z]/i.test(word) || isCode(word))),
    ...namesLike(text, context),
  ]);
}

/** "all bindings in Pretty Printing". */
function sectionNamedIn(text: string, { outline }: Context): Section | undefined {
  const rest = /\b(?:in|under) (?:the )?(?:section )?["“]?(\p{Lu}.*)/u
    .exec(text)?.[1]
    ?.toLowerCase();
  if (rest === undefined) return undefined;
  const named = rest.replace(/["”]?(?: section)?\.?$/, "");
  return outline.sections.find(
    (section) => plainTitle(section) === named && outline.isNormative(section.heading),
  );
}
