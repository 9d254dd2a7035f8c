// How much of an SRFI a port has.
import type { SrfiCoverage } from "../model/coverage.js";
import type { FoundDefinition } from "../extract/extraction.js";
import { definitionsIn, homesOf } from "../spec/homes.js";
import type { Port } from "./port.js";
import { judge, type Verdict } from "./verdict.js";

/** A name is missing if a library that should export it does not, or if no library has it. */
export function coverageOf({ document, members, absent }: Port): SrfiCoverage {
  const verdicts = members.map((member) => judge(member, document));
  const gather = (pick: (verdict: Verdict) => FoundDefinition[]): Set<FoundDefinition> =>
    new Set(verdicts.flatMap(pick));
  const found = gather(({ matched }) => matched.map(([, definition]) => definition));
  const gaps = gather(({ missing, misspelt }) => [
    ...missing,
    ...misspelt.map(([, meant]) => meant),
  ]);
  const standard = gather((verdict) => verdict.standard);
  const core = gather((verdict) => verdict.core);
  const doubted = gather((verdict) => verdict.unknown);
  const asked = new Set(members.flatMap(({ expected }) => expected));
  // The names of an absent library may lie in one that is known only in part.
  const isOpen = members.some(({ library }) => !library.isComplete);

  const required = definitionsIn(document, homesOf(document).values()).filter(
    ({ optional }) => !optional,
  );
  const stateOf = (each: FoundDefinition): "exported" | "missing" | "core" | "unknown" => {
    if (gaps.has(each) || standard.has(each)) return "missing";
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
    standard: required
      .filter((each) => standard.has(each) && !gaps.has(each))
      .map(({ name }) => name),
    unknown,
    ...(unknown.length > 0 && reason !== undefined && { reason }),
    core: named("core"),
    libraries: [...new Set(members.flatMap(({ library }) => library.name ?? []))],
    absent: [...absent.keys()],
  };
}
