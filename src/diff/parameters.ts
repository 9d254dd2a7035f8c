// Whether calls that fit the old signatures still mean the same under the new ones.
import type { Definition } from "../model/definition.js";
import type { Change } from "../model/lookup.js";
import type { Signature } from "../model/signature.js";
import { identifierKey } from "../sexp/lexical.js";
import { fillSlots, isRequired, type Slot, slotsOf } from "../signature/slots.js";

export type Effect = Pick<Change, "breaking" | "message">;

/** Calls are tried with up to this many arguments more than the longest signature names. */
const EXTRA_ARGUMENTS = 2;

/** Undefined where nothing changed, or where one side doesn't list its parameters. */
export function parameterEffect(old: Definition, current: Definition): Effect | undefined {
  const [before, after] = [callsOf(old), callsOf(current)];
  if (before.length === 0 || after.length === 0) return undefined;
  if (spelling(before) === spelling(after)) return undefined;

  const longest = Math.max(...[...before, ...after].map((call) => slotsOf(call).length));
  const counts = Array.from({ length: longest + EXTRA_ARGUMENTS + 1 }, (_, count) => count);
  const onlyIn = (a: Signature[], b: Signature[]): number[] =>
    counts.filter((count) => taking(a, count).length > 0 && taking(b, count).length === 0);
  const [lost, gained] = [onlyIn(before, after), onlyIn(after, before)];
  const countText = (found: number[]): string => describeCounts(found, counts.length - 1);

  const breach =
    (lost.length > 0 ? `no longer takes ${countText(lost)}` : undefined) ??
    lostWord(before, after) ??
    counts.map((count) => movedArgument(before, after, count)).find(Boolean) ??
    changedCurrying(before, after);
  if (breach) return { breaking: true, message: breach };
  const message = gained.length > 0 ? `now also takes ${countText(gained)}` : "parameters reworded";
  return { breaking: false, message };
}

function callsOf({ signatures }: Definition): Signature[] {
  return signatures.filter(({ form }) => form === "call");
}

/** The parameters as written, but for the name, the typography and the order of the signatures. */
function spelling(calls: readonly Signature[]): string {
  const texts = calls.map(({ text }) =>
    identifierKey(text)
      .replace(/^\(+[^\s)]+/, "")
      .replace(/[\s<>⟨⟩]/g, ""),
  );
  return [...new Set(texts)].sort().join("\n");
}

/** The signatures that take `count` arguments. */
function taking(calls: readonly Signature[], count: number): Signature[] {
  return calls.filter((call) => {
    const slots = slotsOf(call);
    const { min, max } = call.arity ?? {
      min: slots.filter(isRequired).length,
      max: slots.some(({ repeated }) => repeated) ? null : slots.length,
    };
    return count >= min && (max === null || count <= max);
  });
}

/** A keyword or a macro's literal is written by the caller, so it can't be renamed. */
function lostWord(before: readonly Signature[], after: readonly Signature[]): string | undefined {
  const wordsOf = (calls: readonly Signature[]): string[] =>
    calls.flatMap((call) => [
      ...call.literals,
      ...slotsOf(call).flatMap(({ kind, name }) => (kind === "keyword" ? [`${name}:`] : [])),
    ]);
  const kept = new Set(wordsOf(after));
  const lost = wordsOf(before).find((word) => !kept.has(word));
  return lost && `no longer takes ${lost}`;
}

function movedArgument(before: Signature[], after: Signature[], count: number): string | undefined {
  const candidates = taking(after, count).map(slotsOf);
  for (const old of taking(before, count).map(slotsOf)) {
    const faults = candidates.map((current) => displacement(old, current, count));
    if (faults.length > 0 && faults.every(Boolean)) return faults[0];
  }
  return undefined;
}

/** An argument has moved if its name now stands in another place. A new name alone is harmless. */
function displacement(old: Slot[], current: Slot[], count: number): string | undefined {
  const namesOf = (slots: Slot[]): string[] =>
    slots.map(({ kind, name }) => (kind === "keyword" ? "" : name));
  const [before, after] = [namesOf(fillSlots(old, count)), namesOf(fillSlots(current, count))];
  for (const [place, name] of before.entries()) {
    const other = after[place];
    if (!name || !other || isRenumbered(name, other)) continue;
    const now = (after.includes(name) ? after : namesOf(current)).indexOf(name);
    if (now < 0 || before[now] === name) continue;
    return before[now] === other
      ? `${name} and ${other} have changed places`
      : `${name} has moved from argument ${place + 1} to argument ${now + 1}`;
  }
  return undefined;
}

/** Counting from `list0` instead of `list1` moves nothing. */
function isRenumbered(a: string, b: string): boolean {
  const stem = (name: string): string => identifierKey(name).replace(/[\d_]/g, "");
  return stem(a) === stem(b);
}

function changedCurrying(before: Signature[], after: Signature[]): string | undefined {
  const depths = new Set(after.map(({ curried }) => curried.length));
  const changed = before.some(({ curried }) => !depths.has(curried.length));
  return changed ? "is curried differently" : undefined;
}

/** `2 arguments`, `0 or 3 arguments`, `4 or more arguments`. `highest` stands for no limit. */
function describeCounts(counts: readonly number[], highest: number): string {
  let openFrom = highest + 1;
  while (counts.includes(openFrom - 1)) openFrom--;
  const words = counts.filter((count) => count <= openFrom).map(String);
  if (openFrom <= highest) words.push("more");
  const last = words.pop();
  const list = words.length > 0 ? `${words.join(", ")} or ${last}` : last;
  return `${list} ${list === "1" ? "argument" : "arguments"}`;
}
