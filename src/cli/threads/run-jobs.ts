// Runs a job on many files. This thread works too, and each thread takes the next file that is free.
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Command, InvalidArgumentError } from "commander";
import { attempt, type Job, type Outcome } from "./job.js";
import { startProgress } from "../output/progress.js";
import { displayPath, reportFailure, warn } from "../output/status.js";
import { createQueue, takeNext } from "./work-queue.js";

export type { Job };

export interface RunSettings {
  /** The value of `--jobs`. */
  jobs?: number;
}

/** A new thread loads and warms up all the code again, which only this much work repays. */
const BYTES_PER_THREAD = 1_500_000;
/** Each thread has a heap of its own, and a fourth brings a run close to 500 MB. */
const MOST_THREADS = 3;

export function addJobsOption(command: Command): Command {
  const help =
    "how many threads to use (default: by the number of cores and the size of the files)";
  return command.option("-j, --jobs <n>", help, (value) => {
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
  const outcomes = await collectOutcomes(job, paths, options, settings);
  return outcomes.flatMap((outcome, index) => {
    const path = paths[index] as string;
    for (const note of outcome.notes) warn(`${displayPath(path)}: ${note}`);
    if ("result" in outcome) return [outcome.result];
    reportFailure(outcome.failure, path);
    return [];
  });
}

async function collectOutcomes<Options, Result>(
  job: Job<Options, Result>,
  paths: readonly string[],
  options: Options,
  { jobs }: RunSettings,
): Promise<Outcome<Result>[]> {
  const sizes = paths.map(sizeOf);
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  if (bytes >= BYTES_PER_THREAD) (await import("./tuning.js")).tuneForLongRun();
  const threads = Math.min(jobs ?? threadsFor(bytes), paths.length) || 1;
  const queue = createQueue(paths, sizes, threads);
  const progress = startProgress(paths.length);
  const outcomes = new Array<Outcome<Result>>(paths.length);
  const record = (index: number, outcome: Outcome<Result>): void => {
    outcomes[index] = outcome;
    progress.advance();
  };

  const pool = threads > 1 ? await import("./workers.js") : undefined;
  const workers = pool?.runWorkers({ name: job.name, options, queue }, record);
  for (let task; (task = takeNext(queue, 0));) {
    record(task.index, await attempt(job, task.path, options));
    // Lets results and Ctrl-C in.
    await nextTurn();
  }
  await workers;
  progress.end();
  return outcomes;
}

function threadsFor(bytes: number): number {
  const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
  return Math.max(Math.min(worthwhile, availableParallelism(), MOST_THREADS), 1);
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // Reading the file will name the cause.
    return 0;
  }
}
