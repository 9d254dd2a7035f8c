// Signatures and subsigs.
//
//   signature := lambda (parameter ...) result
//              | case-lambda ((parameter ...) result) ...
//              | syntax-rules (literal ...) (pattern result?) ...
//              | value result
//   subsig    := signature | pattern pattern ... | list parameter | vector parameter
//              | alist parameter parameter
import type { SpecSignature } from "../model/subsignature.js";
import {
  type Datum,
  type Extent,
  headOf,
  itemsOf,
  symbol,
  symbolName,
  unfold,
} from "../sexp/datum.js";
import { identifierKey } from "../sexp/lexical.js";
import { nearestName } from "../signature/near-miss.js";
import { symbolsIn } from "./fields.js";
import { APPEND, areWrappedTwice, patternText } from "./pattern.js";
import { quote, replace, type Report, safeFix, suggest, unwrapEdits, wrapEdits } from "./place.js";
import { readParameter, readParameters, readResult, type SignatureContext } from "./read-types.js";

export type FunctionSignature = Extract<SpecSignature, { type: "function" }>;
export type SyntaxSignature = Extract<SpecSignature, { type: "syntax" }>;
export type Variant = FunctionSignature["variants"][number];
type Rule = SyntaxSignature["patterns"][number];

interface Context extends SignatureContext {
  /** The name of the entry or subsig that is being read. */
  name: string;
  text: string;
}

/** Reads what follows the form's keyword, which stands at `at`. */
type FormReader = (parts: Datum[], at: Extent, context: Context) => SpecSignature | undefined;

const SIGNATURE_FORMS = new Map<string, FormReader>([
  ["lambda", (parts, at, context) => asFunction([readVariant(parts, at, context)])],
  ["case-lambda", readCaseLambda],
  ["syntax-rules", readSyntaxRules],
  ["value", readValue],
]);

const SUBSIG_FORMS = new Map<string, FormReader>([
  ...SIGNATURE_FORMS,
  ["pattern", readPatterns],
  ["list", sequenceReader("list")],
  ["vector", sequenceReader("vector")],
  ["alist", readAlist],
]);

export const readSignature = formReader(SIGNATURE_FORMS);
export const readSubsignature = formReader(SUBSIG_FORMS);

function formReader(forms: Map<string, FormReader>) {
  return function read(datum: Datum, context: Context): SpecSignature | undefined {
    const [head, ...parts] = itemsOf(datum) ?? [];
    const keyword = symbolName(head) ?? "";
    if (head && forms.has(keyword)) return forms.get(keyword)?.(parts, head, context);
    if (head && parts.length === 0 && forms.has(symbolName(itemsOf(head)?.[0]) ?? "")) {
      context.report("spec-shape", head, "the signature has a pair of parentheses too many", {
        fix: safeFix("Remove them", ...unwrapEdits(head)),
      });
      return read(head, context);
    }
    const meant = nearestName(keyword, forms.keys());
    const message = `expected one of ${[...forms.keys()].join(", ")}, found ${quote(head ?? datum)}`;
    context.report("spec-shape", head ?? datum, message, {
      fix: head && meant ? suggest(head, meant) : undefined,
    });
    return head && forms.get(meant ?? "")?.(parts, head, context);
  };
}

function asFunction(variants: (Variant | undefined)[]): SpecSignature | undefined {
  return variants.every((each) => each !== undefined) ? { type: "function", variants } : undefined;
}

function readCaseLambda(clauses: Datum[], at: Extent, context: Context): SpecSignature | undefined {
  if (clauses.length === 0) return expected("at least one clause", at, context.report);
  return asFunction(clauses.map((clause) => readVariant(itemsOf(clause) ?? [], clause, context)));
}

function readVariant(parts: Datum[], at: Extent, context: Context): Variant | undefined {
  const [parameters, result, surplus] = withoutArrow(parts, context);
  if (!parameters || !result || surplus) {
    const advice = surplus ? "several results go in `(values …)`" : "`*` is a result of any type";
    return expected(
      `a list of parameters and one result (${advice})`,
      surplus ?? at,
      context.report,
    );
  }
  const params = readParameters(parameters, context);
  const returned = readResult(result, context);
  return params && { params, return: returned };
}

function withoutArrow(parts: Datum[], { report, text }: Context): Datum[] {
  const [first, arrow, result] = parts;
  if (!first || !arrow || !result || symbolName(arrow) !== "=>") return parts;
  const blanks = /^[ \t]*/.exec(text.slice(arrow.end, result.start))?.[0].length ?? 0;
  report("spec-relaxed", arrow, "`=>` before a result is not valid upstream", {
    fix: safeFix("Remove the arrow", replace({ start: arrow.start, end: arrow.end + blanks }, "")),
  });
  return [first, ...parts.slice(2)];
}

function readSyntaxRules(parts: Datum[], at: Extent, context: Context): SpecSignature | undefined {
  const literals = itemsOf(parts[0]);
  if (!literals)
    return expected("a list of literals, even if empty", parts[0] ?? at, context.report);
  return {
    type: "syntax",
    literals: symbolsIn(literals, "a literal", context.report),
    patterns: parts.slice(1).flatMap((rule) => readRule(rule, context) ?? []),
  };
}

function readRule(rule: Datum, context: Context): Rule | undefined {
  const head = headOf(rule);
  if (rule.type === "list" && head !== undefined) {
    if (!["_", APPEND, identifierKey(context.name)].includes(identifierKey(head)))
      return expected(
        `a rule, \`((_ …))\`; this has no \`_\`, and no list around it`,
        rule,
        context.report,
      );
    context.report(
      "spec-relaxed",
      rule,
      "a pattern that is not wrapped in a list is not valid upstream",
      {
        fix: safeFix("Wrap the pattern", ...wrapEdits(rule)),
      },
    );
    return { pattern: readMacroPattern(rule, context) };
  }
  const [pattern, result, surplus] = withoutArrow(itemsOf(rule) ?? [], context);
  if (pattern?.type !== "list" || surplus) {
    return expected("a rule, `(pattern)` or `(pattern result)`", surplus ?? rule, context.report);
  }
  return {
    pattern: readMacroPattern(pattern, context),
    ...(result && { type: readResult(result, context) }),
  };
}

function readMacroPattern(pattern: Extract<Datum, { type: "list" }>, context: Context): string {
  const [head, ...rest] = unfold(pattern).items;
  if (head?.type !== "symbol" || head.name === "_" || head.name === APPEND)
    return patternText(pattern);
  if (identifierKey(head.name) !== identifierKey(context.name)) {
    context.report(
      "spec-shape",
      head,
      `expected \`_\` at the start of the pattern, found ${quote(head)}`,
      {
        severity: "warning",
      },
    );
    return patternText(pattern);
  }
  context.report(
    "spec-relaxed",
    head,
    "a pattern that begins with the macro's name is not valid upstream",
    {
      fix: safeFix("Write `_`", replace(head, "_")),
    },
  );
  return patternText({ ...unfold(pattern), items: [symbol("_"), ...rest] });
}

function readValue(
  [type, surplus]: Datum[],
  at: Extent,
  context: Context,
): SpecSignature | undefined {
  if (!type || surplus) return expected("one type after `value`", surplus ?? at, context.report);
  return { type: "value", value: readResult(type, context) };
}

function readPatterns(
  patterns: Datum[],
  at: Extent,
  { report }: Context,
): SpecSignature | undefined {
  if (patterns.length === 0) return expected("at least one pattern", at, report);
  if (!areWrappedTwice(patterns)) return { type: "pattern", patterns: patterns.map(patternText) };
  report(
    "spec-relaxed",
    at,
    "subsig patterns that are each wrapped in a list are not valid upstream",
    {
      fix: safeFix("Unwrap the patterns", ...patterns.flatMap(unwrapEdits)),
    },
  );
  return {
    type: "pattern",
    patterns: patterns.flatMap((each) => itemsOf(each) ?? []).map(patternText),
  };
}

function sequenceReader(type: "list" | "vector"): FormReader {
  return ([element, surplus], at, context) =>
    element && !surplus
      ? { type, element: readParameter(element, context) }
      : expected(`one element after \`${type}\``, surplus ?? at, context.report);
}

function readAlist(
  [car, cdr, surplus]: Datum[],
  at: Extent,
  context: Context,
): SpecSignature | undefined {
  if (!car || !cdr || surplus)
    return expected("a key and a value after `alist`", surplus ?? at, context.report);
  return { type: "alist", car: readParameter(car, context), cdr: readParameter(cdr, context) };
}

function expected(what: string, at: Extent, report: Report): undefined {
  report("spec-shape", at, `expected ${what}`);
}
