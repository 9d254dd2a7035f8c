// The flags for severities and baselines, which `lint`, `check` and `test` share.
import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import { printBaseline, toKnown } from "../../lint/baseline.js";
import { ruleSetting } from "../../lint/configuration.js";
import type { Overrides } from "../../lint/files/lint-file.js";
import { baselineKey, CONFIGURATION_FILE, readBaseline } from "../../lint/files/settings-files.js";
import type { Finding } from "../../model/finding.js";
import type { Source } from "../../read/source.js";
import { writeOutput } from "../output/output.js";
import { warn } from "../output/status.js";

export interface SettingsOptions extends Omit<Overrides, "rules"> {
  rule?: Overrides["rules"];
  writeBaseline?: string;
}

export function addSettingsOptions(command: Command): Command {
  return command
    .option("--rule <name=severity>", "error, warning, info or off (repeatable)", addRuleSetting)
    .option("--config <file>", `use this file in place of the nearest ${CONFIGURATION_FILE}`)
    .option("--baseline <file>", "hide the findings that this file lists")
    .option("--no-baseline", "show them, though the configuration names a baseline")
    .option("--write-baseline <file>", "list today's findings in a file");
}

/** A baseline is written from all findings, so none is hidden then. */
export function overridesOf(options: SettingsOptions): Overrides {
  const { config, rule: rules, baseline, submission, writeBaseline } = options;
  return { config, rules, baseline: writeBaseline === undefined ? baseline : false, submission };
}

/** What the file says of other documents, and of other commands' rules, stays. */
export function recordBaseline(
  file: string,
  results: readonly { source: Pick<Source, "path" | "text">; findings: readonly Finding[] }[],
  isOwnRule: (rule: string) => boolean,
): void {
  const baseline = new Map(existsSync(file) ? readBaseline(file) : []);
  for (const { source, findings } of results) {
    const key = baselineKey(file, source.path);
    const others = (baseline.get(key) ?? []).filter(({ rule }) => !isOwnRule(rule));
    baseline.set(key, [...others, ...toKnown(findings, source.text)]);
  }
  const inputs = results.map(({ source }) => source.path);
  writeOutput(printBaseline(baseline), file, inputs);
  warn(`findings recorded in ${file}: ${results.flatMap(({ findings }) => findings).length}`);
}

function addRuleSetting(value: string, settings: Overrides["rules"]): Overrides["rules"] {
  const [name = "", severity] = value.split("=");
  try {
    return { ...settings, [name]: ruleSetting(name, severity) };
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}
