// A procedure's signature as clauses of `case-lambda`, which knows no optional parameters.
import { SrfidocError } from "../../model/error.js";
import type { Parameter, ParameterGroup, Signature } from "../../model/signature.js";
import type { SpecParameter } from "../../model/subsignature.js";
import { isIdentifier } from "../../sexp/lexical.js";
import { arityOf as arityOfParameters } from "../../signature/arity.js";
import { ELLIPSIS } from "../../spec/read-types.js";
import { arityOf } from "../../spec/signature-facts.js";
import { hyphenate } from "./macro-patterns.js";

export type Clause = SpecParameter[];

/** There is a clause for each number of arguments, so this is about as many optional parameters. */
export const MAX_CLAUSES = 64;

const MORE: SpecParameter = { name: ELLIPSIS, types: [] };

export function clausesOf(parameters: readonly Parameter[], { text }: Signature): Clause[] {
  const distinct = (clauses: Clause[]): Clause[] => {
    const kept = onePerArity(clauses);
    if (kept.length <= MAX_CLAUSES) return kept;
    const name = text.split(/[\s()]+/).find(Boolean);
    throw new SrfidocError(
      `the optional parameters of ${name} need more than ${MAX_CLAUSES} clauses`,
    );
  };

  /** Longest first, so that arguments fill optional parameters from the left. */
  const expand = (items: readonly Parameter[], mayStop: boolean): Clause[] => {
    let whole: Clause[] = [[]];
    let stopped: Clause[] = [];
    items.forEach((item, index) => {
      if (namesLastOfSeries(items[index - 1], item)) return;
      if (mayStop) stopped = distinct([...whole, ...stopped]);
      const choices = choicesFor(item);
      whole = distinct(whole.flatMap((clause) => choices.map((choice) => [...clause, ...choice])));
    });
    return distinct([...whole, ...stopped]);
  };

  const choicesFor = (item: Parameter): Clause[] => {
    if (item.kind !== "optional") return [plainClause(item)];
    if (!item.repeated) return expand(withoutDefaults(item), true);
    const [once = []] = expand(item.items, false);
    const last = once.at(-1)?.name;
    return [last === undefined || last === ELLIPSIS ? once : [...once, MORE], []];
  };

  return expand(parameters, false).sort((a, b) => arityOf(a).min - arityOf(b).min);
}

/** The `xn` of `x1 ... xn` takes no argument of its own. */
function namesLastOfSeries(previous: Parameter | undefined, item: Parameter): boolean {
  if (!previous?.repeated) return false;
  return arityOfParameters([previous, item]).min < arityOfParameters([item]).min;
}

/** The default in `[port (current-output-port)]` takes no argument either. */
function withoutDefaults(group: ParameterGroup): Parameter[] {
  const [first, ...rest] = group.items;
  if (!first) return [];
  const widthOf = (...items: Parameter[]): number | null =>
    arityOfParameters([{ ...group, items }]).max;
  const alone = widthOf(first);
  return [first, ...rest.filter((item) => alone === null || widthOf(first, item) !== alone)];
}

function plainClause(item: Parameter): Clause {
  const more = item.repeated || item.kind === "rest" ? [MORE] : [];
  if ("items" in item) return [{ name: "obj", types: [] }, ...more];
  const own = { name: parameterName(item.name), types: item.type?.anyOf ?? [] };
  return [...(item.kind === "keyword" ? [{ name: `${own.name}:`, types: [] }] : []), own, ...more];
}

function parameterName(written: string): string {
  const name = hyphenate(written);
  return isIdentifier(name) && name !== ELLIPSIS ? name : "obj";
}

/** Keeps the first clause of each arity. `(a b ...)` also stands for `(a)`. */
function onePerArity(clauses: Clause[]): Clause[] {
  const byLeast = new Map<number, Clause>();
  for (const clause of clauses) {
    const { min, max } = arityOf(clause);
    const earlier = byLeast.get(min);
    if (!earlier || (max === null && arityOf(earlier).max !== null)) byLeast.set(min, clause);
  }
  return [...byLeast.values()];
}
