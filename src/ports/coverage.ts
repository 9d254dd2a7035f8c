// How much of an SRFI a port has.
import type { SrfiCoverage } from "../model/coverage.js";
import type { FoundDefinition } from "../extract/extraction.js";
import { isImportable } from "../model/binding.js";
import type { Port } from "./port.js";
import { judge } from "./verdict.js";

/** A name is missing if a library that should export it does not, or if no library has it. */
export function coverageOf({ document, members, absent }: Port): SrfiCoverage {
  const verdicts = members.map((member) => judge(member, document));
  const gather = (
    pick: (verdict: (typeof verdicts)[number]) => FoundDefinition[],
  ): Set<FoundDefinition> => new Set(verdicts.flatMap(pick));
  const found = gather(({ matched }) => matched.map(([, definition]) => definition));
  const lacked = gather(({ missing, misspelt }) => [
    ...missing,
    ...misspelt.map(([, meant]) => meant),
  ]);
  const core = gather((verdict) => verdict.core);
  const doubted = gather((verdict) => verdict.unknown);
  const asked = new Set(members.flatMap(({ expected }) => expected));
  // The names of an absent library may lie in one that is known only in part.
  const isOpen = members.some(({ library }) => !library.isComplete);

  const required = document.definitions.filter((each) => isImportable(each) && !each.optional);
  const stateOf = (each: FoundDefinition): "exported" | "missing" | "core" | "unknown" => {
    if (lacked.has(each)) return "missing";
    if (found.has(each)) return "exported";
    if (core.has(each)) return "core";
    return doubted.has(each) || (isOpen && !asked.has(each)) ? "unknown" : "missing";
  };
  const named = (state: string): string[] =>
    required.filter((each) => stateOf(each) === state).map(({ name }) => name);
  const [missing, unknown] = [named("missing"), named("unknown")];
  const reason = members.find(({ library }) => library.doubt)?.library.doubt?.reason;
  return {
    srfi: document.srfi,
    specified: required.length,
    exported: required.length - missing.length - unknown.length,
    missing,
    unknown,
    ...(unknown.length > 0 && reason !== undefined && { reason }),
    core: named("core"),
    libraries: [...new Set(members.flatMap(({ library }) => library.name ?? []))],
    absent: [...absent]
      .filter(([name, definitions]) => name !== "" && definitions.some(({ optional }) => !optional))
      .map(([name]) => name),
  };
}
