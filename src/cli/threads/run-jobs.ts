// Runs a job on many files. This thread works too, and each thread takes the next file that is free.
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Command, InvalidArgumentError } from "commander";
import { attempt, type Job, type Outcome } from "./job.js";
import { startProgress } from "../output/progress.js";
import { displayPath, reportFailure, warn } from "../output/status.js";
import { createQueue, takeNext, type Task } from "./work-queue.js";

export type { Job };

export interface RunSettings {
  /** The value of `--jobs`. */
  jobs?: number;
  /** Whether to use and keep results in the user's cache. A job must then read its one file alone. */
  cache?: boolean;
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

export function addCacheOption(command: Command): Command {
  return command.option("--no-cache", "neither use nor keep the results of earlier runs");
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
  { jobs, cache }: RunSettings,
): Promise<Outcome<Result>[]> {
  const store = cache ? await import("../cache/results.js") : undefined;
  const slots = store?.slotsFor(job.name, options, paths) ?? [];
  const outcomes = paths.map((_, index) => store?.recall(slots[index]) as Outcome<Result>);
  const tasks = paths.flatMap((path, index) =>
    outcomes[index] ? [] : { index, path, size: sizeOf(path), slot: slots[index] },
  );
  if (tasks.length === 0) return outcomes;
  await runTasks(job, tasks, options, jobs, (index, outcome) => (outcomes[index] = outcome));
  store?.trimCache();
  return outcomes;
}

async function runTasks<Options, Result>(
  job: Job<Options, Result>,
  tasks: readonly Task[],
  options: Options,
  jobs: number | undefined,
  keep: (index: number, outcome: Outcome<Result>) => void,
): Promise<void> {
  const bytes = tasks.reduce((sum, { size }) => sum + size, 0);
  const threads = Math.min(jobs ?? threadsFor(bytes), tasks.length);
  const queue = createQueue(tasks, threads);
  const progress = startProgress(tasks.length);
  const record = (index: number, outcome: Outcome<Result>): void => {
    keep(index, outcome);
    progress.advance();
  };

  const pool = threads > 1 ? await import("./workers.js") : undefined;
  const workers = pool?.runWorkers({ name: job.name, options, queue }, record);
  await job.load?.();
  // Only now, since a thread that starts under other flags can't use Node's own compiled code.
  if (bytes >= BYTES_PER_THREAD) (await import("./tuning.js")).tuneForLongRun();
  for (let task; (task = takeNext(queue, 0));) {
    record(task.index, await attempt(job, task, options));
    // Lets results and Ctrl-C in.
    await nextTurn();
  }
  await workers;
  progress.end();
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
