// The Scheme expressions that start a document's examples, and check each one.
import { isStandardName } from "../../model/standard-names.js";
import { isIdentifier } from "../../sexp/lexical.js";
import { printString } from "../../sexp/print.js";
import type { Runnable } from "../find/find-examples.js";
import type { Plan } from "./plan.js";
import { expectedText, MEMORIES, portable, programText } from "./program.js";

/** How one Scheme is to be addressed. */
export interface Target {
  /** The library under test, and then any others that belong to it. */
  libraries: string[];
  /** What `cond-expand` calls it, if that may stand in for a missing library. */
  feature?: string;
  libraryOf(srfi: number): string;
  isR6rs: boolean;
}

/** Lists, `and-let*`, `receive`, `cut`, character sets, comparators: examples take them as given. */
const COMMON_SRFIS = [1, 2, 8, 26, 14, 128];
const MAX_LENDERS = 16;

const quoted = (text: string): string => printString(text, { rawNewlines: true });
const list = (items: readonly string[]): string => `(${items.join(" ")})`;

/** Names that every reader takes as they are. */
const isPortable = (name: string): boolean =>
  isIdentifier(name) && /^(?:[a-z!$%&*/<=>?^_~][\w!$%&*/<=>?^~+.@-]*|[+-]|->\w+)$/i.test(name);

export function standardNamesOf({ required, optional }: Plan): string[] {
  return [...required, ...optional].filter((name) => isStandardName(name) && isPortable(name));
}

export function beginCall(plan: Plan, { libraries, feature, libraryOf }: Target): string {
  const { srfi, references } = plan.metadata;
  const used = new Set(plan.examples.flatMap(({ names }) => names));
  const own = plan.required.filter((name) => used.has(name));
  // A later SRFI tends to extend an earlier one.
  const latestFirst = references.toSorted((a, b) => b - a);
  const lenders = [...new Set([...COMMON_SRFIS, ...latestFirst])].filter((each) => each !== srfi);
  const converters = plan.converters
    .filter(({ procedures }) => procedures.every(isPortable))
    .map(({ predicate = "#f", procedures }) => list([predicate, ...procedures]));
  return `(srfidoc-begin
 '${list(libraries)} ${feature ? `'${feature}` : "#f"}
 (map string->symbol '${list(own.map(quoted))})
 '${list(lenders.slice(0, MAX_LENDERS).map(libraryOf))}
 '${list(converters)})`;
}

/** The arguments of `srfidoc-check`, a line each. */
export function checkArguments(runnable: Runnable, { isR6rs }: Target): string[] {
  const { example, names, operators, anyOrder } = runnable;
  const program = (expression: string, memory: (typeof MEMORIES)[number]): string =>
    quoted(portable(programText(runnable, expression, memory), isR6rs));
  const programs = new Set(MEMORIES.map((memory) => program(example.expression, memory)));
  const alternatives = example.alternatives.flatMap((values) => {
    const data = values.map((value) => portable(expectedText(value), isR6rs));
    const asWritten = list(data.map(quoted));
    const readings = [
      asWritten,
      list(data.map((datum) => quoted(otherReading(datum)))),
      ...(runnable.isResultCode
        ? [list(values.map((value) => `(${program(value, "none")})`))]
        : []),
    ];
    return [...new Set(runnable.isResultCode === "surely" ? readings.reverse() : readings)];
  });
  return [
    `'(${[...programs].join("\n  ")})`,
    `'${list([...new Set([...operators, ...names])].map(quoted))} ${operators.length}`,
    `'${list(alternatives)} '${list(marginsIn(example.result))} ${anyOrder ? "#t" : "#f"}`,
  ];
}

/** A result may be quoted, be a truth value in words, or come from a Scheme that prints capitals. */
function otherReading(datum: string): string {
  if (/^true$/i.test(datum)) return "srfidoc-true";
  if (/^false$/i.test(datum)) return "#f";
  if (!/[a-z"\\]/.test(datum)) return datum.replace(/^'/, "").toLowerCase();
  return datum.replace(/^'/, "");
}

/** A number with three digits or more may have been rounded or cut at the last. */
function marginsIn(result: string): string[] {
  const numbers = result.matchAll(
    /(?<![\w.])(-?\d*\.(\d+)(?:e([+-]?\d{1,2}))?)(\.\.\.|…)?(?!\w)/gi,
  );
  return [...numbers].flatMap(([, number = "", fraction = "", exponent = "0", dots]) => {
    const digits = number.replace(/e.*|\D/gi, "").replace(/^0+/, "");
    const isRounded = dots ?? (digits.length >= 3 && /[1-9]/.test(fraction));
    return isRounded ? `(${number} . 1e${Number(exponent) - fraction.length})` : [];
  });
}
