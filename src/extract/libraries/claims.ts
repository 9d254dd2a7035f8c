// What a statement says that its libraries export.
import type { Kind } from "../../model/definition.js";
import type { Line, Span } from "../../page/page.js";
import { plainTitle, type Section, sectionAt } from "../../page/sections.js";
import { countAtMost } from "../../read/locator.js";
import { wordsIn } from "../bindings/sentences.js";
import { startOf } from "../bindings/series.js";
import type { Entry } from "../extraction.js";
import { codeWords } from "../recognizers/recognizer.js";
import type { Context } from "./context.js";
import { namesBelow } from "./lists.js";
import { AND_THE_WHOLE, relatesLibraries } from "./relations.js";
import { LIBRARY, type Statement } from "./statements.js";

/** The entries that start in a span, some names, all of a kind, or all that no other claim has. */
export type Scope = { span: Span } | { names: ReadonlySet<string> } | { kind: Kind } | "rest";

export interface Claim {
  scope: Scope;
  libraries: string[];
  denied: string[];
  /** "also exported by": it takes nothing from the library that a name would otherwise be in. */
  isAdded: boolean;
}

const EXPORTS =
  /\b(?:(?:re-?)?export(?:s|ed|ing)?|provide[sd]?|belongs?|contain(?:s|ed)|includes|supports|describes|defines|comprises|consists|available|accessible|(?:pre)?defined (?:in|by)|found in|(?:is|are|be|lives?|resides?)(?: \w+)? (?:in|part of))\b/;
const ADDS = /\b(?:also|as well|too)\b|\bre-?export/;
/** A remark that has no subject but the entry which it stands in. */
const OF_ENTRY = /^(?:(?:It is )?[Ee]xported|Provided|Available|Defined) (?:only )?(?:by|in|from) /;
const ALONE = new RegExp(
  `^(?:The |From |In )?(?:R[67]RS )?(?:(?:sub)?library|module)?:? ?${LIBRARY}(?:(?:,| or| and) ${LIBRARY})*(?: (?:sub)?librar(?:y|ies)| module)?(?: exports)?[:.]?$|^\\((?:define-)?library ${LIBRARY}`,
  "i",
);
const ABOUT_LIBRARY = new RegExp(
  `^(?:(?:The (?:library )?)?${LIBRARY}[^${LIBRARY}]*|[^${LIBRARY}]*)$`,
);
const ROW = new RegExp(`^${LIBRARY}(?:\\s*[;:—–-]|\\s\\s)`);
const THINGS = "(?:procedure|function|predicate|macro|form|binding|identifier|parameter|variable)";
const COUNTS = ["one", "two", "three", "four", "five", "six"];
const NEXT = new RegExp(`\\b(?:next|following) (?:(${COUNTS.join("|")}) \\w+|${THINGS}\\b)`);
const THIS = new RegExp(`\\b[Tt]his (?:${THINGS}|syntax)\\b`);
const WHOLE = /\b(?:in|of|by) this (?:SRFI|specification|document)\b(?!.*libraries)/;
const ABOVE = /\b(?:above|preceding|foregoing)\b/;
const BELOW =
  /\b(?:(?:following|these)(?! (?:\w+ )?(?:sub)?(?:section|librar))|below|here|this (?:sub)?section|this (?:chapter|layer|part))\b/i;
const REST = /\b(?:not in (?:one|any) of|(?:all|every) other|everything else|the rest|remaining)\b/;
const OF_KIND =
  /\b(?:(procedures)|syntax|macros) only\b|\bonly the (?:(procedures)|syntax|macros)\b(?! \w+ (?:in|below))/i;

export function claimsOf(statement: Statement, context: Context): Claim[] {
  const clauses = clausesOf(statement, context);
  if (clauses.length > 0) return clauses;
  const claim = claimOf(statement, context);
  return claim ? [claim] : [];
}

/** "`a` is exported by this library, and `b` by that one": each library goes with its own names. */
function clausesOf(statement: Statement, context: Context): Claim[] {
  const { mentions, text, isAside, line } = statement;
  if (mentions.length < 2 || isAside || !EXPORTS.test(text) || relatesLibraries(text)) return [];
  if (mentions.some(({ isDenied }) => isDenied) || ADDS.test(text)) return [];
  const between = text.split(LIBRARY).map((piece) => namesIn(line, piece, context));
  if (between.slice(1, -1).every(({ size }) => size === 0)) return [];
  const namesFollow = between[0]?.size === 0 && between.at(-1)?.size !== 0;
  return mentions.flatMap(({ library }, place): Claim | [] => {
    const near = namesFollow ? between.slice(place + 1) : between.slice(0, place + 1).reverse();
    const names = near.find(({ size }) => size > 0);
    return names ? { scope: { names }, libraries: [library], denied: [], isAdded: false } : [];
  });
}

function claimOf(statement: Statement, context: Context): Claim | undefined {
  const scope = scopeOf(statement, context);
  const { mentions, text, isAside } = statement;
  const keys = (isDenied: boolean): string[] =>
    mentions.filter((each) => each.isDenied === isDenied).map(({ library }) => library);
  if (!scope) return undefined;
  if (isAside && (scope === "rest" || "span" in scope || !ABOUT_LIBRARY.test(text)))
    return undefined;
  const isAdded = isAside || ADDS.test(text) || (scope !== "rest" && "kind" in scope);
  return {
    scope,
    libraries: [...keys(false), ...(AND_THE_WHOLE.test(text) ? [context.main] : [])],
    denied: keys(true),
    isAdded,
  };
}

function scopeOf(statement: Statement, context: Context): Scope | undefined {
  const { line, text, from } = statement;
  const { outline, entries } = context;
  const section = sectionAt(outline.sections, from);
  const restOfSection = { span: { from, to: section?.to ?? Infinity } };
  const nextIndex = countAtMost(entries, from, startOf);
  const around = entries[nextIndex - 1];
  const own = around && { span: { from: startOf(around), to: startOf(around) + 1 } };

  if (around && from < around.head.to && line.headingDepth === 0) return own;
  const isInside = around !== undefined && from < around.body.to && line.headingDepth === 0;
  if (isInside && OF_ENTRY.test(text)) return own;
  // A caption between a signature and its description is that entry's, and not the next one's.
  const above = outline.page.lines[line.index - 1];
  if (
    isInside &&
    ALONE.test(text) &&
    above &&
    above.from < around.head.to &&
    line.to < around.body.to &&
    !opensNext(statement, context)
  )
    return own;
  const isCaption = ALONE.test(text) || line.headingDepth > 0;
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

const opensNext = ({ line, from }: Statement, { outline, entries }: Context): boolean =>
  startOfEntry(entries[countAtMost(entries, from, startOf)]) <
  (outline.page.lines[line.index + 1]?.to ?? Infinity);

const startOfEntry = (entry: Entry | undefined): number => (entry ? startOf(entry) : Infinity);

/** Whether a caption stands over entries, with at most a line of its own in between. */
function opensEntries({ line, from }: Statement, { outline, entries }: Context): boolean {
  const next = entries[countAtMost(entries, from, startOf)];
  return startOfEntry(next) < (outline.page.lines[line.index + 2]?.to ?? Infinity);
}

/** The defined names that a part of a line sets as code. */
function namesIn(line: Line, text: string, { names }: Context): Set<string> {
  const isCode = (word: string): boolean => codeWords(line).some((each) => each.text === word);
  return new Set(
    wordsIn(text).filter((word) => names.has(word) && (/[^a-z]/i.test(word) || isCode(word))),
  );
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
