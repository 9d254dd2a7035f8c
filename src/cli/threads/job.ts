import { readSource, type Source } from "../../read/source.js";
import { causeOf } from "../output/status.js";
import type { Task } from "./work-queue.js";

/**
 * The work that a command does on one file. It may run in a worker thread, so its options and
 * result must be plain data, and it must not print, write files or set the exit code.
 */
export interface Job<Options, Result> {
  /** The name of its file in `jobs/`, which exports it as `job`. */
  name: string;
  run(source: Source, options: Options): Promise<Result>;
  /** Where its code is not loaded yet. */
  load?(): Promise<unknown>;
}

/** A job that loads when it first runs. By then the workers have started, or the cache has served. */
export function deferred<Options, Result>(
  name: string,
  load: () => Promise<{ job: Job<Options, Result> }>,
): Job<Options, Result> {
  return { name, load, run: async (source, options) => (await load()).job.run(source, options) };
}

/** All that there is to say of one file, as plain data. */
export type Outcome<Result> = { notes: string[] } & ({ result: Result } | { failure: string });

export async function attempt<Options, Result>(
  job: Job<Options, Result>,
  { path, slot }: Task,
  options: Options,
): Promise<Outcome<Result>> {
  let notes: string[] = [];
  try {
    const source = readSource(path);
    notes = source.notes;
    const outcome = { notes, result: await job.run(source, options) };
    if (slot) (await import("../../store/results.js")).writeResult(slot, outcome);
    return outcome;
  } catch (error) {
    return { notes, failure: causeOf(error) };
  }
}
