// Parameters and results.
//
//   parameter := name | (type name) | ...
//   type      := predicate | #f | (or type ...)
//   result    := type | * | undefined | (or result ...) | (values result ...)
import type { SpecParameter, SpecReturn } from "../model/subsignature.js";
import { type Datum, headOf, itemsOf, symbolName, type SymbolDatum } from "../sexp/datum.js";
import { quote, type Report, suggest } from "./place.js";

export interface SignatureContext {
  report: Report;
  /** Collects every mention of a type, to be looked up once all libraries are known. */
  typeUses: SymbolDatum[];
}

export const ELLIPSIS = "...";
export const ANY: SpecReturn = { kind: "return", type: "*" };
const RESULT_WORDS = new Set(["*", "undefined"]);

export function readParameters(
  datum: Datum,
  context: SignatureContext,
): SpecParameter[] | undefined {
  const items = itemsOf(datum);
  if (!items) {
    const isRest = datum.type === "list" || datum.type === "symbol";
    const advice = isRest ? "; write a rest parameter as `name ...`" : "";
    context.report(
      "spec-shape",
      datum,
      `expected a list of parameters, found ${quote(datum)}${advice}`,
    );
    return undefined;
  }
  checkEllipses(items, context.report);
  return items.map((item) => readParameter(item, context));
}

export function readParameter(datum: Datum, context: SignatureContext): SpecParameter {
  if (datum.type === "symbol") return { name: datum.name, types: [] };
  const [type, name, ...others] = itemsOf(datum) ?? [];
  if (type && name?.type === "symbol" && others.length === 0 && symbolName(type) !== "or") {
    if (type.type === "symbol" && !type.name.endsWith("?") && /^[^?]+\?$/.test(name.name)) {
      return readDoubtfulParameter(type, name, context);
    }
    return { name: name.name, types: readType(type, context) };
  }
  context.report(
    "spec-shape",
    datum,
    `expected a parameter, \`name\` or \`(type name)\`, found ${quote(datum)}`,
  );
  return { name: "obj", types: [] };
}

/** `(list list?)` has its parts the wrong way round, whereas `(formatter pad?)` may be meant. */
function readDoubtfulParameter(
  type: SymbolDatum,
  name: SymbolDatum,
  context: SignatureContext,
): SpecParameter {
  if (name.name !== `${type.name}?`) return { name: name.name, types: readType(type, context) };
  const both = { start: type.start, end: name.end };
  context.report("spec-shape", both, "the type of a parameter comes before its name", {
    fix: suggest(both, `${name.name} ${type.name}`),
  });
  return { name: type.name, types: [name.name] };
}

function readType(datum: Datum, context: SignatureContext): string[] {
  const members = headOf(datum) === "or" ? itemsOf(datum)?.slice(1) : undefined;
  if (members?.length) return members.flatMap((member) => readType(member, context));
  const name = readTypeName(datum, context);
  if (name !== undefined && !RESULT_WORDS.has(name)) return [name];
  const message =
    name === undefined
      ? `expected a predicate or \`(or type ...)\` as the type, found ${quote(datum)}`
      : `\`${name}\` is only for results; a parameter of any type is a bare name`;
  context.report("spec-shape", datum, message);
  return [];
}

function readTypeName(datum: Datum, { typeUses }: SignatureContext): string | undefined {
  if (datum.type === "boolean" && !datum.value) return "#f";
  if (datum.type !== "symbol" || datum.name === ELLIPSIS) return undefined;
  if (!RESULT_WORDS.has(datum.name)) typeUses.push(datum);
  return datum.name;
}

export function readResult(datum: Datum, context: SignatureContext): SpecReturn {
  const type = readTypeName(datum, context);
  if (type !== undefined) return { kind: "return", type };
  const kind = headOf(datum);
  const members = itemsOf(datum)?.slice(1);
  if (kind === "or" && members?.length) {
    return { kind, items: members.map((member) => readResult(member, context)) };
  }
  if (kind === "values" && members) {
    checkEllipses(members, context.report);
    const items = members.map((member): SpecReturn =>
      symbolName(member) === ELLIPSIS
        ? { kind: "return", type: ELLIPSIS }
        : readResult(member, context),
    );
    return { kind, items };
  }
  const expected = "a predicate, `*`, `undefined`, `(or …)` or `(values …)`";
  context.report("spec-shape", datum, `expected ${expected} as the result, found ${quote(datum)}`);
  return ANY;
}

function checkEllipses(items: Datum[], report: Report): void {
  items.forEach((item, index) => {
    if (symbolName(item) !== ELLIPSIS) return;
    if (index === 0 || symbolName(items[index - 1]) === ELLIPSIS) {
      report("spec-shape", item, "`...` must follow the item that it repeats");
    }
  });
}
