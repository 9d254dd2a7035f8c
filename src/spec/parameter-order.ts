// Parameters that a spec and its document both have, but in different orders.
import type { Signature } from "../model/signature.js";
import type { SpecParameter } from "../model/subsignature.js";
import { identifierKey } from "../sexp/lexical.js";
import { namedParameters } from "../signature/parameters.js";
import { ELLIPSIS } from "./read-types.js";
import { arityOf } from "./signature-facts.js";

/** Two of the clause's parameters, in its order, that each fitting signature has the other way. */
export function findSwap(
  clause: readonly SpecParameter[],
  signatures: readonly Signature[],
): [string, string] | undefined {
  const { min, max } = arityOf(clause);
  const own = clause.map(({ name }) => identifierKey(name)).filter((name) => name !== ELLIPSIS);
  const swaps = signatures
    .filter(
      ({ arity }) => arity && min <= (arity.max ?? Infinity) && arity.min <= (max ?? Infinity),
    )
    .map(({ parameters }) =>
      swapIn(
        own,
        namedParameters(parameters).flatMap(({ kind, name }) =>
          // Keyword arguments go in any order.
          kind === "keyword" ? [] : identifierKey(name),
        ),
      ),
    );
  return swaps.includes(undefined) ? undefined : swaps[0];
}

function swapIn(own: string[], theirs: string[]): [string, string] | undefined {
  const isSingle = (name: string, names: string[]): boolean =>
    names.includes(name) && names.indexOf(name) === names.lastIndexOf(name);
  const shared = own.filter((name) => isSingle(name, own) && isSingle(name, theirs));
  const at = shared.findIndex(
    (name, index) => index > 0 && theirs.indexOf(name) < theirs.indexOf(shared[index - 1] ?? ""),
  );
  return at < 0 ? undefined : [shared[at - 1] ?? "", shared[at] ?? ""];
}
