// The spec files of one run of `check`, with what needs their folders and a dictionary.
import { dirname, resolve } from "node:path";
import type { Finding } from "../../model/finding.js";
import type { CheckResult, CheckRun } from "../../spec/check-files.js";
import type { CheckOptions } from "../../spec/check-spec.js";
import type { DocumentApi } from "../../spec/match-names.js";
import type { Spec } from "../../spec/read-spec.js";
import { looseSpecsIn } from "../input/spec-files.js";
import type { Settings } from "./settings.js";

export async function checkSpecs(
  run: CheckRun,
  documents: readonly DocumentApi[],
  settings: Settings,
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
    ...(await misspellings(specs, settings)),
  ]);
  return { findings: settings.apply(findings), uncompared };
}

async function misspellings(specs: readonly Spec[], settings: Settings): Promise<Finding[]> {
  if (specs.length === 0) return [];
  const { misspellingsIn } = await import("../../lint/spelling/in-source.js");
  return specs.flatMap(({ source, descriptions }) =>
    misspellingsIn(source, descriptions, settings.wordsFor(source.path)),
  );
}
