import type { Command } from "commander";
import { FORMAT_VERSION } from "../../model/format-version.js";
import { resolveInputs } from "../inputs.js";
import { job } from "../jobs/index.js";
import { writeOutput } from "../output.js";
import { addJobsOption, runJobs, type RunSettings } from "../run-jobs.js";

interface Options extends RunSettings {
  output?: string;
  markedOnly?: boolean;
}

export function define(command: Command): void {
  addJobsOption(command)
    .description("print the index of definitions")
    .argument("[path...]", "documents, repositories or folders of repositories")
    .option("-o, --output <file>", "write to a file")
    .option("--marked-only", "trust class attributes alone")
    .action(async (paths: string[], options: Options) => {
      const inputs = resolveInputs(paths);
      const documents = await runJobs(job, inputs, { markedOnly: options.markedOnly }, options);
      const index = { formatVersion: FORMAT_VERSION, documents };
      writeOutput(`${JSON.stringify(index, null, 2)}\n`, options.output, inputs);
    });
}
