// Findings about a stretch of a Scheme file.
import type { Edit, Finding } from "../model/finding.js";
import type { Position } from "../model/position.js";
import { createLocator } from "../read/locator.js";
import type { Source } from "../read/source.js";
import type { Datum, Extent } from "../sexp/datum.js";
import { printDatum } from "../sexp/print.js";
import { type RuleInfo, SPEC_RULES, type SpecRule } from "./rules.js";

export interface Place extends Extent {
  source: Source;
}

export type Details = Partial<Pick<Finding, "severity" | "subject" | "fix" | "related">>;
export type Report = (rule: SpecRule, at: Extent, message: string, details?: Details) => void;
export type Fix = NonNullable<Finding["fix"]>;
export type Related = NonNullable<Finding["related"]>[number];

const locators = new WeakMap<Source, (offset: number) => Position>();

export function positionIn(source: Source, offset: number): Position {
  const locate = locators.get(source) ?? createLocator(source.text);
  locators.set(source, locate);
  return locate(offset);
}

export function placeOf(source: Source, { start, end }: Extent): Place {
  return { source, start, end };
}

export function findingAt(rule: SpecRule, at: Place, message: string, details?: Details): Finding {
  return findingOf(SPEC_RULES, rule, at, message, details);
}

/** A finding of one of `rules`. */
export function findingOf<Rule extends string>(
  rules: Record<Rule, RuleInfo>,
  rule: Rule,
  at: Place,
  message: string,
  details?: Details,
): Finding {
  const end = positionIn(at.source, at.end);
  return {
    path: at.source.path,
    ...positionIn(at.source, at.start),
    endLine: end.line,
    endColumn: end.column,
    rule,
    severity: details?.severity ?? rules[rule].severity,
    message,
    ...(details?.subject && { subject: details.subject }),
    ...(details?.related && { related: details.related }),
    ...(details?.fix && { fix: details.fix }),
  };
}

export function relatedAt({ source, start }: Place, message: string): Related {
  return { path: source.path, ...positionIn(source, start), message };
}

/** A `Report` that adds to `findings`. */
export function reportInto(findings: Finding[], source: Source): Report {
  return (rule, at, message, details) => {
    findings.push(findingAt(rule, placeOf(source, at), message, details));
  };
}

export function byPosition(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column;
}

export const replace = ({ start, end }: Extent, text: string): Edit => ({ start, end, text });
export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
export const safeFix = (title: string, ...edits: Edit[]): Fix => ({ title, safe: true, edits });

/** A guess at what was meant, which `--fix` leaves to the author. */
export function suggest(at: Extent, text: string): Fix {
  return { title: `Write \`${text}\``, safe: false, edits: [replace(at, text)] };
}

export function wrapEdits({ start, end }: Extent): Edit[] {
  return [insert(start, "("), insert(end, ")")];
}

export function unwrapEdits({ start, end }: Extent): Edit[] {
  return [replace({ start, end: start + 1 }, ""), replace({ start: end - 1, end }, "")];
}

/** A datum as a message quotes it. */
export function quote(datum: Datum): string {
  const text = printDatum(datum);
  return `\`${text.length > 40 ? `${text.slice(0, 39)}…` : text}\``;
}
