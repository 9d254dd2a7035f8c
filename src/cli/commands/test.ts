import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError } from "commander";

import { configurationFor } from "../../lint/files/lint-file.js";

import { SrfidocError } from "../../model/error.js";
import { resolveInputs } from "../input/inputs.js";
import { job } from "../jobs/examples.js";
import { startProgress } from "../output/progress.js";
import { addReportOptions } from "../output/report-findings.js";
import { addSettingsOptions, overridesOf } from "../rewriting/settings.js";
import { addSchemeOptions, chooseScheme, type SchemeOptions } from "../schemes/choose.js";
import { reportRuns, type Run, type TestReportOptions } from "../schemes/report-runs.js";
import { runExamples, type RunOptions } from "../schemes/run-examples.js";
import { samplesFor } from "../schemes/sample.js";
import { DEFAULT_SECONDS } from "../schemes/session.js";
import { addJobsOption, runJobs, type RunSettings } from "../threads/run-jobs.js";

type Options = SchemeOptions & RunOptions & TestReportOptions & RunSettings;

const MOST_PROCESSES = 4;

const HELP = `
This evaluates the document's code with your rights. It is no sandbox.

Examples:
  srfidoc test --sample                         the repository that you are in
  srfidoc test ~/srfi/srfi-1 --scheme guile
  srfidoc test ~/srfi --command 'gosh -r7'
  srfidoc test ~/srfi --scheme chez --write-baseline known.json`;

export function define(command: Command): void {
  addSchemeOptions(command)
    .description("run the worked examples on a Scheme")
    .argument("[path...]", "documents, repositories or folders of repositories")
    .option("--sample", "test the repository's sample implementation, not the Scheme's library")
    .option("--timeout <seconds>", "the time that one example may take", seconds, DEFAULT_SECONDS)
    .option("--allow-system", "also run examples that touch files, processes or sockets")
    .option("-v, --verbose", "list each example that is skipped");
  addJobsOption(addSettingsOptions(addReportOptions(command)))
    .addHelpText("after", HELP)
    .action(run);
}

function seconds(value: string): number {
  if (Number(value) > 0) return Number(value);
  throw new InvalidArgumentError("Expected a number above 0.");
}

async function run(paths: string[], options: Options): Promise<void> {
  if (options.sample && options.import !== undefined)
    throw new SrfidocError("--sample reads the library's name from its file; leave out --import");
  const inputs = resolveInputs(paths);
  // A faulty configuration is named before any work.
  for (const path of inputs) configurationFor(path, overridesOf(options));
  const documents = await runJobs(job, inputs, {}, options);
  if (documents.length === 0) return;
  const plans = documents.map(({ plan }) => plan);
  const scheme = await chooseScheme(
    options,
    (each) => !options.sample || plans.some((plan) => samplesFor(plan, each).length > 0),
  );

  const progress = startProgress(documents.length);
  const runs: Run[] = [];
  const queue = documents.entries();
  const work = async (): Promise<void> => {
    for (const [index, { source, plan }] of queue) {
      runs[index] = { source, plan, ...(await runExamples(plan, scheme, options)) };
      progress.advance();
    }
  };
  const jobs = options.jobs ?? Math.min(availableParallelism(), MOST_PROCESSES);
  await Promise.all(Array.from({ length: Math.min(jobs, documents.length) }, work));
  progress.end();
  reportRuns(runs, scheme.name, options);
}
