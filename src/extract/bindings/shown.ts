// Signs of notation in how a document is built, which hold in whatever words it is written.
import { once } from "../../model/once.js";
import { isStandardName } from "../../model/standard-names.js";
import { words } from "../../model/words.js";
import type { EntrySignature } from "../extraction.js";
import { type Case, inTitles, mostly, namesResults, nounIn, openingsOf } from "./case.js";
import { takesPart } from "./placement.js";
import { pointsToSymbols, returnsSymbol } from "./series.js";
import { isTyped, stemsOf } from "./survey.js";
import { callCounts, quotations } from "./usage.js";
import * as wording from "./wording.js";

/** What a macro takes of Scheme itself, or could take of any library. */
const ORDINARY_PARTS = words(
  "expression expr body variable var name identifier definition form syntax procedure proc value " +
    "list string vector object type condition parameter macro transformer predicate constructor",
);

export const areCalls = ({ signatures }: Case): boolean =>
  mostly(signatures, ({ parsed }) => parsed.form === "call");

export function listedInGrammar({ names, whole: { alternatives } }: Case): string | undefined {
  if (!mostly(names, (name) => alternatives.has(name))) return undefined;
  return names.map((name) => alternatives.get(name)).find(Boolean);
}

/** `~a` in a format string, or `#!fold-case` for the reader. */
export function areDirectives({ signatures }: Case): string | undefined {
  const isDirective = ({ parsed }: EntrySignature): boolean =>
    parsed.form === "name" && /^~[\d,]*.$|^#!./.test(parsed.name);
  return signatures.every(isDirective) ? "directive" : undefined;
}

/** "Drivers", where a macro takes a `<driver>`: a macro's parts are syntax, and need no binding. */
export function namedAfterPart(series: Case): string | undefined {
  const { topics, signatures, whole } = series;
  for (const { title } of topics.slice(0, 2)) {
    if (!title.endsWith("s") || !areCalls(series) || namesResults(series)) continue;
    const phrase = wording.singular(title);
    const noun = phrase.slice(phrase.lastIndexOf(" ") + 1);
    const part = [phrase, noun, noun.slice(0, 3)].find((each) => whole.macroParts.has(each));
    if (part === undefined || ORDINARY_PARTS.has(noun) || ORDINARY_PARTS.has(part)) continue;
    // `stream-let` and `define-stream` are about streams, and are none.
    if (mostly(series.names, (name) => name.includes(noun))) continue;
    const isTakenElsewhere = whole.macroParts.get(part)?.some((each) => !signatures.includes(each));
    if (isTakenElsewhere || signatures.every((each) => stemsOf(each).includes(part)))
      return part === phrase ? phrase : noun;
  }
  return undefined;
}

/** Under "Query syntax", the forms take queries. */
export function namesItsLanguage(series: Case): string | undefined {
  const noun = inTitles(wording.LANGUAGE_TITLE, series);
  const takesIt = ({ parsed }: EntrySignature): boolean =>
    parsed.text
      .slice(parsed.name.length + 1)
      .toLowerCase()
      .includes(noun ?? "");
  return noun && series.signatures.some(takesIt) ? noun : undefined;
}

/** "The path language", where some entry takes a `path`. "Syntax" may as well head macros. */
export function headedAsLanguage(series: Case): string | undefined {
  const noun = inTitles(wording.LANGUAGE_TITLE, series);
  const isSyntax = series.topics.some(({ title }) => title.endsWith("syntax"));
  return noun !== undefined && !isSyntax && series.whole.words.has(noun) ? noun : undefined;
}

/** How many of the names are written as symbols, if the document never calls any. */
export const shareQuoted = once((series: Case): number => {
  const { names, signatures, whole } = series;
  if (names.length < 2 || namesResults(series)) return 0;
  const { page } = whole.outline;
  const quoted = names.filter((name) => quotations(page).symbols.has(name));
  // One word alone may be quoted for any reason, unless the heading says what it is.
  const isHeaded =
    areValuesOfPart(series) ??
    inTitles(wording.SURE_TITLE, series) ??
    nounIn(wording.LIKELY_LEAD, series.lead);
  if (quoted.length < (isHeaded ? 1 : 2)) return 0;
  const calls = names.reduce((sum, name) => sum + (callCounts(page).get(name) ?? 0), 0);
  const own = signatures.filter(({ parsed }) => parsed.parenthesized).length;
  return calls <= own ? quoted.length / names.length : 0;
});

/** The examples have them at the head of lists that are data, more often than of calls. */
export function standInData(series: Case): boolean {
  if (!areCalls(series) || namesResults(series)) return false;
  const { names, signatures, whole } = series;
  const { page } = whole.outline;
  const sum = (counts: ReadonlyMap<string, number>): number =>
    names.reduce((total, name) => total + (counts.get(name) ?? 0), 0);
  const { heads } = quotations(page);
  // Quoted code has Scheme's own forms in it.
  if (names.filter((name) => heads.has(name) && !isStandardName(name)).length < names.length / 5)
    return false;
  const own = signatures.filter(({ parsed }) => parsed.parenthesized).length;
  return sum(callCounts(page)) - own < 2 * sum(heads);
}

/** An example is a whole expression, and the forms of a language stand only inside one. */
export function openExamples({ names, whole }: Case): boolean {
  const own = names.filter((name) => !isStandardName(name));
  // A grammar may be that of a whole file.
  const opens = (name: string): boolean =>
    whole.outermost.has(name) && !whole.alternatives.has(name);
  return own.filter(opens).length > own.length / 3;
}

/** An example has one where a macro takes a clause or the like, and none as an expression. */
export function fillParts(series: Case): string | undefined {
  const { names, signatures } = series;
  if (!areCalls(series) || namesResults(series)) return undefined;
  const [noun, ...more] = partsFilled(series);
  // The test of a clause is an ordinary expression.
  if (noun === undefined || (more.length === 0 && names.length > 3)) return undefined;
  const standsAlone = (signature: EntrySignature): boolean =>
    opensExample(signature, series) && !takesPart(signature);
  return signatures.some(standsAlone) ? undefined : noun;
}

export function partsFilled({ names, whole }: Case): string[] {
  return names.flatMap((name) => (name.endsWith("?") ? [] : (whole.parts.get(name) ?? [])));
}

/** The macro whose parts the others are may be set just like them. */
export function isHost(signature: EntrySignature, series: Case): boolean {
  return takesPart(signature) && opensExample(signature, series) && fillParts(series) !== undefined;
}

function opensExample({ parsed: { name } }: EntrySignature, { whole }: Case): boolean {
  return whole.outermost.has(name) && !whole.parts.has(name) && !isStandardName(name);
}

/** Scheme evaluates one of them in an example, or another alternative of their grammar. */
export function areEvaluated({ names, whole }: Case): boolean {
  const { alternatives, outline } = whole;
  const variables = new Set(names.map((name) => alternatives.get(name)).filter(Boolean));
  const kin = new Set(names);
  for (const [name, variable] of alternatives) if (variables.has(variable)) kin.add(name);
  const own = [...kin].filter((name) => !isStandardName(name));
  const count = (some: { has(name: string): boolean }): number =>
    own.filter((name) => some.has(name)).length;
  return count(whole.evaluated) > count(quotations(outline.page).heads);
}

/** A document that gives `or` and another keyword of Scheme a meaning has a language of its own. */
export function borrowsConnectives({ names, whole }: Case): boolean {
  return names.some((name) => name === "and" || name === "or") && whole.borrowed > 1;
}

/** Forms of which nothing says what they return, or that they are called. */
export function yieldNothing(series: Case): boolean {
  return (
    areCalls(series) &&
    !series.signatures.some(isTyped) &&
    !openingsOf(series).some((text) => wording.SPEAKS_OF_CALLS.test(text))
  );
}

/** A document that puts its calls in parentheses means something else by the lines that have none. */
export function lackParentheses({ signatures, whole }: Case): boolean {
  const others = whole.signatures.length - signatures.length;
  return (
    signatures.length > 2 &&
    signatures.every(({ parsed, label }) => !parsed.parenthesized && label === null) &&
    mostly(signatures, ({ parsed }) => parsed.form === "call") &&
    whole.parenthesized > others / 2
  );
}

/** An example has several in a quoted list, as keys are, and none is ever called. */
export function areQuotedAsKeys({ names, whole }: Case): boolean {
  const { page } = whole.outline;
  const own = names.filter((name) => !isStandardName(name));
  return (
    own.filter((name) => quotations(page).keys.has(name)).length > 1 &&
    !own.some((name) => callCounts(page).has(name))
  );
}

/** Most of the document's other signatures have a label or a result. */
export function lackLabels({ signatures, whole }: Case): boolean {
  return whole.typed > (whole.signatures.length - signatures.length) / 2;
}

/** Bare words under "Strengths", where a procedure takes a `strength` or is named for one. */
export function areValuesOfPart({ topics: [topic], signatures, whole }: Case): string | undefined {
  if (signatures.length < 2 || !topic?.title.endsWith("s")) return undefined;
  if (signatures.some(({ parsed, label }) => parsed.form !== "name" || label)) return undefined;
  const noun = wording.singular(topic.title);
  return whole.words.has(noun) && !ORDINARY_PARTS.has(noun) ? noun : undefined;
}

/** Bare words that the description of a procedure leads into, if it returns a symbol. */
export function areResults({ above, lead, signatures, whole }: Case): boolean {
  return (
    signatures.every(({ parsed, label }) => parsed.form === "name" && !label) &&
    (lead === "" ? pointsToSymbols(whole.outline.page, above) : returnsSymbol(above))
  );
}

/** A list within a description gives the parts of a macro, or the data that a procedure takes or gives. */
export function isPartOfEntry({ isNested, above, lead, signatures, names }: Case): boolean {
  const areWords = signatures.every(({ parsed }) => parsed.form === "name");
  const isOfMacro = above?.signatures[0]?.kind === "syntax";
  return isNested && names.length > 1 && (areWords || isOfMacro || /\b(?:list|car)\b/.test(lead));
}
