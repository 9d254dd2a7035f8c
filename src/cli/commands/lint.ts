import { type Command, Option } from "commander";
import { ruleNamed } from "../../lint/configuration.js";
import { explainRule, listRules } from "../../lint/documentation.js";
import { configurationFor } from "../../lint/files/lint-file.js";
import { findConfiguration } from "../../lint/files/settings-files.js";
import { SrfidocError } from "../../model/error.js";
import { resolveInputs } from "../input/inputs.js";
import { writeOutput } from "../output/output.js";
import { addReportOptions } from "../output/report-findings.js";
import { addJobsOption } from "../threads/run-jobs.js";
import { type LintRun, runLint, writeBaseline } from "../rewriting/run-lint.js";
import { addSettingsOptions, overridesOf, type SettingsOptions } from "../rewriting/settings.js";

interface Options extends Omit<LintRun, "rules">, SettingsOptions {
  listRules?: boolean;
  explain?: string;
  watch?: boolean;
}

const HELP = `
Errors make the exit code 1. Warnings do so only past --max-warnings.

Examples:
  srfidoc lint                                  the repository that you are in
  srfidoc lint srfi-999.html --watch
  srfidoc lint draft.md --submission            all that the editor will ask for
  srfidoc lint --fix --dry-run                  show the safe fixes as a diff
  srfidoc lint --format github --max-warnings 0
  srfidoc lint --rule doubled-word=error --rule spdx-header=off
  srfidoc lint --write-baseline known.json      then: srfidoc lint --baseline known.json
  srfidoc lint --explain example-parens`;

export function define(command: Command): void {
  const exclusive = (flags: string, description: string, ...others: string[]): Option =>
    new Option(flags, description).conflicts(others);
  addJobsOption(addReportOptions(command))
    .description("check documents for mistakes")
    .argument("[path...]", "documents, repositories or folders of repositories")
    .option("-q, --quiet", "leave out findings of severity info")
    .addOption(exclusive("--fix", "make the safe fixes, and report what is left", "writeBaseline"))
    .addOption(exclusive("--dry-run", "with --fix: print a diff, and change nothing", "format"))
    .option("--submission", "hold a draft with no number to all that the process asks");
  addSettingsOptions(command)
    .addOption(
      exclusive("-w, --watch", "check again whenever a file changes", "fix", "writeBaseline"),
    )
    .option("--list-rules", "list the rules with their severities")
    .option("--explain <rule>", "describe a rule, with examples")
    .addHelpText("after", HELP)
    .action(run);
}

async function run(paths: string[], flags: Options): Promise<void> {
  const options = { ...flags, ...overridesOf(flags) };
  if (options.dryRun && !options.fix) throw new SrfidocError("--dry-run goes with --fix");
  if (options.explain !== undefined) {
    writeOutput(`${explainRule(ruleNamed(options.explain))}\n`);
  } else if (options.listRules) {
    writeOutput(listRules(configurationFor("-", options).rules));
  } else if (options.writeBaseline !== undefined) {
    await writeBaseline(resolveInputs(paths), options.writeBaseline, options);
  } else if (options.watch) {
    const { watchFiles } = await import("../rewriting/watch.js");
    const inputs = resolveInputs(paths);
    const settings = [options.config, options.baseline, ...inputs.map(findConfiguration)];
    const watched = [...inputs, ...settings.filter((path) => typeof path === "string")];
    await watchFiles(watched, () => runLint(inputs, options));
  } else {
    await runLint(resolveInputs(paths), options);
  }
}
