// The spec files of one run of `check`, with what needs their folders and a dictionary.
import { dirname, resolve } from "node:path";
import type { CheckResult, CheckRun } from "../../spec/check-files.js";
import type { CheckOptions } from "../../spec/check-spec.js";
import type { DocumentApi } from "../../spec/match-names.js";
import { looseSpecsIn } from "../input/spec-files.js";

export async function checkSpecs(
  run: CheckRun,
  documents: readonly DocumentApi[],
  options: CheckOptions,
): Promise<CheckResult> {
  const { tree } = run;
  const files = [...tree.visited.keys()];
  const specs = files.flatMap((file) => tree.specOf(file) ?? []);
  const beside = files
    .filter(({ kind, source }) => kind === "types-index" && source.path !== "-")
    .flatMap(({ source }) => looseSpecsIn(dirname(source.path)));
  const sources = [...beside, ...specs.map(({ source }) => source)];
  const distinct = new Map(sources.map((source) => [resolve(source.path), source]));
  const { findings, uncompared } = run.check(documents, options, [
    ...tree.findUnlisted([...distinct.values()]),
  ]);
  return { findings: findings, uncompared };
}
