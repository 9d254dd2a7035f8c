import type { Definition } from "../model/definition.js";
import type { Result } from "../model/signature.js";
import type { Effect } from "./parameters.js";

/** No caller can rely on a result that is described so. */
const UNSPECIFIED = /^(unspecified|undefined|void)\b/i;

/** Undefined where nothing changed. Only a new count of values, or a new type, breaks a caller. */
export function resultEffect(
  old: Definition,
  current: Definition,
  sameSrfi: boolean,
): Effect | undefined {
  if (wording(old) === wording(current)) return undefined;
  const [before, after] = [statedResults(old), statedResults(current)];
  if (!before || !after) {
    // Between two SRFIs this is only a difference of notation.
    const message = after ? "result now stated" : "result no longer stated";
    return sameSrfi ? { breaking: false, message } : undefined;
  }
  if (isUnspecified(before)) return { breaking: false, message: "result reworded or specified" };
  if (isUnspecified(after)) return { breaking: true, message: "result now unspecified" };

  const isFixed = ![...before, ...after].some(({ repeated }) => repeated);
  if (isFixed && before.length !== after.length) {
    const values = after.length === 1 ? "value" : "values";
    return { breaking: true, message: `returns ${after.length} ${values}, not ${before.length}` };
  }
  return before.some((result, index) => widens(result, after[index]))
    ? { breaking: true, message: "may return another type" }
    : { breaking: false, message: "result reworded" };
}

function wording({ signatures }: Definition): string {
  const texts = signatures.flatMap(({ resultText }) => resultText?.replace(/\s/g, "") ?? []);
  return [...new Set(texts)].sort().join("\n");
}

function statedResults({ signatures }: Definition): Result[] | undefined {
  return signatures.find(({ results }) => results)?.results ?? undefined;
}

function isUnspecified(results: readonly Result[]): boolean {
  return results.length === 1 && UNSPECIFIED.test(results[0]?.text ?? "");
}

function widens(old: Result, current: Result | undefined): boolean {
  const known = old.type?.anyOf;
  return known !== undefined && (current?.type?.anyOf ?? []).some((type) => !known.includes(type));
}
