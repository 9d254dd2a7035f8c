// One run of the linter over files.
import { configurationFor, type Overrides } from "../../lint/files/lint-file.js";
import { readBaseline } from "../../lint/files/settings-files.js";
import { RULES } from "../../lint/rule-table.js";
import { SrfidocError } from "../../model/error.js";
import { job, type Linted } from "../jobs/lint.js";
import { reportFindings, type ReportOptions } from "../output/report-findings.js";
import { saveRewrite, showRewrite } from "./rewrite.js";
import { recordBaseline } from "./settings.js";
import { runJobs, type RunSettings } from "../threads/run-jobs.js";
import { warn } from "../output/status.js";

export interface LintRun extends Overrides, ReportOptions, RunSettings {
  quiet?: boolean;
  fix?: boolean;
  dryRun?: boolean;
}

export async function runLint(inputs: string[], run: LintRun): Promise<void> {
  if (run.fix && !run.dryRun && inputs.includes("-")) {
    throw new SrfidocError("--fix cannot change standard input; add --dry-run to see the fixes");
  }
  const results = await lintAll(inputs, run);
  if (run.dryRun) {
    for (const { source, text } of results) await showRewrite(source, text);
    return;
  }
  for (const { source, text } of results) {
    if (text !== source.text && saveRewrite(source, text)) warn(`fixed ${source.path}`);
  }
  const findings = results.flatMap((result) => result.findings);
  reportFindings(
    run.quiet ? findings.filter(({ severity }) => severity !== "info") : findings,
    run,
    {
      texts: new Map(results.map(({ source, text }) => [source.path, text])),
      summaries: new Map([...RULES].map(([name, { summary }]) => [name, summary])),
    },
  );
}

export async function writeBaseline(inputs: string[], file: string, run: LintRun): Promise<void> {
  recordBaseline(file, await lintAll(inputs, run), (rule) => RULES.has(rule));
}

function lintAll(inputs: string[], run: LintRun): Promise<Linted[]> {
  const { config, rules, baseline, submission, fix = false } = run;
  // A faulty settings file is named once, before any work, and not once for each document.
  for (const path of inputs) {
    const configuration = configurationFor(path, run);
    if (configuration.baseline !== undefined) readBaseline(configuration.baseline);
  }
  return runJobs(job, inputs, { config, rules, baseline, submission, fix }, run);
}
