import type { Arity, Parameter } from "../model/signature.js";

export function arityOf(parameters: readonly Parameter[]): Arity {
  let min = 0;
  let max = 0;
  parameters.forEach((parameter, index) => {
    if (parameter.repeated || parameter.kind === "rest") {
      max = Infinity;
    } else if (parameter.kind === "optional") {
      // In `[port (current-output-port)]`, what follows the name is its default.
      const [first, ...rest] = parameter.items;
      const named = rest.filter(
        ({ kind }) => first?.kind !== "name" || (kind !== "literal" && kind !== "list"),
      );
      max += arityOf(first ? [first, ...named] : []).max ?? Infinity;
    } else if (!endsSeries(parameters[index - 1], parameter)) {
      const width = parameter.kind === "keyword" ? 2 : 1;
      min += width;
      max += width;
    }
  });
  return { min, max: max === Infinity ? null : max };
}

/** In `x1 ... xn`, the `xn` only names the last of the series. */
function endsSeries(previous: Parameter | undefined, parameter: Parameter): boolean {
  if (!previous?.repeated || "items" in previous || "items" in parameter) return false;
  const stem = previous.name.replace(/[-_]?[\p{N}]+$/u, "");
  return (
    stem !== previous.name &&
    parameter.name.startsWith(stem) &&
    parameter.name.length <= stem.length + 3
  );
}

/** The least range that holds all of `arities`. Null if there are none. */
export function spanArities(arities: readonly Arity[]): Arity | null {
  if (arities.length === 0) return null;
  const max = arities.reduce((most, arity) => Math.max(most, arity.max ?? Infinity), 0);
  const min = arities.reduce((least, arity) => Math.min(least, arity.min), Infinity);
  return { min, max: max === Infinity ? null : max };
}
