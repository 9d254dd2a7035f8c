import { type Command, InvalidArgumentError } from "commander";
import { readSource, type Source } from "../read/source.js";
import { reportFailure, warn } from "./status.js";

/**
 * The work that a command does on one file. It may run in a worker thread, so its options and
 * result must be plain data, and it must not print, write files or set the exit code.
 */
export interface Job<Options, Result> {
  /** The name of its file in `jobs/`, which exports it as `job`. */
  name: string;
  run(source: Source, options: Options): Promise<Result>;
}

export interface RunSettings {
  /** The value of `--jobs`. */
  jobs?: number;
}

export function addJobsOption(command: Command): Command {
  return command.option("-j, --jobs <n>", "threads to use for many files", (value) => {
    if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Expected a number from 1.");
    return Number(value);
  });
}

/** Results in the order of `paths`. A file that fails is reported and left out. */
export async function runJobs<Options, Result>(
  job: Job<Options, Result>,
  paths: readonly string[],
  options: Options,
  settings: RunSettings = {},
): Promise<Result[]> {
  void settings;
  const results: Result[] = [];
  for (const path of paths) {
    try {
      const source = readSource(path);
      for (const note of source.notes) warn(`${path}: ${note}`);
      results.push(await job.run(source, options));
    } catch (error) {
      reportFailure(error, path);
    }
  }
  return results;
}
